package org.faultshape.dg;

/** The kind of finite element space. */
public enum Space {
  /** Neighbouring cells share their nodes: several times fewer unknowns, but it cannot jump. */
  CONTINUOUS,
  /** Each cell has its own nodes, coupled by the symmetric interior penalty method. */
  DISCONTINUOUS
}
