package org.faultshape.core.internal.table;

/** A piece of a file that a message may have to point to. */
record Excerpt(int line, String text) {}
