package org.faultshape.core.internal.gmsh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.faultshape.core.Mesh;
import org.faultshape.core.internal.geometry.Vectors;
import org.faultshape.core.internal.io.Decoded;
import org.faultshape.core.internal.io.InputFile;
import org.faultshape.core.internal.io.Notices;

/** Reads Gmsh's MSH format, versions 2.2 and 4.1, as text or binary. */
public final class GmshFile {
  private GmshFile() {}

  public static Mesh mesh(InputFile file) {
    return MeshBuilder.build(file, parse(file));
  }

  /** Hands each triangle or quadrangle of a surface mesh to the receiver, as its corners. */
  public static void surface(InputFile file, Consumer<double[][]> polygons) {
    Model model = parse(file);
    if (model.dimension() == 3) {
      throw file.error(
          "this is a volume mesh; export only the fault's surface, or use the mesh as the domain and name the fault's `group`");
    }
    double[][] nodes = model.nodes();
    model.elements(2).forEach(element -> polygons.accept(Vectors.select(nodes, element.corners())));
  }

  private static Model parse(InputFile file) {
    Cursor in = new Cursor(file, plainBytes(file));
    Model model = new Model(file, in);
    Sections sections = readFormat(file, in, model);
    while (in.hasMore()) {
      String line = in.restOfLine();
      // The format lets any text stand between sections.
      if (line.startsWith("$")) {
        readSection(line.substring(1), in, model, sections);
      }
    }
    model.warnIfCurved();
    return model;
  }

  private static void readSection(String name, Cursor in, Model model, Sections sections) {
    if (name.equals("PhysicalNames")) {
      model.readNames();
    } else if (!sections.read(name)) {
      in.skipPast("$End" + name);
      return;
    }
    in.expect("$End" + name);
  }

  private static Sections readFormat(InputFile file, Cursor in, Model model) {
    do {
      if (!in.hasMore()) {
        throw file.error(
            "it has no $MeshFormat line, so it is not a Gmsh mesh; export it as MSH 4.1 or 2.2");
      }
    } while (!in.restOfLine().endsWith("$MeshFormat"));
    String version = in.word();
    boolean isVersion2 = version.matches("2(\\.[012]0*)?");
    if (!isVersion2 && !version.matches("4\\.10*")) {
      throw in.error(
          "format {} is not supported; export the mesh as MSH 4.1 or 2.2", Notices.quote(version));
    }
    boolean isBinary = in.integer() != 0;
    int dataSize = in.integer();
    in.restOfLine();
    if (isBinary) {
      if (dataSize != Long.BYTES && (isVersion2 || dataSize != Integer.BYTES)) {
        throw in.damaged("the data size is {}", dataSize);
      }
      in.startBinary(isVersion2 ? Integer.BYTES : dataSize);
    }
    in.expect("$EndMeshFormat");
    return isVersion2 ? new Version2(in, model) : new Version4(in, model);
  }

  /** Undoes the wide encoding that an editor or a shell may have given a text file. */
  private static byte[] plainBytes(InputFile file) {
    byte[] bytes = file.bytes();
    Charset charset = Decoded.unicodeFormOf(bytes);
    return charset.equals(UTF_8) ? bytes : new String(bytes, charset).getBytes(UTF_8);
  }
}
