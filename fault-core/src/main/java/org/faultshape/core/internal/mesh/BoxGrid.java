package org.faultshape.core.internal.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.faultshape.core.internal.geometry.Bounds;

/**
 * A regular grid whose boxes are split around a diagonal (Kuhn), which bisection keeps in shape.
 */
final class BoxGrid {
  private static final int[][] PATHS_2D = {{0, 1}, {1, 0}};
  private static final int[][] PATHS_3D = {
    {0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}
  };

  private BoxGrid() {}

  /** Returns the names of the lower and the upper side along each axis. */
  static List<String> sideNames(int dimension) {
    return dimension == 2
        ? List.of("left", "right", "bottom", "top")
        : List.of("left", "right", "front", "back", "bottom", "top");
  }

  static Triangulation of(Bounds box, double spacing) {
    int dimension = box.dimension();
    double[] counts = new double[dimension];
    Arrays.setAll(counts, axis -> Math.max(1, Math.ceil(box.side(axis) / spacing - 1e-9)));
    int[][] paths = dimension == 2 ? PATHS_2D : PATHS_3D;
    EditableMesh.requireRoom(paths.length * Arrays.stream(counts).reduce(1, (a, b) -> a * b));
    int[] stride = new int[dimension + 1];
    stride[0] = 1;
    for (int axis = 0; axis < dimension; axis++) {
      stride[axis + 1] = stride[axis] * ((int) counts[axis] + 1);
    }
    double[][] vertices = new double[stride[dimension]][dimension];
    IntStream.Builder cells = IntStream.builder();
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      boolean startsBox = true;
      for (int axis = 0; axis < dimension; axis++) {
        int tick = vertex % stride[axis + 1] / stride[axis];
        startsBox &= tick < counts[axis];
        vertices[vertex][axis] =
            tick < counts[axis]
                ? box.lower(axis) + box.side(axis) * tick / counts[axis]
                : box.upper(axis);
      }
      for (int path = 0; path < paths.length && startsBox; path++) {
        int corner = vertex;
        cells.add(corner);
        for (int axis : paths[path]) {
          corner += stride[axis];
          cells.add(corner);
        }
      }
    }
    return withSides(Triangulation.of(vertices, cells.build().toArray()), box);
  }

  private static Triangulation withSides(Triangulation mesh, Bounds box) {
    int[] boundary = mesh.topology().boundaryFaces().toArray();
    Groups groups = mesh.faceGroups();
    List<String> names = sideNames(box.dimension());
    for (int side = 0; side < names.size(); side++) {
      int axis = side / 2;
      double level = side % 2 == 0 ? box.lower(axis) : box.upper(axis);
      IntPredicate liesOnSide =
          face ->
              Arrays.stream(mesh.topology().face(face))
                  .allMatch(v -> mesh.vertex(v)[axis] == level);
      groups = groups.with(names.get(side), Arrays.stream(boundary).filter(liesOnSide));
    }
    return mesh.withGroups(groups, mesh.cellGroups());
  }
}
