package org.coresets.logistic;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.coresets.Sampler;
import org.coresets.Strata;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.calibration.Calibration;
import org.coresets.internal.check.Require;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.classify.Origin;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.rows.PerRow;
import org.coresets.internal.spectral.Leverage;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * One pilot round: a model, fitted on a small weighted sample, that rates any row. It lets data
 * that is not in memory be summarised in passes.
 *
 * <p>Draw a sample with {@link #firstSampler}. Then, {@link #ROUNDS} times: fit a scorer to the
 * sample, and draw the next one with its {@link #sampler}. The last sample is the coreset; the
 * others have {@link #sampleSize} rows. Immutable and thread-safe. The serial form is for sending
 * to workers, and not for keeping.
 */
final class PilotScorer implements Serializable {
  /** The number of rounds. A measured heuristic. */
  static final int ROUNDS = 3;

  /** The number of layers within each class. */
  static final int LAYERS = 64;

  private static final long serialVersionUID = 1L;
  private static final double TOLERANCE = 1e-4;
  private static final int MOST_STEPS = 40;
  private static final int LEAST_SAMPLE = 2000;

  /** The least ridge for each unit of weight. It keeps a sample that separates from misleading. */
  static final double LEAST_RIDGE = 1e-7;

  /** The shares of influence, curvature, loss, leverage and its root. A measured heuristic. */
  private static final double[] SHARES = {0.5, 0.2, 0.1, 0.1, 0.1};

  /** No row claims more than so many places, so that a poor model cannot crowd out the rest. */
  private static final double MOST_PLACES = 2;

  private static final double RELEVANT_PROBABILITY = 1e-4;

  /**
   * A row's importance.
   *
   * @param score above 0, per unit of weight; weight times score sums to about 1 over the data
   * @param layer the row's margin as a number below {@link #LAYERS}; its group is its class
   */
  record Rating(double score, int layer) {}

  private final double ridge;
  private final int size;
  private final Smoothing smoothing;
  private final Hyperplanes model;
  private final Origin origin;
  private final double[][] point;
  private final int[] present;
  private final Leverage spread;
  private final Leverage[] uncertainties;
  private final double[] factors = new double[SHARES.length];
  private final double leastScore;

  /** Rates rows under a point, at or near which the loss of a sample was evaluated last. */
  PilotScorer(LogLoss loss, double[][] point, double ridge, int size, Run run) {
    this.point = point;
    this.ridge = ridge;
    this.size = size;
    smoothing = loss.smoothing();
    Design design = loss.design();
    double weight = design.totalWeight();
    model = loss.hyperplanes(point);
    origin = design.origin();
    present = loss.present();
    SplittableRandom random = run.step(1).random();
    spread = design.factored(i -> 1, c -> 1e-7 * weight * design.variance(c)).leverage(random);
    uncertainties =
        Arrays.stream(loss.blocks(1e-12 * weight, run.step(2)))
            .limit(present.length)
            .map(block -> block.leverage(random))
            .toArray(Leverage[]::new);
    leastScore = 0.01 / weight;
    double[] terms = new double[SHARES.length];
    double[] probabilities = new double[present.length];
    for (int i = 0; i < design.size(); i++) {
      measure(design.row(i), loss.slot(i), probabilities, terms);
      Vectors.addTo(factors, terms, design.weight(i));
    }
    Arrays.setAll(factors, t -> factors[t] > 1e-200 ? SHARES[t] / factors[t] : 0);
  }

  /** The first round towards a coreset of so many rows, fitted on a weighted sample. */
  static PilotScorer fit(Rows sample, Smoothing smoothing, double ridge, int size, Run run) {
    return fit(sample, smoothing, ridge, size, null, run);
  }

  private static PilotScorer fit(
      Rows sample,
      Smoothing smoothing,
      double ridge,
      int size,
      @Nullable Hyperplanes earlier,
      Run run) {
    double least = LEAST_RIDGE * ClassLabels.labelled(sample, run).totalWeight();
    LogLoss loss = LogLoss.of(sample, 0, Math.max(ridge, least), smoothing, run);
    double[][] point =
        Newton.minimize(loss, loss.start(earlier), TOLERANCE, MOST_STEPS, run.step(0));
    return new PilotScorer(loss, point, ridge, size, run);
  }

  /** The rows to fit a pilot on: enough for a fair model, however small the coreset. */
  static int sampleSize(int coresetSize) {
    return Math.max(coresetSize, LEAST_SAMPLE);
  }

  /** Small classes get more than their share of the first sample. */
  static double[] firstScores(CheckedRows rows, ClassLabels labels) {
    double[] scores = new double[rows.size()];
    Arrays.setAll(scores, i -> 1 / Math.sqrt(labels.weight(labels.of(i))));
    return scores;
  }

  /** Draws the first pilot's sample from labelled rows. Small classes get more than their share. */
  static Sampler firstSampler(CheckedRows rows, Run run) {
    ClassLabels labels = ClassLabels.of(rows, run);
    return new RareValues(rows, firstScores(rows, labels), labels.shuffledStrata(run));
  }

  /** Draws labelled rows in proportion to weight times score, evenly across classes and layers. */
  Sampler sampler(CheckedRows rows, Run run) {
    double[] scores = new double[rows.size()];
    Strata strata = rateAll(rows, ClassLabels.of(rows, run), scores, run);
    return new RareValues(rows, scores, strata);
  }

  /**
   * The sampler, with weights under which its draws have the gradient of all rows at this model,
   * unless the model has too many parameters for that.
   */
  Sampler matchingGradient(Sampler sampler, CheckedRows rows, ClassLabels labels, Run run) {
    boolean matchable =
        point.length > 0
            && point.length == present.length - 1
            && (long) point.length * origin.width() <= Calibration.MOST_SUMS
            && Arrays.equals(present, labels.present());
    return matchable
        ? new GradientMatch(sampler, rows, labels, origin, point, smoothing, run)
        : sampler;
  }

  /** The next round, fitted on the sample that this round's ratings drew. */
  PilotScorer next(Rows sample, Run run) {
    return fit(sample, smoothing, ridge, size, model, run);
  }

  /** Writes every row's score, and returns the strata to draw across. */
  Strata rateAll(CheckedRows rows, ClassLabels labels, double[] scores, Run run) {
    int[] strata = new int[rows.size()];
    PerRow.forEach(
        rows,
        run,
        (i, row) -> {
          Rating rating = rate(row, labels.of(i), rows.weight(i));
          scores[i] = rating.score();
          strata[i] = labels.of(i) * LAYERS + rating.layer();
        });
    return new Strata(strata, labels.count(), LAYERS);
  }

  /** Rates a row of the given class and weight. */
  Rating rate(Row row, int label, double weight) {
    double most = MOST_PLACES / size / weight;
    int slot = Arrays.binarySearch(present, label);
    if (slot < 0) {
      return new Rating(Math.min(most, Require.LARGEST_MAGNITUDE), 0);
    }
    double[] terms = new double[SHARES.length];
    double loss = measure(origin.move(row, row.scratch()), slot, new double[present.length], terms);
    double score = leastScore;
    for (int t = 0; t < terms.length; t++) {
      score += factors[t] * terms[t];
    }
    // Layers are even in the root of the residual, as most scores are.
    int layer = (int) (LAYERS * Math.sqrt(loss / (1 / smoothing.sharpness() + loss)));
    return new Rating(Math.min(score, most), Math.min(layer, LAYERS - 1));
  }

  /** Writes the terms that {@link #SHARES} mixes, and returns the row's loss. */
  private double measure(Row moved, int slot, double[] probabilities, double[] terms) {
    double loss = smoothing.predict(point, moved, slot, probabilities);
    double influence = 0;
    double curvature = 0;
    for (int k = 0; k < uncertainties.length; k++) {
      double p = probabilities[k];
      if (k == slot || p > RELEVANT_PROBABILITY || uncertainties.length == 1) {
        double uncertainty = uncertainties[k].of(moved);
        double residual = k == slot ? 1 - p : p;
        influence += residual * residual * uncertainty;
        curvature += p * (1 - p) * uncertainty;
      }
    }
    terms[0] = Math.sqrt(influence);
    terms[1] = curvature;
    terms[2] = loss;
    terms[3] = spread.of(moved);
    terms[4] = Math.sqrt(terms[3]);
    return loss;
  }
}
