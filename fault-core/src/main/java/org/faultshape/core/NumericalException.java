package org.faultshape.core;

/** A computation broke down on input that looked valid, such as a singular matrix. */
public final class NumericalException extends FaultshapeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that says what is wrong, where, and what to change. */
  public NumericalException(String message) {
    super(message, null);
  }
}
