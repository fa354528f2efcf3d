package org.faultshape.core.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.faultshape.core.LengthUnit;
import org.faultshape.core.Projection;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.io.Notices;
import org.jspecify.annotations.Nullable;

/** What the user has said about a table. An empty list or null means nothing was said. */
public record TableOptions(
    List<String> columns,
    LengthUnit length,
    LengthUnit displacement,
    @Nullable LengthUnit valueUnit,
    List<Double> sigma,
    @Nullable Path covariance,
    @Nullable Projection origin,
    Consumer<String> notices) {

  public static TableOptions standard() {
    return new TableOptions(
        List.of(), LengthUnit.M, LengthUnit.M, null, List.of(), null, null, Notices::log);
  }

  public TableOptions withColumns(List<String> columns) {
    Checks.require(!columns.isEmpty(), "`columns` is empty; name every column, or leave it out");
    for (String name : columns) {
      Checks.require(
          Column.named(name).role() != Role.UNKNOWN,
          "`columns` has the unknown name \"{}\"; choose from {}",
          name,
          Role.choices());
    }
    return new TableOptions(
        columns, length, displacement, valueUnit, sigma, covariance, origin, notices);
  }

  public TableOptions withUnits(LengthUnit length, LengthUnit displacement) {
    return new TableOptions(
        columns, length, displacement, valueUnit, sigma, covariance, origin, notices);
  }

  public TableOptions withValueUnit(LengthUnit valueUnit) {
    return new TableOptions(
        columns, length, displacement, valueUnit, sigma, covariance, origin, notices);
  }

  public TableOptions withSigma(List<Double> sigma) {
    return new TableOptions(
        columns, length, displacement, valueUnit, sigma, covariance, origin, notices);
  }

  public TableOptions withCovariance(Path covariance) {
    return new TableOptions(
        columns, length, displacement, valueUnit, sigma, covariance, origin, notices);
  }

  public TableOptions withOrigin(Projection origin) {
    return new TableOptions(
        columns, length, displacement, valueUnit, sigma, covariance, origin, notices);
  }

  public TableOptions withNotices(Consumer<String> notices) {
    return new TableOptions(
        columns, length, displacement, valueUnit, sigma, covariance, origin, notices);
  }
}
