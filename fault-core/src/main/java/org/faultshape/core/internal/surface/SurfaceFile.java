package org.faultshape.core.internal.surface;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.faultshape.core.Fault;
import org.faultshape.core.Slip;
import org.faultshape.core.internal.gmsh.GmshFile;
import org.faultshape.core.internal.io.InputFile;
import org.faultshape.core.internal.io.Text;

/** Reads a fault's surface in the format that the file's extension names. */
public final class SurfaceFile {
  private SurfaceFile() {}

  public static Fault read(Path path, Slip slip, Consumer<String> notices) {
    InputFile file = new InputFile(path, notices);
    Triangles triangles = new Triangles(file);
    String name = path.toString().toLowerCase(Locale.ROOT);
    switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".msh" -> GmshFile.surface(file, triangles::add);
      case ".obj" -> readObj(new WordLines(file, Text.of(file)), triangles);
      case ".off" -> readOff(new WordLines(file, Text.of(file)), triangles);
      case ".stl" -> Stl.read(file, triangles);
      case ".ply" -> Ply.read(file, triangles);
      case ".ts" -> Gocad.read(file, triangles);
      default ->
          throw file.error(
              "the extension names no known format of surface; use .msh (Gmsh), .obj (Wavefront), .stl, .off, .ts (GOCAD) or .ply (ASCII)");
    }
    return triangles.toFault(slip);
  }

  private static void readObj(WordLines in, Triangles triangles) {
    List<double[]> vertices = new ArrayList<>();
    while (in.advance()) {
      if (in.keyword().equals("v")) {
        vertices.add(in.point(1));
      } else if (in.keyword().equals("f")) {
        triangles.add(
            IntStream.range(1, Math.max(4, in.size()))
                .mapToObj(k -> objVertex(in, k, vertices))
                .toArray(double[][]::new));
      }
    }
  }

  /** A corner is "vertex/texture/normal", counted from 1, or from the last vertex if negative. */
  private static double[] objVertex(WordLines in, int word, List<double[]> vertices) {
    int number = in.integer(in.word(word).split("/", -1)[0]);
    int index = number < 0 ? vertices.size() + number : number - 1;
    if (index < 0 || index >= vertices.size()) {
      throw in.undefinedVertex(number);
    }
    return vertices.get(index);
  }

  private static void readOff(WordLines in, Triangles triangles) {
    in.require("the word OFF");
    if (!in.keyword().matches("(st)?c?n?off")) {
      throw in.error("it does not start with OFF; export the surface as a text OFF file in 3D");
    }
    int first = in.size() > 1 ? 1 : 0;
    if (first == 0) {
      in.require("the numbers of vertices and faces");
    }
    int vertexCount = in.count(first);
    int faceCount = in.count(first + 1);
    List<double[]> vertices = new ArrayList<>();
    while (vertices.size() < vertexCount) {
      in.require("its last vertex");
      vertices.add(in.point(0));
    }
    for (int face = 0; face < faceCount; face++) {
      in.require("its last face");
      triangles.add(in.polygon(0, vertices));
    }
    in.requireEnd();
  }
}
