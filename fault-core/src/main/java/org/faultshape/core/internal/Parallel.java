package org.faultshape.core.internal;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Parallel loops that nest, on the fork-join pool of the calling thread. */
public final class Parallel {
  /**
   * Stands in for the common pool, which leaves one core to a caller that cannot steal nested
   * tasks. Its threads are daemons, start on demand and end when idle.
   */
  private static final ForkJoinPool DEFAULT_POOL =
      new ForkJoinPool(
          Math.min(
              Runtime.getRuntime().availableProcessors(),
              ForkJoinPool.getCommonPoolParallelism() + 1));

  private Parallel() {}

  /** The number of threads that a loop started by this thread may use. */
  public static int threads() {
    return pool().getParallelism();
  }

  /** Runs {@code body} for each index below {@code count}, in parallel if that is worthwhile. */
  public static void forEach(int count, boolean worthwhile, IntConsumer body) {
    if (!worthwhile || count < 2 || threads() == 1) {
      for (int index = 0; index < count; index++) {
        body.accept(index);
      }
    } else if (pool().equals(ForkJoinTask.getPool())) {
      halve(0, count, body);
    } else {
      DEFAULT_POOL.invoke(task(0, count, body));
    }
  }

  /** Returns {@code function} of each index below {@code count}, in order, computed in parallel. */
  public static <T> List<T> map(int count, IntFunction<T> function) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, true, index -> results.set(index, function.apply(index)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private static void halve(int from, int to, IntConsumer body) {
    if (to - from == 1) {
      body.accept(from);
    } else {
      int middle = (from + to) >>> 1;
      ForkJoinTask.invokeAll(task(from, middle, body), task(middle, to, body));
    }
  }

  private static ForkJoinTask<?> task(int from, int to, IntConsumer body) {
    return ForkJoinTask.adapt(() -> halve(from, to, body));
  }

  private static ForkJoinPool pool() {
    ForkJoinPool own = ForkJoinTask.getPool();
    return own == null || own.equals(ForkJoinPool.commonPool()) ? DEFAULT_POOL : own;
  }
}
