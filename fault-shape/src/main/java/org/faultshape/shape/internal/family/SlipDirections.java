package org.faultshape.shape.internal.family;

import static org.faultshape.core.internal.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faultshape.core.internal.fault.SlipLaw;
import org.faultshape.core.internal.geometry.Vectors;

/**
 * The combinations of slip components that an inversion varies at each place, with their limits.
 */
final class SlipDirections {
  /**
   * One of them.
   *
   * @param lower the least amount allowed
   */
  record Direction(String name, List<Double> components, double lower) {
    double[] vector() {
      return components.stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  private SlipDirections() {}

  /** Takes each component but the opening, or the two limiting rakes; then the opening if asked. */
  static List<Direction> of(SlipLaw slip, SlipOptions options) {
    List<String> names = slip.componentNames();
    List<Direction> directions = new ArrayList<>();
    if (!options.rakeRange().isEmpty()) {
      require(
          names.contains("dip_slip"),
          "a rake range needs a 3D fault with strike_slip and dip_slip; bound {} instead",
          names);
      directions.addAll(betweenRakes(options.rakeRange().get(0), options.rakeRange().get(1)));
    }
    for (int k = 0; k < names.size(); k++) {
      if (names.get(k).equals("opening") ? options.hasOpening() : options.rakeRange().isEmpty()) {
        List<Double> unit = Arrays.stream(Vectors.unit(names.size(), k)).boxed().toList();
        directions.add(new Direction(names.get(k), unit, Double.NEGATIVE_INFINITY));
      }
    }
    return directions;
  }

  /** Sums of the two limits with amounts of one sign fill the range, so simple bounds hold it. */
  private static List<Direction> betweenRakes(double least, double most) {
    if (least == most) {
      return List.of(along("slip", least, 0));
    }
    return most - least < 180
        ? List.of(along("slip_at_least_rake", least, 0), along("slip_at_most_rake", most, 0))
        : List.of(
            along("slip_at_least_rake", least, Double.NEGATIVE_INFINITY),
            along("slip_at_mean_rake", least + 90, 0));
  }

  private static Direction along(String name, double rake, double lower) {
    return new Direction(
        name, List.of(Math.cos(Math.toRadians(rake)), Math.sin(Math.toRadians(rake)), 0.0), lower);
  }
}
