package org.faultshape.core.internal.geometry;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A tree of bounding boxes over numbered items, split at the median of the widest axis. */
public final class BoxTree {
  private static final int LEAF_SIZE = 4;

  private final int dimension;
  private final int[] items;

  /** Lower then upper corner of each node; node n has children 2n + 1 and 2n + 2. */
  private final double[] boxes;

  public BoxTree(int count, int dimension, IntFunction<Bounds> boundsOf) {
    this.dimension = dimension;
    items = IntStream.range(0, count).toArray();
    double[] itemBoxes = new double[2 * dimension * count];
    for (int item = 0; item < count; item++) {
      Bounds bounds = boundsOf.apply(item);
      for (int axis = 0; axis < dimension; axis++) {
        itemBoxes[lower(item, axis)] = bounds.lower(axis);
        itemBoxes[upper(item, axis)] = bounds.upper(axis);
      }
    }
    boxes = new double[2 * dimension * 4 * Integer.highestOneBit(count / LEAF_SIZE + 1)];
    build(0, 0, count, itemBoxes);
  }

  /** Returns the items in an order that keeps neighbours together. */
  public int[] order() {
    return items.clone();
  }

  /** Visits every item whose box meets the given one, and a few beside them. */
  public void forEachNear(Bounds bounds, IntConsumer visitor) {
    visit(0, 0, items.length, bounds, visitor);
  }

  /** Returns the item at the least distance, or −1 if there are none. */
  public int nearest(double[] point, IntToDoubleFunction distanceOf) {
    NearestSearch search = new NearestSearch(point, distanceOf);
    search.descend(0, 0, items.length);
    return search.best;
  }

  private void build(int node, int from, int to, double[] itemBoxes) {
    int widest = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int k = from; k < to; k++) {
        least = Math.min(least, itemBoxes[lower(items[k], axis)]);
        most = Math.max(most, itemBoxes[upper(items[k], axis)]);
      }
      boxes[lower(node, axis)] = least;
      boxes[upper(node, axis)] = most;
      if (most - least > boxes[upper(node, widest)] - boxes[lower(node, widest)]) {
        widest = axis;
      }
    }
    if (to - from > LEAF_SIZE) {
      int axis = widest;
      int middle = (from + to) >>> 1;
      partition(from, to - 1, middle, i -> itemBoxes[lower(i, axis)] + itemBoxes[upper(i, axis)]);
      build(2 * node + 1, from, middle, itemBoxes);
      build(2 * node + 2, middle, to, itemBoxes);
    }
  }

  /** Hoare's selection: no item before {@code rank} has a larger key than one from there on. */
  private void partition(int first, int last, int rank, IntToDoubleFunction key) {
    while (first < last) {
      double pivot = key.applyAsDouble(items[rank]);
      int left = first;
      int right = last;
      while (left <= right) {
        while (key.applyAsDouble(items[left]) < pivot) {
          left++;
        }
        while (key.applyAsDouble(items[right]) > pivot) {
          right--;
        }
        if (left <= right) {
          int swapped = items[left];
          items[left++] = items[right];
          items[right--] = swapped;
        }
      }
      first = right < rank ? left : first;
      last = rank < left ? right : last;
    }
  }

  private void visit(int node, int from, int to, Bounds bounds, IntConsumer visitor) {
    for (int axis = 0; axis < dimension; axis++) {
      if (boxes[lower(node, axis)] > bounds.upper(axis)
          || boxes[upper(node, axis)] < bounds.lower(axis)) {
        return;
      }
    }
    if (to - from <= LEAF_SIZE) {
      for (int k = from; k < to; k++) {
        visitor.accept(items[k]);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    visit(2 * node + 1, from, middle, bounds, visitor);
    visit(2 * node + 2, middle, to, bounds, visitor);
  }

  private int lower(int box, int axis) {
    return 2 * dimension * box + axis;
  }

  private int upper(int box, int axis) {
    return 2 * dimension * box + dimension + axis;
  }

  private final class NearestSearch {
    private final double[] point;
    private final IntToDoubleFunction distanceOf;
    private int best = -1;
    private double bestDistance = Double.POSITIVE_INFINITY;

    NearestSearch(double[] point, IntToDoubleFunction distanceOf) {
      this.point = point;
      this.distanceOf = distanceOf;
    }

    void descend(int node, int from, int to) {
      if (distanceToBox(node) >= bestDistance) {
        return;
      }
      if (to - from <= LEAF_SIZE) {
        for (int k = from; k < to; k++) {
          double distance = distanceOf.applyAsDouble(items[k]);
          if (distance < bestDistance) {
            bestDistance = distance;
            best = items[k];
          }
        }
        return;
      }
      int middle = (from + to) >>> 1;
      if (distanceToBox(2 * node + 1) <= distanceToBox(2 * node + 2)) {
        descend(2 * node + 1, from, middle);
        descend(2 * node + 2, middle, to);
      } else {
        descend(2 * node + 2, middle, to);
        descend(2 * node + 1, from, middle);
      }
    }

    private double distanceToBox(int node) {
      double sum = 0;
      for (int axis = 0; axis < dimension; axis++) {
        double below = boxes[lower(node, axis)] - point[axis];
        double gap = Math.max(0, Math.max(below, point[axis] - boxes[upper(node, axis)]));
        sum += gap * gap;
      }
      return Math.sqrt(sum);
    }
  }
}
