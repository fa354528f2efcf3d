package org.faultshape.core.internal.gmsh;

/** The sections in which the versions of the format differ. */
interface Sections {
  /** Reads the body of a section, or returns false if it is not one that matters. */
  boolean read(String section);
}
