package org.faultshape.core.internal.mesh;

import static org.faultshape.core.internal.Checks.invalid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Named sets of faces, or of cells. */
public final class Groups {
  private final String kind;
  private final Map<String, int[]> members;

  private Groups(String kind, Map<String, int[]> members) {
    this.kind = kind;
    this.members = members;
  }

  static Groups none(String kind) {
    return new Groups(kind, Map.of());
  }

  public Groups with(String name, IntStream indices) {
    Map<String, int[]> extended = new LinkedHashMap<>(members);
    extended.put(name, indices.sorted().distinct().toArray());
    return new Groups(kind, extended);
  }

  public List<String> names() {
    return List.copyOf(members.keySet());
  }

  public IntStream get(String name) {
    int[] indices = members.get(name);
    if (indices == null) {
      throw invalid("the mesh has no {} group \"{}\"; choose from {}", kind, name, names());
    }
    return Arrays.stream(indices);
  }

  public BitSet union(Collection<String> names) {
    BitSet union = new BitSet();
    names.forEach(name -> get(name).forEach(union::set));
    return union;
  }

  /**
   * Returns the groups of a finer mesh whose item k lies in {@code parents[k]}, or in none (−1).
   */
  Groups inheritedBy(int[] parents) {
    Map<String, int[]> inherited = new LinkedHashMap<>();
    for (String name : names()) {
      BitSet group = union(List.of(name));
      inherited.put(
          name,
          IntStream.range(0, parents.length)
              .filter(k -> parents[k] >= 0 && group.get(parents[k]))
              .toArray());
    }
    return new Groups(kind, inherited);
  }
}
