package org.faultshape.core.internal.rock;

import static org.faultshape.core.internal.Checks.invalid;

import java.util.Map;
import org.faultshape.core.ElasticityTensor;
import org.faultshape.core.Material;
import org.faultshape.core.internal.mesh.Triangulation;

/** Rock by cell group. It finds the cell from the point, so it serves refined meshes too. */
public final class RegionalRock implements Material {
  private final Triangulation mesh;
  private final Material[] rockOfCell;

  public RegionalRock(Triangulation mesh, Map<String, Material> rockByGroup) {
    this.mesh = mesh;
    rockOfCell = new Material[mesh.cellCount()];
    rockByGroup.forEach(
        (group, rock) -> mesh.cellGroups().get(group).forEach(cell -> assign(cell, group, rock)));
    for (int cell = 0; cell < rockOfCell.length; cell++) {
      if (rockOfCell[cell] == null) {
        throw invalid(
            "the cell at {} has no rock; give rock for each of the groups {}",
            mesh.cell(cell).centroid(),
            mesh.cellGroups().names());
      }
    }
  }

  private void assign(int cell, String group, Material rock) {
    if (rockOfCell[cell] != null) {
      throw invalid(
          "the cell at {} has rock from \"{}\" and from another group; give it only one",
          mesh.cell(cell).centroid(),
          group);
    }
    rockOfCell[cell] = rock;
  }

  @Override
  public ElasticityTensor at(double[] point) {
    return regionAt(point).at(point);
  }

  @Override
  public double[][] derivative(double[] point, double[] step) {
    return regionAt(point).derivative(point, step);
  }

  private Material regionAt(double[] point) {
    return rockOfCell[mesh.project(point, "the rock").cell()];
  }
}
