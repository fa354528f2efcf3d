package org.faultshape.dg.internal.sparse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.faultshape.core.internal.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * One solve: forward from the loaded fronts up to the root, then backward down to the wanted ones.
 * Other subtrees are never visited (Gilbert, 1994).
 *
 * @param <V> the values of a front's unknowns
 */
abstract class Substitution<V> {
  /** The entries of the factor that pay for waking another thread. */
  private static final long PARALLEL_WORK = 200_000;

  private final Analysis analysis;
  private final Selection loaded;
  private final Selection wanted;

  /** The result of the forward sweep in each front, for as long as it is needed. */
  private final List<@Nullable V> pending;

  Substitution(Analysis analysis, Selection loaded, Selection wanted) {
    this.analysis = analysis;
    this.loaded = loaded;
    this.wanted = wanted;
    pending = new ArrayList<>(Collections.nCopies(analysis.fronts().size(), null));
  }

  /** Zeros for the unknowns of a front. */
  abstract V newValues(Front front);

  /** Enters the load at {@code position} of the loaded selection. */
  abstract void load(int position, V values, int localIndex);

  /** Moves the values on a child's boundary into the sums of its parent. */
  abstract void passUp(V child, int[] inParent, V parent);

  abstract void forward(Front front, V values);

  /** Sets the values on a child's boundary to those of its parent. */
  abstract void passDown(V parent, int[] inParent, V child);

  abstract void backward(Front front, V values);

  /** Records the solution at {@code position} of the wanted selection. */
  abstract void store(int position, V values, int localIndex);

  final void run() {
    Front root = analysis.root();
    forEachChild(root, loaded, this::sweepUp);
    V nothing = newValues(root);
    forEachChild(root, wanted, child -> sweepDown(child, nothing));
  }

  private void sweepUp(Front front) {
    forEachChild(front, loaded, this::sweepUp);
    V values = newValues(front);
    loaded.forEachIn(front, (position, local) -> load(position, values, local));
    for (Front child : front.children) {
      V below = pending.get(child.id);
      if (below != null) {
        passUp(below, child.unknownsInParent(analysis.blockSize()), values);
        pending.set(child.id, wanted.reaches(child) ? below : null);
      }
    }
    forward(front, values);
    pending.set(front.id, values);
  }

  private void sweepDown(Front front, V parent) {
    V kept = pending.set(front.id, null);
    V values = kept == null ? newValues(front) : kept;
    passDown(parent, front.unknownsInParent(analysis.blockSize()), values);
    backward(front, values);
    wanted.forEachIn(front, (position, local) -> store(position, values, local));
    forEachChild(front, wanted, child -> sweepDown(child, values));
  }

  private static void forEachChild(Front front, Selection selection, Consumer<Front> action) {
    List<Front> reached = new ArrayList<>(front.children.size());
    for (Front child : front.children) {
      if (selection.reaches(child)) {
        reached.add(child);
      }
    }
    Parallel.forEach(
        reached.size(), selection.work(front) > PARALLEL_WORK, c -> action.accept(reached.get(c)));
  }
}
