package org.faultshape.core.internal.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The shapes of Gmsh's elements, whose corners come first among their nodes at any order. */
enum Form {
  POINT(0, 1, new int[][] {{15, 1}}),
  LINE(1, 2, new int[][] {{1, 2}, {8, 3}, {26, 4}, {27, 5}, {28, 6}}),
  TRIANGLE(
      2,
      3,
      new int[][] {{2, 3}, {9, 6}, {20, 9}, {21, 10}, {22, 12}, {23, 15}, {24, 15}, {25, 21}}),
  QUADRANGLE(2, 4, new int[][] {{3, 4}, {10, 9}, {16, 8}, {36, 16}, {37, 25}}),
  TETRAHEDRON(3, 4, new int[][] {{4, 4}, {11, 10}, {29, 20}, {30, 35}, {31, 56}}),
  HEXAHEDRON(3, 8, new int[][] {{5, 8}, {12, 27}, {17, 20}, {92, 64}, {93, 125}}),
  PRISM(3, 6, new int[][] {{6, 6}, {13, 18}, {18, 15}}),
  PYRAMID(3, 5, new int[][] {{7, 5}, {14, 14}, {19, 13}});

  /** One of Gmsh's numbered element types. */
  record Type(Form form, int nodes) {}

  private static final Map<Integer, Type> TYPES = new HashMap<>();

  static {
    for (Form form : values()) {
      form.nodesByType.forEach((number, nodes) -> TYPES.put(number, new Type(form, nodes)));
    }
  }

  private final int dimension;
  private final int corners;

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed.
  private final Map<Integer, Integer> nodesByType;

  Form(int dimension, int corners, int[][] typesAndNodes) {
    this.dimension = dimension;
    this.corners = corners;
    nodesByType =
        Arrays.stream(typesAndNodes)
            .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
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
