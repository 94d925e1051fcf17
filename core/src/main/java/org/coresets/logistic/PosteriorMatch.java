package org.coresets.logistic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.internal.calibration.Calibration;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.spectral.Scatter;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Fits a sample's weights to the posterior of all rows. At that posterior's mode the sample gets
 * their gradient, which fixes the means, and if it has rows enough their Hessian, which fixes the
 * deviations. Both are measured in white coordinates.
 */
final class PosteriorMatch implements Sampler {
  /** With fewer rows to adjust, the weights would move too far. */
  private static final int LEAST_ROWS_PER_SUM = 3;

  /** What a relative error of the Hessian, or of the total weight, counts in deviations. */
  private static final double RELATIVE = 3;

  private static final double EVEN_PART = 0.15;
  private static final double PENALTY = 1e-3;

  private final Sampler sampler;
  private final CheckedRows rows;
  private final LogPosterior posterior;
  private final Laplace laplace;
  private final double[] gradient;

  /** With the pilot method, the posterior of all rows is the pilot. */
  PosteriorMatch(LogisticObjective objective, CheckedRows rows, int size, Run run) {
    this.rows = rows;
    posterior = LogPosterior.of(rows, objective.ridge(), run);
    laplace = Laplace.of(posterior, rows, objective.ridge(), run.step(-1));
    gradient = posterior.ofRows(laplace.mode, run).gradient[0];
    sampler =
        objective.method() == LogisticMethod.PILOT
            ? new RareValues(
                rows, scores(run), ClassLabels.of(rows, run).shuffledStrata(run.step(0)))
            : objective.sampler(rows, size, run);
  }

  /**
   * Equal parts go to how far a row moves the mode, to the square of that, which makes sure of the
   * few rows that decide a rare column, and to its share of the Hessian.
   */
  private double[] scores(Run run) {
    double[] curvatures = new double[rows.size()];
    double[] squares =
        posterior.influences(
            laplace.mode, laplace.leverage(run.step(-2)), curvatures, run.stage("Scoring rows"));
    double[] scores = new double[rows.size()];
    Arrays.fill(scores, EVEN_PART / rows.totalWeight());
    for (double[] part :
        List.of(Arrays.stream(squares).map(Math::sqrt).toArray(), squares, curvatures)) {
      double total = WeightedDraws.total(rows, part);
      Vectors.addTo(scores, part, total > 1e-200 ? 1 / total : 0);
    }
    return scores;
  }

  @Override
  public Coreset draw(int size, Run run) {
    Coreset drawn = sampler.draw(size, run);
    int[] indices = drawn.indices();
    double[] weights = drawn.weights();
    // A row that was certain to be kept stands for itself alone.
    int[] open =
        IntStream.range(0, indices.length)
            .filter(k -> weights[k] != rows.weight(indices[k]))
            .toArray();
    int parameters = posterior.parameters();
    int allSums = (parameters + 1) * (parameters + 2) / 2;
    boolean curved = allSums <= Math.min(Calibration.MOST_SUMS, open.length / LEAST_ROWS_PER_SUM);
    double[] wanted = sums(gradient, curved ? laplace.curvature : null, rows.totalWeight());
    double[][] terms = new double[open.length][];
    for (int k = 0, a = 0; k < indices.length; k++) {
      run.stopIfInterrupted();
      double[] own = sums(indices[k], curved);
      if (a < open.length && open[a] == k) {
        terms[a++] = Vectors.times(own, weights[k] / rows.weight(indices[k]));
      } else {
        Vectors.addTo(wanted, own, -1);
      }
    }
    double[] factors = Calibration.factors(terms, wanted, PENALTY, run);
    for (int a = 0; a < open.length; a++) {
      weights[open[a]] *= factors[a];
    }
    return Coreset.of(rows, indices, weights);
  }

  private double[] sums(int row, boolean curved) {
    return sums(
        posterior.ofRows(laplace.mode, row, row + 1).gradient[0],
        curved ? posterior.curvature(laplace.mode, row, row + 1) : null,
        rows.weight(row));
  }

  private double[] sums(double[] gradient, @Nullable Scatter curvature, double weight) {
    DoubleStream.Builder sums = DoubleStream.builder().add(RELATIVE * weight / rows.totalWeight());
    Arrays.stream(laplace.whiten(gradient)).forEach(sums);
    double[][] hessian = curvature == null ? new double[0][] : laplace.whiten(curvature);
    for (int p = 0; p < hessian.length; p++) {
      Arrays.stream(hessian[p], 0, p + 1).forEach(cell -> sums.add(RELATIVE * cell));
    }
    return sums.build().toArray();
  }
}
