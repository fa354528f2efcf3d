package org.faultshape.core.internal;

import org.faultshape.core.ProblemTooLargeException;

/** Refuses work that cannot fit in the heap, before it starts. */
public final class Heap {
  /** The collector needs some room to work in. */
  private static final double USABLE_SHARE = 0.78;

  private Heap() {}

  public static long usableBytes() {
    return (long) (USABLE_SHARE * Runtime.getRuntime().maxMemory());
  }

  public static void requireRoom(double bytes, String what, String remedy) {
    if (bytes > usableBytes()) {
      long neededMegabytes = (long) Math.ceil(bytes / USABLE_SHARE / (1 << 20));
      throw new ProblemTooLargeException(
          Checks.text(
              "{} needs about {} MB of heap, but the limit is {} MB; raise it with -Xmx{}m, or {}",
              what,
              neededMegabytes,
              Runtime.getRuntime().maxMemory() >> 20,
              neededMegabytes + neededMegabytes / 4,
              remedy));
    }
  }
}
