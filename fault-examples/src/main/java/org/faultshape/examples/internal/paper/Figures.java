package org.faultshape.examples.internal.paper;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.faultshape.core.InvalidInputException;
import org.faultshape.dg.Displacement;
import org.faultshape.optim.Iteration;
import org.faultshape.optim.Reconstruction;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.HeatMapChartBuilder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.IChart;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws the experiments as PNG files. A machine without fonts gets the table and no pictures. */
final class Figures {
  private static final int PIXELS = 640;
  private static final int FIELD_CELLS = 100;

  /** In pixels; it leaves room for five ticks, which then fall on multiples of a half. */
  private static final int TICK_SPACING = 134;

  /** The width of a colour bar, which leaves the field's plot square. */
  private static final int COLOR_BAR = 92;

  private static final int MOST_PATH_STEPS = 40;
  private static final Color BLUE = new Color(0x2166AC);
  private static final Color RED = new Color(0xB2182B);
  private static final Color GREEN = new Color(0x1B9E4B);
  private static final Color PALE = new Color(0xB8C4D0);

  private final Path folder;
  private final boolean hasFonts = hasFonts();

  Figures(Path folder) {
    this.folder = folder;
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot make the folder " + folder + "; choose another with --out", e);
    }
  }

  String summary() {
    return hasFonts
        ? "pictures are in " + folder
        : "no pictures were drawn, as Java finds no fonts here; install fontconfig and a font";
  }

  void drawField(Displacement u) {
    save(
        "forward.png",
        () ->
            List.of(field(u, 0, "Horizontal displacement"), field(u, 1, "Vertical displacement")));
  }

  void drawReconstruction(Experiment test, Reconstruction result) {
    save("test-" + test.name() + ".png", () -> List.of(path(test, result), misfit(result)));
  }

  private static XYChart path(Experiment test, Reconstruction result) {
    XYChart chart =
        chart(
            String.format(Locale.ROOT, "Test %s, %.2f%% noise", test.name(), 100 * test.noise()),
            "x",
            "y");
    chart.getStyler().setXAxisMin(-1.0).setXAxisMax(1.0).setYAxisMin(-1.0).setYAxisMax(1.0);
    chart.getStyler().setLegendPosition(Styler.LegendPosition.InsideS);
    double[][] measured =
        test.isTopOnly()
            ? new double[][] {{-1, 1}, {1, 1}}
            : new double[][] {{-1, -1}, {-1, 1}, {1, 1}, {1, -1}};
    line(chart, "measured boundary", measured, Color.ORANGE, new BasicStroke(4));
    List<Iteration> history = result.history();
    for (int k = 1, stride = 1 + history.size() / MOST_PATH_STEPS;
        k < history.size();
        k += stride) {
      line(
              chart,
              k == 1 ? "steps" : "step " + k,
              history.get(k).faults().get(0).vertices(),
              PALE,
              new BasicStroke(1.5f))
          .setShowInLegend(k == 1);
    }
    BasicStroke dashed =
        new BasicStroke(
            2.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {8, 6}, 0);
    line(chart, "start", test.guess().vertices(), GREEN, dashed);
    line(chart, "truth", test.truth().vertices(), BLUE, new BasicStroke(6));
    line(chart, "result", result.fault().vertices(), RED, new BasicStroke(2))
        .setMarker(SeriesMarkers.CIRCLE)
        .setMarkerColor(RED);
    return chart;
  }

  private static XYChart misfit(Reconstruction result) {
    XYChart chart = chart("Misfit", "iteration", "J");
    chart.getStyler().setYAxisLogarithmic(true).setLegendVisible(false);
    chart.getStyler().setXAxisDecimalPattern("0.#");
    double[][] points =
        result.history().stream()
            .map(step -> new double[] {step.number(), step.chiSquare() / 2})
            .toArray(double[][]::new);
    XYSeries series = line(chart, "J", points, BLUE, new BasicStroke(2));
    series
        .setMarker(points.length <= MOST_PATH_STEPS ? SeriesMarkers.CIRCLE : SeriesMarkers.NONE)
        .setMarkerColor(BLUE);
    return chart;
  }

  private static HeatMapChart field(Displacement u, int component, String title) {
    List<Double> ticks =
        IntStream.rangeClosed(0, FIELD_CELLS)
            .mapToObj(k -> (2.0 * k - FIELD_CELLS) / FIELD_CELLS)
            .toList();
    List<Number[]> values = new ArrayList<>();
    double largest = 0;
    for (int i = 0; i < ticks.size(); i++) {
      for (int j = 0; j < ticks.size(); j++) {
        double value = u.at(ticks.get(i), ticks.get(j) - 1e-6)[component]; // Just off the fault.
        values.add(new Number[] {i, j, value});
        largest = Math.max(largest, Math.ceil(Math.abs(value)));
      }
    }
    HeatMapChart chart =
        new HeatMapChartBuilder()
            .width(PIXELS + COLOR_BAR)
            .height(PIXELS)
            .title(title)
            .xAxisTitle("x")
            .yAxisTitle("y")
            .build();
    chart
        .getStyler()
        .setRangeColors(new Color[] {BLUE, Color.WHITE, RED})
        .setMin(-largest)
        .setMax(largest);
    chart
        .getStyler()
        .setPlotContentSize(1)
        .setChartBackgroundColor(Color.WHITE)
        .setLocale(Locale.ROOT);
    chart.getStyler().setXAxisTickMarkSpacingHint(TICK_SPACING); // A heat map uses it for y too.
    chart.getStyler().setAntiAlias(false).setTextAntiAlias(true);
    chart.addSeries(title, ticks, ticks, values);
    return chart;
  }

  private static XYChart chart(String title, String x, String y) {
    XYChart chart =
        new XYChartBuilder()
            .width(PIXELS)
            .height(PIXELS)
            .title(title)
            .xAxisTitle(x)
            .yAxisTitle(y)
            .build();
    chart.getStyler().setChartBackgroundColor(Color.WHITE);
    chart.getStyler().setLocale(Locale.ROOT);
    return chart;
  }

  private static XYSeries line(
      XYChart chart, String name, double[][] points, Color color, BasicStroke stroke) {
    XYSeries series =
        chart.addSeries(
            name,
            Arrays.stream(points).mapToDouble(p -> p[0]).toArray(),
            Arrays.stream(points).mapToDouble(p -> p[1]).toArray());
    series.setMarker(SeriesMarkers.NONE).setLineColor(color).setLineStyle(stroke);
    return series;
  }

  /** Without font libraries or font files, AWT fails in several different ways. */
  private static boolean hasFonts() {
    try {
      return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
              .createGraphics()
              .getFontMetrics()
              .stringWidth("x")
          > 0;
    } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
      return false;
    }
  }

  private void save(String name, Supplier<List<IChart>> panels) {
    if (!hasFonts) {
      return;
    }
    Path draft = folder.resolve("." + name);
    List<IChart> charts = panels.get();
    try {
      BitmapEncoder.saveBitmap(
          charts, 1, charts.size(), draft.toString(), BitmapEncoder.BitmapFormat.PNG);
      Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot write " + folder.resolve(name) + "; choose another folder with --out", e);
    }
  }
}
