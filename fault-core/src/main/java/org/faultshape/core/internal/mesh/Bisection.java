package org.faultshape.core.internal.mesh;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.faultshape.core.internal.mesh.EditableMesh.Cell;

/** Conforming refinement by splitting longest edges (Rivara), in any dimension. */
final class Bisection {
  /** Edges that differ by less are equally long, so rounding does not change the mesh. */
  private static final double TIE = 1 + 1e-9;

  private final EditableMesh mesh;
  private final ToDoubleFunction<double[]> longestAllowed;
  private final List<Double> allowedAtVertex = new ArrayList<>();

  private Bisection(EditableMesh mesh, ToDoubleFunction<double[]> longestAllowed) {
    this.mesh = mesh;
    this.longestAllowed = longestAllowed;
  }

  /**
   * Refines until no cell has an edge longer than any of its vertices allows. Each sweep halves the
   * offenders once, so running out of budget sacrifices only the finest cells.
   */
  static void refine(EditableMesh mesh, ToDoubleFunction<double[]> longestAllowed, int cellBudget) {
    Bisection bisection = new Bisection(mesh, longestAllowed);
    List<Edge> pending = bisection.tooLong();
    while (!pending.isEmpty() && mesh.cells().size() + 4L * pending.size() <= cellBudget) {
      EditableMesh.requireRoom(mesh.cells().size() + 4.0 * pending.size());
      pending.forEach(bisection::bisect);
      pending = bisection.tooLong();
    }
  }

  private List<Edge> tooLong() {
    for (int vertex = allowedAtVertex.size(); vertex < mesh.vertexCount(); vertex++) {
      allowedAtVertex.add(longestAllowed.applyAsDouble(mesh.vertex(vertex)));
    }
    Set<Edge> edges = new LinkedHashSet<>();
    for (Cell cell : mesh.cells()) {
      double allowed = Double.POSITIVE_INFINITY;
      for (int vertex : cell.corners) {
        allowed = Math.min(allowed, allowedAtVertex.get(vertex));
      }
      if (mesh.simplex(cell).longestEdge() > TIE * allowed) {
        edges.add(longestEdge(cell));
      }
    }
    return List.copyOf(edges);
  }

  /** Splits the edge once it is the longest of every cell around it. */
  private void bisect(Edge edge) {
    for (List<Cell> around = mesh.cellsAround(edge);
        !around.isEmpty();
        around = mesh.cellsAround(edge)) {
      double length = mesh.length(edge);
      Optional<Cell> blocking =
          around.stream()
              .filter(cell -> mesh.simplex(cell).longestEdge() > TIE * TIE * length)
              .findFirst();
      if (blocking.isPresent()) {
        bisect(longestEdge(blocking.get()));
      } else {
        mesh.split(edge, 0.5);
      }
    }
  }

  private Edge longestEdge(Cell cell) {
    double longest = mesh.simplex(cell).longestEdge();
    return cell.edges().stream()
        .filter(edge -> TIE * mesh.length(edge) >= longest)
        .findFirst()
        .orElseThrow();
  }
}
