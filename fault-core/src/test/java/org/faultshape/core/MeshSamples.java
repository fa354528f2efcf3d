package org.faultshape.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One unit square in every format of mesh, and one sloping one in every format of surface. */
final class MeshSamples {
  private static final String NAMES =
      "$PhysicalNames\n2\n1 7 \"main fault\"\n2 1 \"rock\"\n$EndPhysicalNames\n";
  private static final String CORNERS = "0 0 0\n1 0 0\n1 4 -3\n0 4 -3\n";

  /** Between brackets, each value is a size (s), an int (i) or a double (d). */
  private static final String VERSION_4 =
      """
      $Entities
      [s0 s1 s1 s0 i3 d0 d0 d0 d1 d1 d0 s1 i-7 s0 i1 d0 d0 d0 d1 d1 d0 s2 i1 i2 s0]
      $EndEntities
      $Nodes
      [s1 s5 s10 s99 i2 i1 i0 s5 s10 s20 s99 s30 s40 d0 d0 d0 d1 d0 d0 d5 d5 d5 d1 d1 d0 d0 d1 d0]
      $EndNodes
      $Elements
      [s2 s3 s1 s3 i1 i3 i1 s1 s1 s10 s30 i2 i1 i2 s2 s2 s10 s20 s30 s3 s10 s40 s30]
      $EndElements
      """;

  private static final String NODES_2 =
      "$Nodes\n5\n[i10 d0 d0 d0 i20 d1 d0 d0 i99 d5 d5 d5 i30 d1 d1 d0 i40 d0 d1 d0]\n$EndNodes\n";
  private static final String TEXT_ELEMENTS_2 =
      "1 1 2 7 3 10 30\n2 2 1 1 10 20 30\n3 2 1 1 10 40 30\n4 2 1 2 10 20 30\n5 2 1 2 10 40 30";
  private static final String BINARY_ELEMENTS_2 =
      "[i1 i1 i2 i1 i7 i3 i10 i30 i2 i4 i1 i2 i1 i10 i20 i30 i3 i1 i10 i40 i30 i4 i2 i10 i20 i30 i5 i2 i10 i40 i30]";

  private MeshSamples() {}

  static List<byte[]> squares() {
    return List.of(
        text("4.1", VERSION_4),
        text("2.2", NODES_2 + elements(TEXT_ELEMENTS_2)),
        binary("4.1", VERSION_4, ByteOrder.LITTLE_ENDIAN),
        binary("4.1", VERSION_4, ByteOrder.BIG_ENDIAN),
        binary("2.2", NODES_2 + elements(BINARY_ELEMENTS_2), ByteOrder.LITTLE_ENDIAN));
  }

  /**
   * Writes format 2.2 from the nodes' coordinates and the elements' lines, both without numbers.
   */
  static String gmsh(String nodes, String... elements) {
    return "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n"
        + numbered(nodes.lines().toList())
        + "$EndNodes\n$Elements\n"
        + numbered(List.of(elements))
        + "$EndElements\n";
  }

  /** Returns files by their names. */
  static Map<String, byte[]> surfaces() {
    Map<String, byte[]> files = new TreeMap<>(Map.of("binary.stl", binaryStl()));
    Map.of(
            "a.msh", gmsh(CORNERS, "2 0 1 2 3", "2 0 1 3 4"),
            "a.obj",
                "# a quad\n" + CORNERS.replaceAll("(?m)^", "v ") + "vn 0 0 1\nf 1//1 2//1 -2 -1\n",
            "a.OFF", "OFF\n4 2 0\n" + CORNERS + "3 0 1 2\n3 0 3 2 255 0 0\n",
            "a.stl",
                "solid a\n"
                    + facet("0 0 0", "1 0 0", "1 4 -3")
                    + facet("-0 0 0", "1 4 -3", "0 4 -3")
                    + "endsolid a\n",
            "a.ply",
                """
                ply
                format ascii 1.0
                element vertex 4
                property float quality
                property float x
                property float y
                property float z
                element face 1
                property list uchar int vertex_index
                end_header
                """
                    + CORNERS.replaceAll("(?m)^", "9 ")
                    + "4 0 1 2 3\n",
            "a.ts",
                """
                GOCAD TSurf 1
                ZPOSITIVE Depth
                TFACE
                VRTX 1 0 0 0
                PVRTX 2 1 0 0 9
                VRTX 5 1 4 3
                VRTX 6 0 4 3
                ATOM 7 1
                TRGL 1 2 5
                TRGL 7 5 6
                END
                """)
        .forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    return files;
  }

  private static String numbered(List<String> lines) {
    return lines.size()
        + "\n"
        + IntStream.range(0, lines.size())
            .mapToObj(k -> (k + 1) + " " + lines.get(k) + "\n")
            .collect(Collectors.joining());
  }

  private static String elements(String body) {
    return "$Elements\n5\n" + body + "\n$EndElements\n";
  }

  private static byte[] text(String version, String sections) {
    return ("$MeshFormat\n"
            + version
            + " 0 8\n$EndMeshFormat\n$Comments\nany\n$EndComments\n"
            + NAMES
            + sections.replaceAll("\\b[sid](?=[-\\d])|[\\[\\]]", ""))
        .getBytes(UTF_8);
  }

  private static byte[] binary(String version, String sections, ByteOrder order) {
    ByteBuffer out = ByteBuffer.allocate(2000).order(order);
    String[] parts =
        ("$MeshFormat\n" + version + " 1 8\n[i1]\n$EndMeshFormat\n" + NAMES + sections)
            .split("[\\[\\]]", -1);
    for (int k = 0; k < parts.length; k++) {
      if (k % 2 == 0) {
        out.put(parts[k].getBytes(UTF_8));
      } else {
        Arrays.stream(parts[k].split(" ")).forEach(value -> put(out, value));
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static void put(ByteBuffer out, String value) {
    int number = Integer.parseInt(value.substring(1));
    switch (value.charAt(0)) {
      case 's' -> out.putLong(number);
      case 'i' -> out.putInt(number);
      default -> out.putDouble(number);
    }
  }

  private static String facet(String... corners) {
    return "facet normal 0 0 0\nouter loop\nvertex "
        + String.join("\nvertex ", corners)
        + "\nendloop\nendfacet\n";
  }

  private static byte[] binaryStl() {
    ByteBuffer out = ByteBuffer.allocate(184).order(ByteOrder.LITTLE_ENDIAN);
    out.put(("solid" + " ".repeat(75)).getBytes(UTF_8)).putInt(2);
    out.position(96).asFloatBuffer().put(new float[] {0, 0, 0, 1, 0, 0, 1, 4, -3});
    out.position(146).asFloatBuffer().put(new float[] {0, 0, 0, 1, 4, -3, 0, 4, -3});
    return out.array();
  }
}
