package org.faultshape.core.internal.surface;

import java.util.HashMap;
import java.util.Map;
import org.faultshape.core.internal.io.InputFile;
import org.faultshape.core.internal.io.Notices;
import org.faultshape.core.internal.io.Text;

/** Reads GOCAD's TSurf objects, in which z may point down. */
final class Gocad {
  private final InputFile file;
  private final WordLines in;
  private final Map<Integer, double[]> vertices = new HashMap<>();
  private boolean isDepth;

  private Gocad(InputFile file) {
    this.file = file;
    in = new WordLines(file, Text.of(file));
  }

  static void read(InputFile file, Triangles triangles) {
    new Gocad(file).readInto(triangles);
  }

  private void readInto(Triangles triangles) {
    boolean isClosed = false;
    while (in.advance()) {
      isClosed = in.keyword().equals("end");
      switch (in.keyword()) {
        case "gocad" -> startObject();
        case "zpositive" -> readDirection();
        case "axis_unit" ->
            file.warn(
                "the unit {} is not converted; coordinates are taken in the problem's length unit",
                in.word(1));
        case "vrtx", "pvrtx" -> define(in.point(2));
        case "atom", "patom" -> define(vertex(2));
        case "trgl" -> triangles.add(new double[][] {corner(1), corner(2), corner(3)});
        default -> {}
      }
    }
    if (!isClosed) {
      throw in.cutOff("END");
    }
  }

  private void startObject() {
    if (!in.word(1).equalsIgnoreCase("TSurf")) {
      throw in.error("the object is a {}; export the fault as a TSurf", Notices.quote(in.word(1)));
    }
    vertices.clear();
    isDepth = false;
  }

  private void readDirection() {
    isDepth = in.word(1).equalsIgnoreCase("Depth");
    if (isDepth) {
      file.notice("z is a depth, so its sign is turned");
    } else if (!in.word(1).equalsIgnoreCase("Elevation")) {
      throw in.error("ZPOSITIVE is {}; write Elevation or Depth", Notices.quote(in.word(1)));
    }
  }

  private void define(double[] point) {
    if (vertices.put(in.integer(1), point) != null) {
      throw in.error("vertex {} is defined twice; renumber it", in.integer(1));
    }
  }

  private double[] vertex(int word) {
    double[] vertex = vertices.get(in.integer(word));
    if (vertex == null) {
      throw in.undefinedVertex(in.integer(word));
    }
    return vertex;
  }

  private double[] corner(int word) {
    double[] x = vertex(word);
    return isDepth ? new double[] {x[0], x[1], 0 - x[2]} : x;
  }
}
