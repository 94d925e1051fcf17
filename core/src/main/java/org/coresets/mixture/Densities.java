package org.coresets.mixture;

import java.util.Arrays;

/** The E-step: components in the form in which rows are scored. Thread-safe. */
final class Densities {
  private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

  private final CellLayout layout;
  private final int count;
  private final double[] logShares;

  /** The log density of a row with no entries, before its dense cells count. */
  private final double[] biases;

  /** The log of the greatest density of the numeric cells, or 0 for counts. */
  private final double[] logPeaks;

  /** For each dense cell: a Gaussian's mean, and the factor of the square or else of the cell. */
  private final double[][] centres;

  private final double[][] factors;
  private final InverseFactor[] inverses;

  /** An entry of value x adds x (linear + x quadratic). */
  private final double[][] linear;

  private final double[][] quadratic;

  Densities(CellLayout layout, Components components) {
    this.layout = layout;
    count = components.count();
    logShares = new double[count];
    biases = new double[count];
    logPeaks = new double[count];
    centres = new double[count][ColumnLoops.padded(layout.dense.length)];
    factors = new double[count][centres[0].length];
    inverses = new InverseFactor[layout.shape.isFull() ? count : 0];
    linear = new double[count][layout.schema.slots];
    quadratic = new double[count][layout.schema.slots];
    for (int c = 0; c < count; c++) {
      logShares[c] = Math.log(components.shares[c]);
      if (layout.shape.isGaussian()) {
        prepareGaussian(c, components.means[c], components.covariances[c]);
      } else {
        prepareLinear(c, components.means[c]);
      }
      prepareNominal(c, components.means[c]);
    }
  }

  private void prepareGaussian(int c, double[] means, double[] covariance) {
    int numeric = layout.schema.numeric.length;
    logPeaks[c] = -0.5 * numeric * LOG_TWO_PI;
    if (layout.shape.isFull()) {
      inverses[c] = InverseFactor.of(covariance, numeric);
      logPeaks[c] -= 0.5 * inverses[c].logDeterminant;
    } else {
      for (int j = 0; j < numeric; j++) {
        logPeaks[c] -= 0.5 * Math.log(covariance[j]);
        quadratic[c][j] = -0.5 / covariance[j];
        if (!layout.isDense(j)) {
          linear[c][j] = means[j] / covariance[j];
          biases[c] -= 0.5 * means[j] * linear[c][j];
        }
      }
    }
    biases[c] += logPeaks[c];
    for (int place = 0; place < layout.dense.length; place++) {
      centres[c][place] = means[layout.dense[place]];
      factors[c][place] = quadratic[c][layout.dense[place]];
    }
  }

  private void prepareLinear(int c, double[] means) {
    Family family = layout.shape.family();
    for (int j = 0; j < layout.schema.numeric.length; j++) {
      if (family == Family.EXPONENTIAL) {
        linear[c][j] = -1 / means[j];
        logPeaks[c] -= Math.log(means[j]);
      } else {
        linear[c][j] = Math.log(means[j]);
        biases[c] -= family == Family.POISSON ? means[j] : 0;
      }
    }
    biases[c] += logPeaks[c];
    for (int place = 0; place < layout.dense.length; place++) {
      factors[c][place] = linear[c][layout.dense[place]];
    }
  }

  private void prepareNominal(int c, double[] probabilities) {
    for (int column : layout.schema.nominal) {
      int first = layout.schema.firstSlots[column];
      double logFirst = Math.log(probabilities[first]);
      biases[c] += logFirst;
      for (int value = 1; value < layout.schema.values[column]; value++) {
        linear[c][first + value] = Math.log(probabilities[first + value]) - logFirst;
      }
    }
  }

  CellLayout layout() {
    return layout;
  }

  double logShare(int component) {
    return logShares[component];
  }

  double logPeak(int component) {
    return logPeaks[component];
  }

  /** Fills the workspace's scores and memberships. */
  void expect(Slab slab, Workspace space) {
    int dense = layout.dense.length;
    for (int c = 0; c < count; c++) {
      double[] score = space.scores[c];
      Arrays.fill(score, logShares[c] + biases[c]);
      if (layout.shape.isFull()) {
        addFull(c, slab, space);
      } else if (layout.shape.isGaussian()) {
        for (int j = 0; j < dense; j += 2) {
          ColumnLoops.addTwoSquares(slab.columns, centres[c], factors[c], j, score, slab.size);
        }
      } else {
        ColumnLoops.addProducts(slab.columns, factors[c], dense, score, slab.size);
      }
    }
    if (slab.starts[slab.size] > 0) {
      int c = 0;
      for (; !layout.hasSquaredEntries() && c + 4 <= count; c += 4) {
        addLinearEntriesToFour(c, slab, space.scores);
      }
      for (; c < count; c++) {
        addEntries(c, slab, space.scores[c]);
      }
    }
    space.normalize(count, slab.size);
  }

  private void addFull(int c, Slab slab, Workspace space) {
    double[][] inverse = inverses[c].rows;
    Arrays.fill(space.sum, 0);
    for (int a = 0; a < inverse.length; a++) {
      ColumnLoops.centre(slab.columns[a], centres[c][a], space.centred[a], slab.size);
      ColumnLoops.addProducts(space.centred, inverse[a], a + 1, space.sum, slab.size);
      ColumnLoops.drainHalfSquares(space.sum, space.scores[c], slab.size);
    }
  }

  private void addEntries(int c, Slab slab, double[] score) {
    double[] slopes = linear[c];
    double[] curves = quadratic[c];
    int entries = slab.starts[slab.size];
    for (int entry = 0; entry < entries; entry++) {
      int slot = slab.slots[entry];
      double value = slab.values[entry];
      score[slab.owners[entry]] += value * (slopes[slot] + value * curves[slot]);
    }
  }

  /** Four components at once, so that an addition need not wait for the one before it. */
  private void addLinearEntriesToFour(int first, Slab slab, double[][] scores) {
    double[] a = linear[first];
    double[] b = linear[first + 1];
    double[] c = linear[first + 2];
    double[] d = linear[first + 3];
    int entry = 0;
    for (int i = 0; i < slab.size; i++) {
      double sumA = scores[first][i];
      double sumB = scores[first + 1][i];
      double sumC = scores[first + 2][i];
      double sumD = scores[first + 3][i];
      for (int end = slab.starts[i + 1]; entry < end; entry++) {
        int slot = slab.slots[entry];
        double value = slab.values[entry];
        sumA += value * a[slot];
        sumB += value * b[slot];
        sumC += value * c[slot];
        sumD += value * d[slot];
      }
      scores[first][i] = sumA;
      scores[first + 1][i] = sumB;
      scores[first + 2][i] = sumC;
      scores[first + 3][i] = sumD;
    }
  }

  /** One row's log density under one component. */
  double logDensity(int c, CellLayout.Cells cells) {
    double sum = biases[c] + cells.constant;
    for (int entry = 0; entry < cells.entries; entry++) {
      int slot = cells.slots[entry];
      sum += cells.values[entry] * (linear[c][slot] + cells.values[entry] * quadratic[c][slot]);
    }
    double[] dense = cells.dense;
    for (int a = 0; a < dense.length; a++) {
      if (layout.shape.isFull()) {
        double whitened = 0;
        for (int b = 0; b <= a; b++) {
          whitened += inverses[c].rows[a][b] * (dense[b] - centres[c][b]);
        }
        sum -= 0.5 * whitened * whitened;
      } else {
        double gap = dense[a] - centres[c][a];
        sum += factors[c][a] * gap * (layout.shape.isGaussian() ? gap : 1);
      }
    }
    return Math.max(sum, -Double.MAX_VALUE);
  }
}
