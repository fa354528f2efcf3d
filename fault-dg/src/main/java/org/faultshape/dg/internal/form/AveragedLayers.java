package org.faultshape.dg.internal.form;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.fault.Dislocation;
import org.faultshape.core.internal.geometry.Bounds;
import org.faultshape.dg.internal.space.Discretization;

/** Finds interfaces that pass through the cells at a fault, where they should lie on faces. */
public final class AveragedLayers {
  private AveragedLayers() {}

  public static Optional<String> warningFor(Discretization space, List<Dislocation> faults) {
    double[] interfaces = space.scheme().rock().interfaces();
    if (interfaces.length == 0) {
      return Optional.empty();
    }
    BitSet cells = new BitSet();
    faults.forEach(fault -> new Footprint(space, fault).smearedCells().forEach(cells::set));
    List<Bounds> boxes = cells.stream().mapToObj(cell -> space.mesh().cell(cell).bounds()).toList();
    double[] averaged =
        Arrays.stream(interfaces)
            .filter(height -> boxes.stream().anyMatch(box -> straddles(box, height)))
            .toArray();
    return averaged.length == 0
        ? Optional.empty()
        : Optional.of(
            Checks.text(
                "at the fault, the mesh averages over {} of the interfaces, the first at height {}, which can cost a few percent; to leave room for them, merge thin layers or leave out the stations closest to the fault",
                averaged.length,
                averaged[0]));
  }

  private static boolean straddles(Bounds box, double height) {
    int up = box.dimension() - 1;
    return Math.min(height - box.lower(up), box.upper(up) - height) > 1e-3 * box.side(up);
  }
}
