package org.faultshape.shape.internal.family;

import static org.faultshape.core.internal.Checks.require;

import java.util.List;

/**
 * What is unknown about the slip.
 *
 * @param rakeRange the least and the most rake in degrees, or nothing
 */
public record SlipOptions(
    boolean isUnknown,
    boolean hasOpening,
    boolean isDistributed,
    boolean vanishesAtTips,
    List<Double> rakeRange) {
  public static SlipOptions of(boolean isUnknown) {
    return new SlipOptions(isUnknown, false, false, false, List.of());
  }

  public SlipOptions withOpening() {
    return new SlipOptions(true, true, isDistributed, vanishesAtTips, rakeRange);
  }

  public SlipOptions distributed(boolean pinsTips) {
    return new SlipOptions(true, hasOpening, true, vanishesAtTips || pinsTips, rakeRange);
  }

  public SlipOptions withRakeRange(double least, double most) {
    require(
        most >= least && most - least <= 180,
        "the rake range from {} to {} must rise, by at most 180",
        least,
        most);
    return new SlipOptions(true, hasOpening, isDistributed, vanishesAtTips, List.of(least, most));
  }
}
