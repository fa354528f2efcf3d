package org.faultshape.core.internal.mesh;

/** Two vertices of a mesh. */
record Edge(int from, int to) {}
