package org.faultshape.dg.internal.space;

import static org.faultshape.core.internal.Checks.invalid;
import static org.faultshape.core.internal.Checks.require;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.faultshape.core.internal.mesh.HalfSpace;
import org.faultshape.core.internal.mesh.Topology;
import org.faultshape.core.internal.mesh.Triangulation;

/** Finds the clamped faces, and checks that they hold every part of the mesh. */
final class Clamping {
  private Clamping() {}

  static BitSet facesOf(Triangulation mesh, List<String> groups) {
    List<String> names = mesh.faceGroups().names();
    BitSet faces =
        mesh.faceGroups()
            .union(
                groups.isEmpty() && names.contains(HalfSpace.FAR)
                    ? List.of(HalfSpace.FAR)
                    : groups);
    require(
        !faces.isEmpty(),
        "no boundary is clamped, so the body could drift; fix at least one of {}",
        names);
    for (int face : faces.stream().toArray()) {
      if (!mesh.topology().isBoundary(face)) {
        throw invalid(
            "the fixed groups {} have a face inside the body, at {}; fix boundary faces only",
            groups,
            mesh.face(face).centroid());
      }
    }
    int loose = heldCells(mesh, faces).nextClearBit(0);
    if (loose < mesh.cellCount()) {
      throw invalid(
          "the part of the mesh at {} has no clamped boundary; fix one of its sides, or merge its duplicate vertices",
          mesh.cell(loose).centroid());
    }
    return faces;
  }

  private static BitSet heldCells(Triangulation mesh, BitSet clampedFaces) {
    Topology topology = mesh.topology();
    BitSet held = new BitSet();
    clampedFaces.stream().forEach(face -> held.set(topology.cellAt(face, 0)));
    int[] queue = Arrays.copyOf(held.stream().toArray(), mesh.cellCount());
    for (int head = 0, tail = held.cardinality(); head < tail; head++) {
      for (int slot = 0; slot <= mesh.dimension(); slot++) {
        int face = topology.faceOf(queue[head], slot);
        int other =
            topology.isBoundary(face)
                ? queue[head]
                : topology.cellAt(face, 0) + topology.cellAt(face, 1) - queue[head];
        if (!held.get(other)) {
          held.set(other);
          queue[tail++] = other;
        }
      }
    }
    return held;
  }
}
