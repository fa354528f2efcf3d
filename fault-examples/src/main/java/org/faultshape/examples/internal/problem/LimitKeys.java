package org.faultshape.examples.internal.problem;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.faultshape.core.Kinematics;
import org.faultshape.shape.Parameter;
import org.faultshape.shape.Unknowns;

/** Reads a fault's {@code fixed} and {@code bounds}, which name unknowns by the file's own keys. */
final class LimitKeys {
  /** The library's name for each path. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private final Set<String> fixed = new HashSet<>();
  private Unknowns unknowns;

  LimitKeys(Unknowns unknowns, Kinematics kinematics) {
    this.unknowns = unknowns;
    for (Parameter parameter : unknowns.parameters()) {
      String name = parameter.name();
      if (!parameter.isFixed()) {
        names.put(
            ParameterNames.inFault(parameter, kinematics),
            ParameterNames.isAtVertex(parameter) ? name.substring(0, name.indexOf('[')) : name);
      }
    }
  }

  Unknowns apply(Section fault) {
    fault.find("fixed").map(Value::list).orElse(List.of()).forEach(this::fix);
    fault.optionalTable("bounds").entries().forEach(this::bound);
    return unknowns;
  }

  private void fix(Value key) {
    for (String path : pathsUnder(key.text(), key)) {
      fixed.add(path);
      unknowns = unknowns.withFixed(Objects.requireNonNull(names.get(path)));
    }
  }

  /** Takes one range for everything under the key, or one for each axis. */
  private void bound(String key, Value ranges) {
    if (ranges.isTable()) {
      ranges.table().entries().forEach((index, inner) -> bound(key + "." + index, inner));
      return;
    }
    List<String> paths =
        pathsUnder(key, ranges).stream().filter(path -> !fixed.contains(path)).toList();
    if (paths.isEmpty()) {
      throw ranges.error("`" + key + "` is fixed, so bounds do not apply; remove one of the two");
    }
    for (String path : paths) {
      Value range = ranges.list().get(0).isList() ? ofAxis(path, key, ranges) : ranges;
      List<Value> ends = range.list(2, "[lower, upper]");
      String name = Objects.requireNonNull(names.get(path));
      unknowns =
          range.blame(() -> unknowns.withBounds(name, ends.get(0).bound(), ends.get(1).bound()));
    }
  }

  private Value ofAxis(String path, String key, Value ranges) {
    if (path.equals(key) || key.startsWith("warp")) {
      throw ranges.mustBe("one [lower, upper]");
    }
    int axes = 1 + pathsUnder(key, ranges).stream().mapToInt(LimitKeys::axisOf).max().orElseThrow();
    return ranges
        .list(axes, "one [lower, upper], or one for each of " + axes + " axes")
        .get(axisOf(path));
  }

  private List<String> pathsUnder(String key, Value place) {
    List<String> paths =
        names.keySet().stream().filter(path -> (path + ".").startsWith(key + ".")).toList();
    if (paths.isEmpty()) {
      List<String> stems =
          names.keySet().stream().map(path -> path.replaceFirst("\\..*", "")).distinct().toList();
      throw place.error(
          "`" + key + "` is not an unknown of this fault; " + Spelling.advice(key, stems));
    }
    return paths;
  }

  private static int axisOf(String path) {
    return Integer.parseInt(path.substring(path.lastIndexOf('.') + 1));
  }
}
