package org.faultshape.core.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faultshape.core.Fault;
import org.faultshape.core.Slip;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.core.internal.io.InputFile;
import org.faultshape.core.internal.io.Limit;

/** Gathers polygons into a triangulated surface, merging vertices that coincide. */
final class Triangles {
  private static final int BYTES_PER_TRIANGLE = 1500;
  private static final int MOST_CORNERS = 100;

  private record Point(double x, double y, double z) {}

  private final InputFile file;
  private final Map<Point, Integer> numbers = new HashMap<>();
  private final List<double[]> vertices = new ArrayList<>();
  private final Map<Set<Integer>, int[]> triangles = new LinkedHashMap<>();
  private int cutCount;
  private int droppedCount;

  Triangles(InputFile file) {
    this.file = file;
  }

  void add(double[][] polygon) {
    if (polygon.length > MOST_CORNERS) {
      throw file.error(
          "the face at {} has {} corners; triangulate the surface", polygon[0], polygon.length);
    }
    int[] corners = Arrays.stream(polygon).mapToInt(this::numberOf).distinct().toArray();
    if (corners.length < 3) {
      droppedCount++;
      return;
    }
    cutCount += corners.length > 3 ? 1 : 0;
    for (int[] triangle : corners.length == 3 ? List.of(corners) : cut(corners)) {
      boolean isNew =
          triangles.putIfAbsent(Set.of(triangle[0], triangle[1], triangle[2]), triangle) == null;
      droppedCount += isNew ? 0 : 1;
    }
    Limit.TRIANGLES.check(file, triangles.size());
  }

  Fault toFault(Slip slip) {
    if (triangles.isEmpty()) {
      throw file.error(
          "it has no triangles; export the surface with its faces, in the format that the extension names");
    }
    Limit.TRIANGLES.check(file, triangles.size(), BYTES_PER_TRIANGLE);
    if (cutCount > 0) {
      file.warn("{} polygons were cut into triangles", cutCount);
    }
    if (droppedCount > 0) {
      file.warn("dropped {} faces that repeat another or have no area", droppedCount);
    }
    file.notice("{} triangles on {} vertices", triangles.size(), vertices.size());
    return file.blame(
        () ->
            Fault.surface(
                vertices.toArray(double[][]::new), triangles.values().toArray(int[][]::new), slip));
  }

  private int numberOf(double[] x) {
    if (!Double.isFinite(Vectors.norm(x))) {
      throw file.error("a vertex is at {}; give finite coordinates", x);
    }
    int number =
        numbers.computeIfAbsent(
            new Point(x[0] + 0.0, x[1] + 0.0, x[2] + 0.0), key -> vertices.size());
    if (number == vertices.size()) {
      vertices.add(x);
    }
    return number;
  }

  /**
   * Fans out from the first corner that sees all the others, so that no triangle is folded over.
   */
  private List<int[]> cut(int[] corners) {
    for (int apex = 0; apex < corners.length; apex++) {
      List<int[]> fan = new ArrayList<>();
      for (int k = apex + 1; k < apex + corners.length - 1; k++) {
        fan.add(
            new int[] {
              corners[apex], corners[k % corners.length], corners[(k + 1) % corners.length]
            });
      }
      double[] first = normal(fan.get(0));
      if (fan.stream().allMatch(triangle -> Vectors.dot(normal(triangle), first) > 0)) {
        return fan;
      }
    }
    throw file.error(
        "the face at {} is too far from convex; triangulate the surface", vertices.get(corners[0]));
  }

  private double[] normal(int[] triangle) {
    double[] apex = vertices.get(triangle[0]);
    return Vectors.cross(
        Vectors.minus(vertices.get(triangle[1]), apex),
        Vectors.minus(vertices.get(triangle[2]), apex));
  }
}
