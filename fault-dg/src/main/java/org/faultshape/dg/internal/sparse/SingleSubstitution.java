package org.faultshape.dg.internal.sparse;

/** Solves for one load. Memory bounds its speed, so plain loops over four columns suffice. */
final class SingleSubstitution extends Substitution<double[]> {
  private final double[][][] factor;
  private final double[] load;
  private final double[] solution;

  /** The load and the solution have an entry for each position of their selections. */
  SingleSubstitution(
      Analysis analysis,
      double[][][] factor,
      Selection loaded,
      double[] load,
      Selection wanted,
      double[] solution) {
    super(analysis, loaded, wanted);
    this.factor = factor;
    this.load = load;
    this.solution = solution;
  }

  @Override
  double[] newValues(Front front) {
    return new double[front.pivots.to()];
  }

  @Override
  void load(int position, double[] values, int localIndex) {
    values[localIndex] = load[position];
  }

  @Override
  void passUp(double[] child, int[] inParent, double[] parent) {
    for (int i = 0; i < inParent.length; i++) {
      parent[inParent[i]] += child[i];
    }
  }

  @Override
  void forward(Front front, double[] x) {
    double[][] columns = factor[front.id];
    for (int end = front.pivots.to(); end > front.pivots.from(); end -= 4) {
      int start = Math.max(end - 4, front.pivots.from());
      int shared = end - start == 4 ? start : 0;
      for (int j = end - 1; j >= start; j--) {
        double[] column = columns[j];
        double solved = x[j] / column[j];
        x[j] = solved;
        for (int i = shared; i < j; i++) {
          x[i] -= column[i] * solved;
        }
      }
      if (shared > 0) {
        subtractFourColumns(columns, start, x);
      }
    }
  }

  private static void subtractFourColumns(double[][] columns, int j, double[] x) {
    double[] a = columns[j], b = columns[j + 1], c = columns[j + 2], d = columns[j + 3];
    double xa = x[j], xb = x[j + 1], xc = x[j + 2], xd = x[j + 3];
    for (int i = 0; i < j; i++) {
      x[i] -= a[i] * xa + b[i] * xb + c[i] * xc + d[i] * xd;
    }
  }

  @Override
  void passDown(double[] parent, int[] inParent, double[] child) {
    for (int i = 0; i < inParent.length; i++) {
      child[i] = parent[inParent[i]];
    }
  }

  @Override
  void backward(Front front, double[] x) {
    double[][] columns = factor[front.id];
    for (int start = front.pivots.from(); start < front.pivots.to(); start += 4) {
      int end = Math.min(start + 4, front.pivots.to());
      int shared = end - start == 4 ? start : 0;
      if (shared > 0) {
        subtractFourProducts(columns, start, x);
      }
      for (int j = start; j < end; j++) {
        double[] column = columns[j];
        double rest = x[j];
        for (int i = shared; i < j; i++) {
          rest -= column[i] * x[i];
        }
        x[j] = rest / column[j];
      }
    }
  }

  private static void subtractFourProducts(double[][] columns, int j, double[] x) {
    double[] a = columns[j], b = columns[j + 1], c = columns[j + 2], d = columns[j + 3];
    double xa = 0, xb = 0, xc = 0, xd = 0;
    for (int i = 0; i < j; i++) {
      xa += a[i] * x[i];
      xb += b[i] * x[i];
      xc += c[i] * x[i];
      xd += d[i] * x[i];
    }
    x[j] -= xa;
    x[j + 1] -= xb;
    x[j + 2] -= xc;
    x[j + 3] -= xd;
  }

  @Override
  void store(int position, double[] values, int localIndex) {
    solution[position] = values[localIndex];
  }
}
