package org.faultshape.core.internal.mesh;

import static org.faultshape.core.internal.Checks.invalid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.faultshape.core.Material;
import org.faultshape.core.internal.Checks;
import org.faultshape.core.internal.fault.Facet;
import org.faultshape.core.internal.fault.Surface;
import org.faultshape.core.internal.geometry.Plane;
import org.faultshape.core.internal.geometry.Ridges;
import org.faultshape.core.internal.geometry.Simplex;
import org.faultshape.core.internal.geometry.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a mesh, and the stages that make it: refine, lift, cut, fit.
 *
 * @param spacing the largest cell size, or infinity
 * @param sizes limits on the cell size that vary in space
 * @param clamped face groups whose rim is singular
 * @param interfaces heights at which the rock jumps
 */
public record MeshRecipe(
    Domain domain,
    double spacing,
    List<ToDoubleFunction<double[]>> sizes,
    List<String> clamped,
    List<Double> interfaces,
    List<Surface> fitted,
    @Nullable Focus focus) {

  public static MeshRecipe of(Domain domain) {
    return new MeshRecipe(
        domain, Double.POSITIVE_INFINITY, List.of(), List.of(), List.of(), List.of(), null);
  }

  public MeshRecipe withDomain(Domain other) {
    return new MeshRecipe(other, spacing, sizes, clamped, interfaces, fitted, focus);
  }

  public MeshRecipe withSpacing(double other) {
    return new MeshRecipe(domain, other, sizes, clamped, interfaces, fitted, focus);
  }

  public MeshRecipe withSize(ToDoubleFunction<double[]> size) {
    List<ToDoubleFunction<double[]>> all = Stream.concat(sizes.stream(), Stream.of(size)).toList();
    return new MeshRecipe(domain, spacing, all, clamped, interfaces, fitted, focus);
  }

  public MeshRecipe withClamped(List<String> groups) {
    return new MeshRecipe(domain, spacing, sizes, groups, interfaces, fitted, focus);
  }

  public MeshRecipe withLayersOf(Material rock) {
    List<Double> heights =
        Arrays.stream(Checks.finite("the rock's interfaces", rock.interfaces())).boxed().toList();
    return new MeshRecipe(domain, spacing, sizes, clamped, heights, fitted, focus);
  }

  public MeshRecipe withFitted(List<Surface> faults) {
    return new MeshRecipe(domain, spacing, sizes, clamped, interfaces, faults, focus);
  }

  public MeshRecipe withFocus(Focus other) {
    return new MeshRecipe(domain, spacing, sizes, clamped, interfaces, fitted, other);
  }

  public Triangulation build() {
    fitted.forEach(domain::requireInside);
    Triangulation coarse = domain.coarseMesh(spacing, focus);
    if (domain instanceof BoxDomain && equals(of(domain).withSpacing(spacing))) {
      return coarse;
    }
    EditableMesh mesh = refined(coarse);
    double faultSize = focus == null ? 0 : focus.core().diagonal();
    return mesh.toTriangulation().withPlacement(station -> domain.onMesh(station, faultSize));
  }

  /**
   * Layers multiply the cells that they cut, so it may take several attempts to keep the budget.
   */
  private EditableMesh refined(Triangulation coarse) {
    EditableMesh mesh = new EditableMesh(coarse);
    Bisection.refine(mesh, requiredEdges(coarse), Integer.MAX_VALUE);
    int required = mesh.cells().size();
    if (focus != null) {
      ToDoubleFunction<double[]> wanted = focus.longestEdge(domain);
      Bisection.refine(mesh, point -> wanted.applyAsDouble(lifted(point)), focus.cellBudget());
    }
    boolean canSave = mesh.cells().size() > required;
    mesh = withTopography(mesh);
    Cutter cutter = new Cutter(mesh, !(domain instanceof GivenMesh));
    Predicate<Simplex> isWanted = focus == null ? cell -> true : focus.needsLayers(domain);
    for (double height : interfaces) {
      cutter.cutInterface(levelAt(height), isWanted);
      if (focus != null && canSave && mesh.cells().size() > focus.cellBudget()) {
        Optional<Focus> thriftier = focus.thriftier(domain);
        if (thriftier.isPresent()) {
          return withFocus(thriftier.get()).refined(coarse);
        }
      }
    }
    fitFaults(cutter);
    return mesh;
  }

  private EditableMesh withTopography(EditableMesh mesh) {
    if (!(domain instanceof HalfSpace halfSpace) || halfSpace.topography() == null) {
      return mesh;
    }
    Triangulation flat = mesh.toTriangulation();
    Triangulation raised = flat.mapped(halfSpace::lifted);
    MeshMotion.requireUnfolded(
        flat, raised, "the topography is too steep there, so smooth it or check its unit");
    return new EditableMesh(raised);
  }

  private double[] lifted(double[] point) {
    return domain instanceof HalfSpace halfSpace ? halfSpace.lifted(point) : point;
  }

  /** A size h allows edges as long as the diagonal of a grid box with side h. */
  private ToDoubleFunction<double[]> requiredEdges(Triangulation coarse) {
    double diagonal = Math.sqrt(domain.dimension());
    List<ToDoubleFunction<double[]>> limits = new ArrayList<>();
    sizes.forEach(size -> limits.add(point -> diagonal * checked(size, point)));
    fitted.forEach(fault -> limits.add(SingularGrading.ofFault(fault)));
    if (domain instanceof HalfSpace && focus != null) {
      // No heap holds a half-space of uniform cells, so the spacing applies at the faults.
      limits.add(point -> diagonal * spacing + 0.7 * focus.distanceToFault().applyAsDouble(point));
    } else {
      limits.add(point -> diagonal * spacing);
      double[] heights = interfaces.stream().mapToDouble(Double::doubleValue).toArray();
      limits.add(SingularGrading.ofBoundary(coarse, clamped, heights));
    }
    return point -> {
      double[] actual = lifted(point);
      return limits.stream().mapToDouble(limit -> limit.applyAsDouble(actual)).min().orElseThrow();
    };
  }

  private static double checked(ToDoubleFunction<double[]> size, double[] point) {
    double value = size.applyAsDouble(point.clone());
    if (!(value > 1e-12 * Vectors.maxNorm(point))) {
      throw invalid("the mesh size at {} is {}; give a size above zero everywhere", point, value);
    }
    return value;
  }

  private Plane levelAt(double height) {
    double size = focus != null ? focus.core().diagonal() : domain.bounds().diagonal();
    double[] up = Vectors.unit(domain.dimension(), domain.dimension() - 1);
    return new Plane(Vectors.times(height, up), up, size);
  }

  /** Sliding can uncover part of a facet cut earlier, so a second round only splits. */
  private void fitFaults(Cutter cutter) {
    for (boolean slides : new boolean[] {true, false}) {
      for (Surface fault : fitted) {
        Set<List<Integer>> creases = fault.creases();
        for (Facet facet : fault.facets()) {
          cutter.cutFacet(
              facet.simplex(),
              corner -> creases.contains(Ridges.opposite(facet.vertices(), corner)),
              slides);
        }
      }
    }
    if (!fitted.isEmpty()) {
      cutter.smooth();
    }
  }
}
