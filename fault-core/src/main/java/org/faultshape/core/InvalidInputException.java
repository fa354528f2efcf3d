package org.faultshape.core;

/** An argument or file that cannot be used. The message names the place and the remedy. */
public final class InvalidInputException extends FaultshapeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that says what is wrong, where, and what to change. */
  public InvalidInputException(String message) {
    super(message, null);
  }

  /** Also keeps the failure that revealed the bad input. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
