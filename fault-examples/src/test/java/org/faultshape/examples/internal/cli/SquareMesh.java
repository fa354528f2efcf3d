package org.faultshape.examples.internal.cli;

import java.util.ArrayList;
import java.util.List;

/** The square from −1 to 1 as a Gmsh file, with two rocks and a level fault between them. */
final class SquareMesh {
  private SquareMesh() {}

  static String text() {
    List<String> elements = new ArrayList<>();
    for (int column = 0; column < 4; column++) {
      elements.add("1 2 7 1 " + node(column, 0) + " " + node(column + 1, 0));
      for (int row = 0; row < 4; row++) {
        String start =
            "2 2 "
                + (row < 2 ? 1 : 2)
                + " 1 "
                + node(column, row)
                + " "
                + node(column + 1, row + 1)
                + " ";
        elements.add(start + node(column + 1, row));
        elements.add(start + node(column, row + 1));
      }
    }
    elements.add("1 2 8 2 " + node(1, 2) + " " + node(2, 2));
    elements.add("1 2 8 2 " + node(2, 2) + " " + node(3, 2));
    return """
        $MeshFormat
        2.2 0 8
        $EndMeshFormat
        $PhysicalNames
        4
        1 7 "base"
        1 8 "main fault"
        2 1 "lower"
        2 2 "upper"
        $EndPhysicalNames
        """
        + Workspace.table(
            "$Nodes\n25",
            25,
            k -> (k + 1) + " " + (0.5 * (k % 5) - 1) + " " + (0.5 * Math.floorDiv(k, 5) - 1) + " 0")
        + Workspace.table(
            "$EndNodes\n$Elements\n" + elements.size(),
            elements.size(),
            k -> (k + 1) + " " + elements.get(k))
        + "$EndElements\n";
  }

  private static int node(int column, int row) {
    return 5 * row + column + 1;
  }
}
