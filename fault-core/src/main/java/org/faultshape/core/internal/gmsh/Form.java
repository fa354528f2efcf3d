package org.faultshape.core.internal.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The shapes of Gmsh's elements, whose corners come first among their nodes at any order. */
enum Form {
  POINT(0, 1),
  LINE(1, 2),
  TRIANGLE(2, 3),
  QUADRANGLE(2, 4),
  TETRAHEDRON(3, 4),
  HEXAHEDRON(3, 8),
  PRISM(3, 6),
  PYRAMID(3, 5);

  /** One of Gmsh's numbered element types. */
  record Type(Form form, int nodes) {}

  private static final Map<Integer, Type> TYPES = new HashMap<>();

  static {
    for (Form form : values()) {
      form.nodesByType().forEach((number, nodes) -> TYPES.put(number, new Type(form, nodes)));
    }
  }

  private final int dimension;
  private final int corners;

  Form(int dimension, int corners) {
    this.dimension = dimension;
    this.corners = corners;
  }

  static Optional<Type> type(int number) {
    return Optional.ofNullable(TYPES.get(number));
  }

  int dimension() {
    return dimension;
  }

  int corners() {
    return corners;
  }

  boolean isSimplex() {
    return corners == dimension + 1;
  }

  /**
   * Cuts an element into simplices by joining its lowest-numbered vertex to the faces opposite it.
   * A face is cut by the same rule from either side, so neighbours conform without new vertices.
   * The pieces of a convex element all have the same orientation.
   */
  List<int[]> simplices(int[] vertices) {
    if (isSimplex()) {
      return List.of(vertices);
    }
    int apex = Arrays.stream(vertices).min().orElseThrow();
    List<int[]> simplices = new ArrayList<>();
    for (int[] side : sides()) {
      int[] face = Arrays.stream(side).map(corner -> vertices[corner]).toArray();
      if (Arrays.stream(face).noneMatch(vertex -> vertex == apex)) {
        for (int[] base : face.length == 4 ? QUADRANGLE.simplices(face) : List.of(face)) {
          simplices.add(IntStream.concat(IntStream.of(apex), Arrays.stream(base)).toArray());
        }
      }
    }
    return simplices;
  }

  private Map<Integer, Integer> nodesByType() {
    return switch (this) {
      case POINT -> Map.of(15, 1);
      case LINE -> Map.of(1, 2, 8, 3, 26, 4, 27, 5, 28, 6);
      case TRIANGLE -> Map.of(2, 3, 9, 6, 20, 9, 21, 10, 22, 12, 23, 15, 24, 15, 25, 21);
      case QUADRANGLE -> Map.of(3, 4, 10, 9, 16, 8, 36, 16, 37, 25);
      case TETRAHEDRON -> Map.of(4, 4, 11, 10, 29, 20, 30, 35, 31, 56);
      case HEXAHEDRON -> Map.of(5, 8, 12, 27, 17, 20, 92, 64, 93, 125);
      case PRISM -> Map.of(6, 6, 13, 18, 18, 15);
      case PYRAMID -> Map.of(7, 5, 14, 14, 19, 13);
    };
  }

  /** Returns the corners of each side, anticlockwise as seen from outside. */
  private int[][] sides() {
    return switch (this) {
      case QUADRANGLE -> new int[][] {{0, 1}, {1, 2}, {2, 3}, {3, 0}};
      case HEXAHEDRON ->
          new int[][] {
            {0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
          };
      case PRISM -> new int[][] {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}};
      case PYRAMID -> new int[][] {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};
      default -> throw new IllegalStateException(this + " needs no cutting");
    };
  }
}
