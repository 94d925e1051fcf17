package org.coresets.mixture;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** Weighted EM on one set of rows. Thread-safe. */
final class Iterations {
  /** A component on fewer rows than this, beyond what its matrix needs, is narrow by chance. */
  private static final int FEW_ROWS = 5;

  /** Writes a slab's memberships into the workspace. */
  interface Memberships {
    void write(Slab slab, Workspace space);
  }

  private final Slabs slabs;
  private final Estimator estimator;
  private final CellLayout layout;
  private final double totalWeight;

  Iterations(CheckedRows rows, Estimator estimator) {
    this.estimator = estimator;
    layout = estimator.layout;
    slabs = Slabs.cached(layout, rows);
    totalWeight = rows.totalWeight();
  }

  Slabs slabs() {
    return slabs;
  }

  /** Iterates until one iteration changes the log-likelihood by less than the tolerance. */
  PartialMixture run(PartialMixture start, int most, double tolerance, Run run) {
    PartialMixture fit = start;
    for (int done = 0; done < most && Math.abs(fit.gain()) > tolerance; done++) {
      run.report((double) done / most);
      fit = step(fit, run.step(0));
    }
    run.report(1);
    return fit;
  }

  private PartialMixture step(PartialMixture fit, Run run) {
    Components before = fit.components();
    Densities densities = new Densities(layout, before);
    Moments moments =
        slabs.reduce(
            run,
            before.count(),
            () -> new Moments(layout, before.means),
            (slab, space, sums) -> {
              densities.expect(slab, space);
              sums.logLikelihood += logLikelihood(slab, space);
              sums.add(slab, space, totalWeight);
            },
            Moments::merge);
    return new PartialMixture(
        estimator.maximize(moments),
        moments.logLikelihood,
        moments.logLikelihood - chanceGain(moments, densities),
        moments.logLikelihood - fit.logLikelihood(),
        penalty(moments));
  }

  /** Per unit of weight. */
  double logLikelihood(Components components, Run run) {
    Densities densities = new Densities(layout, components);
    Slabs.Visitor<double[]> adding =
        (slab, space, sum) -> {
          densities.expect(slab, space);
          sum[0] += logLikelihood(slab, space);
        };
    return slabs.reduce(run, components.count(), () -> new double[1], adding, Parallel::add)[0];
  }

  private double logLikelihood(Slab slab, Workspace space) {
    double sum = 0;
    for (int i = 0; i < slab.size; i++) {
      sum += slab.weights[i] / totalWeight * space.logDensity(slab, i);
    }
    return sum;
  }

  private double chanceGain(Moments moments, Densities densities) {
    int fewRows = FEW_ROWS + (layout.shape.isFull() ? layout.dense.length : 0);
    double gain = 0;
    for (int c = 0; c < moments.weights.length; c++) {
      double share = moments.weights[c] / totalWeight;
      if (share * share < fewRows * moments.squaredShares[c]) {
        gain += share * Math.max(0, densities.logPeak(c) - estimator.broadLogPeak());
      }
    }
    return gain;
  }

  /**
   * BIC for a weighted sample. Fitting a parameter to noise gains in proportion to the weight of
   * the rows that it rests on, so each component is charged at the mean weight of its own rows.
   */
  private double penalty(Moments moments) {
    double rowShares = 0;
    for (int c = 0; c < moments.weights.length; c++) {
      if (moments.weights[c] > 0) {
        rowShares += moments.squaredShares[c] / (moments.weights[c] / totalWeight);
      }
    }
    double effectiveRows = 1 / ColumnLoops.sum(moments.squaredShares);
    return 0.5 * layout.schema.parameters(layout.shape) * rowShares * Math.log(effectiveRows + 1);
  }

  /** The M-step for given memberships, about origins near the components' means. */
  Components estimate(Memberships memberships, double[][] origins, Run run) {
    return estimator.maximize(moments(memberships, origins, run));
  }

  /** The same where no origins are known; Gaussians take a pass to find them. */
  Components estimate(Memberships memberships, int count, Run run) {
    double[][] origins = new double[count][];
    Arrays.setAll(origins, c -> estimator.facts.means());
    if (layout.shape.isGaussian()) {
      Moments rough = moments(memberships, origins, run);
      for (int c = 0; c < count; c++) {
        for (int slot : layout.dense) {
          origins[c][slot] += rough.weights[c] > 0 ? rough.sums[c][slot] / rough.weights[c] : 0;
        }
      }
    }
    return estimate(memberships, origins, run);
  }

  private Moments moments(Memberships memberships, double[][] origins, Run run) {
    return slabs.reduce(
        run,
        origins.length,
        () -> new Moments(layout, origins),
        (slab, space, sums) -> {
          memberships.write(slab, space);
          sums.add(slab, space, totalWeight);
        },
        Moments::merge);
  }
}
