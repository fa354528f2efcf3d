package org.faultshape.examples.internal.report;

import org.faultshape.examples.internal.solve.Result;

/** The page of a result. */
public final class Report {
  private Report() {}

  /** Returns the page. */
  public static String of(Result result) {
    return "<!DOCTYPE html>\n<title>" + result.faults().size() + " faults</title>\n";
  }
}
