package org.faultshape.core;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.table.ObservationTable;
import org.faultshape.core.internal.table.RockTable;
import org.faultshape.core.internal.table.StationTable;
import org.faultshape.core.internal.table.TableOptions;
import org.faultshape.core.internal.table.TopographyTable;

/**
 * Reads text tables of measurements, stations, rock and topography. Immutable, and safe to share
 * between threads if the receiver of its notices is.
 *
 * <p>It finds the encoding, the separator, the header and the units by itself, and tells what it
 * found. Where a file is ambiguous, it throws an {@link InvalidInputException} that names the line
 * and the option to set; past its limits, a {@link ProblemTooLargeException}.
 *
 * <pre>{@code
 * Observations gnss = TableReader.standard()
 *     .withUnits(LengthUnit.KM, LengthUnit.M)
 *     .withOrigin(Projection.about(85.4, 27.9))
 *     .observations(Path.of("offsets.txt"));
 * }</pre>
 */
public final class TableReader {
  private static final TableReader STANDARD = new TableReader(TableOptions.standard());

  private final TableOptions options;

  private TableReader(TableOptions options) {
    this.options = options;
  }

  /** Returns the reader that goes by the header, gives metres and logs its notices. */
  public static TableReader standard() {
    return STANDARD;
  }

  /**
   * Names every column, in place of the header. A name may carry a unit, as in {@code vp(km/s)};
   * {@code skip} leaves a column out. Units that the header states still hold.
   */
  public TableReader withColumns(String... names) {
    return new TableReader(options.withColumns(List.of(names)));
  }

  /**
   * Sets the problem's units, which results are converted to. They are also the units of columns
   * that state none.
   */
  public TableReader withUnits(LengthUnit length, LengthUnit displacement) {
    return new TableReader(options.withUnits(length, displacement));
  }

  /**
   * States the unit of the measured values and their sigmas, or of the heights of topography. A
   * header that states another is an error.
   */
  public TableReader withValueUnit(LengthUnit unit) {
    return new TableReader(options.withValueUnit(unit));
  }

  /**
   * Sets the standard deviations, in the table's unit, in place of any sigma columns.
   *
   * @param sigma one for all values, or one for each component in the order x, y, z, line of sight
   */
  public TableReader withSigma(double... sigma) {
    Checks.require(sigma.length > 0, "`sigma` is empty; give one value, or one for each component");
    Arrays.stream(sigma).forEach(value -> Checks.positive("`sigma`", value));
    return new TableReader(options.withSigma(Arrays.stream(sigma).boxed().toList()));
  }

  /**
   * Takes the errors from a file with a square matrix, in the table's unit squared. It has a row
   * for each measurement that the table lists; those of missing values are dropped with them.
   */
  public TableReader withCovariance(Path matrix) {
    return new TableReader(options.withCovariance(matrix));
  }

  /** Sets the map that turns longitude and latitude into x and y. */
  public TableReader withOrigin(Projection origin) {
    return new TableReader(options.withOrigin(origin));
  }

  /**
   * Sends the account of how each table was read to a receiver, in place of the log. A notice that
   * starts with {@code "warning: "} tells of something assumed or left out that may change results.
   */
  public TableReader withNotices(Consumer<String> notices) {
    return new TableReader(options.withNotices(notices));
  }

  /**
   * Reads GNSS components or line-of-sight values, in the displacement unit: row by row, and x, y,
   * z within a row. Missing values are dropped with a warning.
   */
  public Observations observations(Path file) {
    return ObservationTable.read(file, options);
  }

  /**
   * Reads a station from each row, with the coordinates that the table gives, in the length unit.
   * One without a name gets its row number, from 1.
   */
  public List<Station> stations(Path file) {
    return StationTable.read(file, options);
  }

  /**
   * Reads flat layers below height zero, from the top down, with moduli in pascals. A row gives the
   * depth of its top or its thickness; the last layer has no bottom.
   */
  public Material layers(Path file) {
    return RockTable.layers(file, options);
  }

  /** Reads rock on a regular grid, as {@link Material#gridded} takes it, with moduli in pascals. */
  public Material grid(Path file) {
    return RockTable.grid(file, options);
  }

  /**
   * Reads the ground's height as a function of x, or of x and y, all in the length unit. It passes
   * through the given points, gridded or scattered, and is constant beyond their edge.
   */
  public ToDoubleFunction<double[]> topography(Path file) {
    return TopographyTable.read(file, options);
  }
}
