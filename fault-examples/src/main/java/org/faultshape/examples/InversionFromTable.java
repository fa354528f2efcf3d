package org.faultshape.examples;

import java.nio.file.Path;
import java.util.Locale;
import org.faultshape.core.Fault;
import org.faultshape.core.LengthUnit;
import org.faultshape.core.Material;
import org.faultshape.core.Meshes;
import org.faultshape.core.Projection;
import org.faultshape.core.Rectangle;
import org.faultshape.core.Slip;
import org.faultshape.core.TableReader;
import org.faultshape.dg.AdaptiveSolver;
import org.faultshape.dg.Misfit;
import org.faultshape.optim.DescentOptimizer;
import org.faultshape.optim.Reconstruction;
import org.faultshape.shape.Parameter;
import org.faultshape.shape.Unknowns;

/** Finds a rectangle in layered rock from a table of GNSS offsets in longitude and latitude. */
public final class InversionFromTable {
  private InversionFromTable() {}

  /** Takes the tutorial's folder, by default {@code docs/tutorial}, and prints the fault. */
  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : "docs/tutorial");
    TableReader reader =
        TableReader.standard()
            .withUnits(LengthUnit.KM, LengthUnit.M)
            .withOrigin(Projection.about(22, 38));
    Material rock = reader.layers(folder.resolve("layers.txt"));
    Misfit misfit = Misfit.of(reader.observations(folder.resolve("gnss.txt")));
    Fault guess = Fault.rectangle(new Rectangle(0, 0, 10, 90, 45, 10, 8), Slip.strikeDip(0, 0, 0));

    Reconstruction result =
        DescentOptimizer.gaussNewton()
            .minimize(
                AdaptiveSolver.of(Meshes.halfSpace(3), rock),
                misfit,
                Unknowns.geometryAndSlip(guess));

    for (Parameter p : result.parameters()) {
      System.out.printf(
          Locale.ROOT,
          "%s: %.2f +- %.2f%n",
          p.name(),
          result.value(p.name()),
          result.sigma(p.name()));
    }
    System.out.printf(
        Locale.ROOT,
        "Mw: %.2f%n",
        Fault.magnitude(result.fault().moment(rock, LengthUnit.KM, LengthUnit.M)));
    result.warnings().forEach(System.out::println);
  }
}
