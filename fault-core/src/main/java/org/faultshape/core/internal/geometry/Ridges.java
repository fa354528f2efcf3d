package org.faultshape.core.internal.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The sides of a surface's facets: points in 2D and edges in 3D, as sorted vertex numbers. */
public final class Ridges {
  private Ridges() {}

  public static List<Integer> opposite(int[] facet, int corner) {
    return IntStream.range(0, facet.length)
        .filter(k -> k != corner)
        .map(k -> facet[k])
        .sorted()
        .boxed()
        .toList();
  }

  /** Returns the facets that meet at each ridge. */
  public static Map<List<Integer>, List<Integer>> of(int[][] facets) {
    Map<List<Integer>, List<Integer>> meeting = new LinkedHashMap<>();
    for (int facet = 0; facet < facets.length; facet++) {
      for (int corner = 0; corner < facets[facet].length; corner++) {
        meeting
            .computeIfAbsent(opposite(facets[facet], corner), ridge -> new ArrayList<>())
            .add(facet);
      }
    }
    return meeting;
  }

  /** Returns the ridges that belong to one facet only. */
  public static List<List<Integer>> rimOf(int[][] facets) {
    return of(facets).entrySet().stream()
        .filter(ridge -> ridge.getValue().size() == 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  public static Simplex simplex(List<Integer> ridge, IntFunction<double[]> vertex) {
    return new Simplex(ridge.stream().map(vertex::apply).toArray(double[][]::new));
  }
}
