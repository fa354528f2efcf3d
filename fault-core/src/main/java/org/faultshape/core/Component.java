package org.faultshape.core;

/** What a measurement records of the displacement. */
public enum Component {
  /** Along x: east. */
  X,
  /** Along y: north in 3D, up in 2D. */
  Y,
  /** Along z: up in 3D, out of the plane in 2D. */
  Z,
  /** Along a look vector. */
  LINE_OF_SIGHT
}
