package org.faultshape.core;

import org.jspecify.annotations.Nullable;

/** The root of every exception that the library throws on purpose. All are unchecked. */
public abstract sealed class FaultshapeException extends RuntimeException
    permits InvalidInputException, NumericalException, ProblemTooLargeException {
  private static final long serialVersionUID = 1;

  FaultshapeException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
