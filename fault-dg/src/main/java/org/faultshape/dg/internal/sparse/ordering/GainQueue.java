package org.faultshape.dg.internal.sparse.ordering;

/** A binary heap of vertices by gain. Among equal gains, the last one offered comes first. */
final class GainQueue {
  // The heap starts at index 1, so that a place of 0 means absent.
  private final int[] vertices;
  private final long[] keys;
  private final int[] places;
  private int size;
  private int clock;

  GainQueue(int vertexCount) {
    vertices = new int[vertexCount + 1];
    keys = new long[vertexCount + 1];
    places = new int[vertexCount];
  }

  boolean isEmpty() {
    return size == 0;
  }

  int peek() {
    return vertices[1];
  }

  /** Adds a vertex or changes its gain. */
  void offer(int vertex, int gain) {
    settle(places[vertex] == 0 ? ++size : places[vertex], vertex, ((long) gain << 32) + clock++);
  }

  int poll() {
    int top = vertices[1];
    size--;
    settle(1, vertices[size + 1], keys[size + 1]);
    places[top] = 0;
    return top;
  }

  void clear() {
    for (; size > 0; size--) {
      places[vertices[size]] = 0;
    }
  }

  private void settle(int hole, int vertex, long key) {
    while (hole > 1 && keys[hole / 2] < key) {
      put(hole, vertices[hole / 2], keys[hole / 2]);
      hole /= 2;
    }
    for (int child = 2 * hole; child <= size; child = 2 * hole) {
      if (child < size && keys[child + 1] > keys[child]) {
        child++;
      }
      if (keys[child] <= key) {
        break;
      }
      put(hole, vertices[child], keys[child]);
      hole = child;
    }
    put(hole, vertex, key);
  }

  private void put(int place, int vertex, long key) {
    vertices[place] = vertex;
    keys[place] = key;
    places[vertex] = place;
  }
}
