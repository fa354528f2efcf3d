package org.faultshape.core.internal.mesh;

import static org.faultshape.core.internal.Checks.invalid;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Which vertices make each cell and face, and which cells meet at each face.
 *
 * <p>Cells and faces list their vertices in increasing order, so two cells see the face they share
 * in the same way. A cell's face number k, its slot, lies opposite its vertex k.
 */
public final class Topology {
  private final int corners;
  private final int[] cellVertices;
  private final int[] cellFaces;

  /** For each face, its one or two sides as cell × corners + slot; −1 outside the mesh. */
  private final int[] faceSides;

  /** Faces are numbered by their first vertex; those of vertex v start here. */
  private final int[] firstFace;

  /** Takes over {@code cellVertices}. The coordinates only serve error messages. */
  Topology(int dimension, int[] cellVertices, double[][] coordinates) {
    corners = dimension + 1;
    this.cellVertices = cellVertices;
    for (int start = 0; start < cellVertices.length; start += corners) {
      Arrays.sort(cellVertices, start, start + corners);
    }
    cellFaces = new int[cellVertices.length];
    firstFace = new int[coordinates.length + 1];
    faceSides = matchSides(coordinates);
  }

  public int cellCount() {
    return cellVertices.length / corners;
  }

  public int faceCount() {
    return faceSides.length / 2;
  }

  public int vertexOf(int cell, int corner) {
    return cellVertices[cell * corners + corner];
  }

  public int[] cell(int cell) {
    return Arrays.copyOfRange(cellVertices, cell * corners, (cell + 1) * corners);
  }

  public int faceOf(int cell, int slot) {
    return cellFaces[cell * corners + slot];
  }

  public int[] face(int face) {
    int[] vertices = new int[corners - 1];
    Arrays.setAll(vertices, k -> sideVertex(faceSides[2 * face], k));
    return vertices;
  }

  /** Returns the cell on side 0 or 1 of a face; a boundary face has side 0 only. */
  public int cellAt(int face, int side) {
    return faceSides[2 * face + side] / corners;
  }

  public int slotAt(int face, int side) {
    return faceSides[2 * face + side] % corners;
  }

  public boolean isBoundary(int face) {
    return faceSides[2 * face + 1] < 0;
  }

  public IntStream boundaryFaces() {
    return IntStream.range(0, faceCount()).filter(this::isBoundary);
  }

  /** Returns the face with these vertices, in any order, or −1. */
  public int faceWith(int[] vertices) {
    int[] sorted = Arrays.stream(vertices).sorted().toArray();
    if (sorted.length != corners - 1 || sorted[0] < 0 || sorted[0] >= firstFace.length - 1) {
      return -1;
    }
    return IntStream.range(firstFace[sorted[0]], firstFace[sorted[0] + 1])
        .filter(face -> Arrays.equals(face(face), sorted))
        .findFirst()
        .orElse(-1);
  }

  /** Chains the sides by their first vertex, so that a side's twin is among a few candidates. */
  private int[] matchSides(double[][] coordinates) {
    int[] head = new int[coordinates.length];
    int[] next = new int[cellVertices.length];
    Arrays.fill(head, -1);
    for (int side = cellVertices.length - 1; side >= 0; side--) {
      next[side] = head[sideVertex(side, 0)];
      head[sideVertex(side, 0)] = side;
    }
    int[] sides = new int[2 * cellVertices.length];
    int count = 0;
    for (int vertex = 0; vertex < coordinates.length; vertex++) {
      for (int side = head[vertex]; side >= 0; side = next[side]) {
        int face = firstFace[vertex];
        while (face < count && !coincide(sides[2 * face], side)) {
          face++;
        }
        if (face == count) {
          sides[2 * count] = side;
          sides[2 * count++ + 1] = -1;
        } else if (sides[2 * face + 1] < 0) {
          sides[2 * face + 1] = side;
        } else {
          throw invalid(
              "three cells share a face at {}; remove the duplicate or overlapping cells",
              coordinates[vertex]);
        }
        cellFaces[side] = face;
      }
      firstFace[vertex + 1] = count;
    }
    return Arrays.copyOf(sides, 2 * count);
  }

  private boolean coincide(int side, int other) {
    for (int k = 1; k < corners - 1; k++) {
      if (sideVertex(side, k) != sideVertex(other, k)) {
        return false;
      }
    }
    return true;
  }

  private int sideVertex(int side, int k) {
    int slot = side % corners;
    return cellVertices[side - slot + (k < slot ? k : k + 1)];
  }
}
