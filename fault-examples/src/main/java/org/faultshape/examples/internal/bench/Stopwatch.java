package org.faultshape.examples.internal.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;

/** Wall-clock timing, for benchmarks only. */
final class Stopwatch {
  private long last = System.nanoTime();

  /** Returns the seconds since the last lap. */
  double lap() {
    long now = System.nanoTime();
    double seconds = (now - last) / 1e9;
    last = now;
    return seconds;
  }

  /** Runs the work that many times to warm up, and as often again to take the median. */
  static double warmSeconds(int repeats, Supplier<?> work) {
    double[] seconds = new double[2 * repeats];
    for (int k = 0; k < seconds.length; k++) {
      Stopwatch watch = new Stopwatch();
      Objects.requireNonNull(work.get()); // A result that is used cannot be optimised away.

      seconds[k] = watch.lap();
    }
    Arrays.sort(seconds, repeats, seconds.length);
    return seconds[repeats + repeats / 2];
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
