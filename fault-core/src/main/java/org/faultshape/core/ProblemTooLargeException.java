package org.faultshape.core;

/** A problem was refused before it exhausted the heap. The message gives the memory it needs. */
public final class ProblemTooLargeException extends FaultshapeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that says what is wrong, where, and what to change. */
  public ProblemTooLargeException(String message) {
    super(message, null);
  }
}
