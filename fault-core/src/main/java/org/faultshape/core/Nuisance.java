package org.faultshape.core;

/** A trend in one table of data that no fault explains, fitted beside the fault. */
public enum Nuisance {
  /** No trend. */
  NONE,
  /** One constant for each measured component, such as an InSAR track's reference level. */
  OFFSET,
  /** A constant and a horizontal gradient for each measured component. */
  RAMP
}
