package org.coresets.mixture;

import org.coresets.internal.parallel.Parallel;

/**
 * Each component's weighted sums over rows. A Gaussian's dense cells are measured from an origin
 * near its mean, so that a large offset cancels nothing.
 */
final class Moments {
  /** Most memberships are below this. Skipping them costs a row no more log-likelihood. */
  private static final double NEGLIGIBLE = 1e-6;

  private final CellLayout layout;
  private final double[][] origins;
  final double[] weights;

  /** The sums of membership times squared row weight, the latter as a share of the total. */
  final double[] squaredShares;

  final double[][] sums;

  /** As {@link Components#covariances}, with the lower triangle alone. */
  final double[][] products;

  double logLikelihood;

  Moments(CellLayout layout, double[][] origins) {
    this.layout = layout;
    this.origins = origins;
    int count = origins.length;
    weights = new double[count];
    squaredShares = new double[count];
    sums = new double[count][layout.schema.slots];
    products = new double[count][layout.shape.covarianceLength(layout.schema.numeric.length)];
  }

  double origin(int component, int slot) {
    return layout.shape.isGaussian() && layout.isDense(slot) ? origins[component][slot] : 0;
  }

  /** Adds a slab whose memberships are in the workspace. */
  void add(Slab slab, Workspace space, double totalWeight) {
    for (int c = 0; c < weights.length; c++) {
      int members = findMembers(space.memberships[c], slab.size, space.members);
      weigh(c, slab, space, members, 1 / totalWeight);
      if (layout.shape.isFull()) {
        addFull(c, slab, space, members);
      } else {
        for (int place = 0; place < layout.dense.length; place += 2) {
          addTwoColumns(c, slab, space, members, place);
        }
      }
      if (slab.starts[slab.size] > 0) {
        addEntries(c, slab, space, members);
      }
    }
  }

  private static int findMembers(double[] memberships, int rows, int[] members) {
    int count = 0;
    for (int i = 0; i < rows; i++) {
      members[count] = i;
      // The sign bit counts without a branch, which would be mispredicted.
      count += (int) (Double.doubleToRawLongBits(NEGLIGIBLE - memberships[i]) >>> 63);
    }
    return count;
  }

  private void weigh(int c, Slab slab, Workspace space, int members, double perTotal) {
    double[] memberships = space.memberships[c];
    double weight = 0;
    double squared = 0;
    for (int m = 0; m < members; m++) {
      int i = space.members[m];
      double part = memberships[i] * slab.weights[i];
      space.memberWeights[m] = part;
      weight += part;
      squared += part * perTotal * (slab.weights[i] * perTotal);
    }
    weights[c] += weight;
    squaredShares[c] += squared;
  }

  private void addTwoColumns(int c, Slab slab, Workspace space, int members, int place) {
    boolean pair = place + 1 < layout.dense.length;
    int slotA = layout.dense[place];
    int slotB = layout.dense[pair ? place + 1 : place];
    double[] a = slab.columns[place];
    double[] b = slab.columns[place + 1];
    double originA = origin(c, slotA);
    double originB = origin(c, slotB);
    double sumA = 0;
    double sumB = 0;
    double squaresA = 0;
    double squaresB = 0;
    for (int m = 0; m < members; m++) {
      int i = space.members[m];
      double gapA = a[i] - originA;
      double gapB = b[i] - originB;
      double partA = space.memberWeights[m] * gapA;
      double partB = space.memberWeights[m] * gapB;
      sumA += partA;
      sumB += partB;
      squaresA += partA * gapA;
      squaresB += partB * gapB;
    }
    addTo(c, slotA, sumA, squaresA);
    if (pair) {
      addTo(c, slotB, sumB, squaresB);
    }
  }

  private void addTo(int c, int slot, double sum, double squares) {
    sums[c][slot] += sum;
    if (slot < products[c].length && !layout.shape.isFull()) {
      products[c][slot] += squares;
    }
  }

  private void addEntries(int c, Slab slab, Workspace space, int members) {
    double[] totals = sums[c];
    double[] squares = products[c];
    int squaredSlots = layout.hasSquaredEntries() ? squares.length : 0;
    for (int m = 0; m < members; m++) {
      int i = space.members[m];
      double weight = space.memberWeights[m];
      for (int entry = slab.starts[i], end = slab.starts[i + 1]; entry < end; entry++) {
        int slot = slab.slots[entry];
        double part = weight * slab.values[entry];
        totals[slot] += part;
        if (slot < squaredSlots) {
          squares[slot] += part * slab.values[entry];
        }
      }
    }
  }

  private void addFull(int c, Slab slab, Workspace space, int members) {
    int size = layout.dense.length;
    double[] weighted = space.sum;
    for (int a = 0; a < size; a++) {
      double[] column = slab.columns[a];
      double[] centred = space.centred[a];
      double origin = origins[c][a];
      double sum = 0;
      for (int m = 0; m < members; m++) {
        centred[m] = column[space.members[m]] - origin;
        weighted[m] = centred[m] * space.memberWeights[m];
        sum += weighted[m];
      }
      sums[c][a] += sum;
      for (int b = 0; b <= a; b += ColumnLoops.STEP) {
        addFourDots(weighted, space.centred, b, members, products[c], a * size, a);
      }
    }
  }

  /** Four sums at once, so that an addition need not wait for the one before it. */
  private static void addFourDots(
      double[] x, double[][] columns, int first, int rows, double[] to, int offset, int last) {
    double[] a = columns[first];
    double[] b = columns[first + 1];
    double[] c = columns[first + 2];
    double[] d = columns[first + 3];
    double dotA = 0;
    double dotB = 0;
    double dotC = 0;
    double dotD = 0;
    for (int i = 0; i < rows; i++) {
      dotA += x[i] * a[i];
      dotB += x[i] * b[i];
      dotC += x[i] * c[i];
      dotD += x[i] * d[i];
    }
    double[] dots = {dotA, dotB, dotC, dotD};
    for (int j = first; j <= Math.min(last, first + 3); j++) {
      to[offset + j] += dots[j - first];
    }
  }

  Moments merge(Moments other) {
    Parallel.add(weights, other.weights);
    Parallel.add(squaredShares, other.squaredShares);
    for (int c = 0; c < weights.length; c++) {
      Parallel.add(sums[c], other.sums[c]);
      Parallel.add(products[c], other.products[c]);
    }
    logLikelihood += other.logLikelihood;
    return this;
  }
}
