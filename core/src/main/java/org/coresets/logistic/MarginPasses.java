package org.coresets.logistic;

import java.util.Arrays;
import org.coresets.Importance;
import org.coresets.Strata;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.classify.Origin;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** One run of a {@link MarginSolver}. */
final class MarginPasses {
  private static final int MOST_PASSES = 30;
  private static final double WORTHWHILE_GAIN = 1e-3;
  private static final double SHARPENING = 3;
  private static final double NEGLIGIBLE_GAIN = 1e-10;
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_STEPS = 60;

  /** As a share of the objective. A step that a stiffer spring held back proves nothing. */
  private static final double USUAL_STIFFNESS = 1e-4;

  private final CheckedRows rows;
  private final ClassLoss kind;
  private final double ridge;
  private final int size;
  private final Run run;
  private final ClassLabels labels;
  private final int[] present;
  private final Origin origin;
  private final double[] scores;
  private final int[] layers;
  private long rowsExchanged;

  /** The sums of one pass: the smoothed loss with its gradient, and the true loss. */
  private record Sums(Slope smoothed, double exact) {
    Sums add(Sums other) {
      return new Sums(smoothed.add(other.smoothed), exact + other.exact);
    }
  }

  MarginPasses(CheckedRows rows, ClassLoss kind, double ridge, int size, Run run) {
    this.rows = rows;
    this.kind = kind;
    this.ridge = ridge;
    this.size = size;
    this.run = run;
    labels = ClassLabels.of(rows, run);
    present = labels.present();
    Require.atLeast(present.length, size, "With a row for each class, the size");
    origin = Origin.of(rows);
    scores = PilotScorer.firstScores(rows, labels);
    layers = new int[rows.size()];
  }

  MarginFit solve() {
    Smoothing smoothing = kind.pilotSmoothing();
    LogLoss summary = draw(labels.shuffledStrata(run.step(0)), smoothing, run.step(1));
    double[][] anchor = summary.start(null);
    Slope slope = summary.sums(anchor, run.step(1));
    LogisticModel best = new LogisticModel(summary.hyperplanes(anchor));
    double least = Double.POSITIVE_INFINITY;
    // Steps are judged by the smoothed objective, which is what they minimise.
    double merit = Double.POSITIVE_INFINITY;
    double stiffness = USUAL_STIFFNESS;
    for (int pass = 2; ; pass++) {
      Run step = run.step(pass);
      summary.tilt(
          anchor, slope, stiffness * Math.min(merit, slope.value() + rows.totalWeight()), step);
      double[][] point = Newton.minimize(summary, anchor, TOLERANCE, MOST_STEPS, step);
      boolean free = stiffness <= USUAL_STIFFNESS;
      Smoothing next =
          kind == ClassLoss.HINGE && free
              ? new Smoothing(1, smoothing.sharpness() * SHARPENING)
              : smoothing;
      Sums sums =
          pass(
              new PilotScorer(summary, point, ridge, size, step),
              point,
              next,
              step.stage("Pass " + pass));
      LogisticModel model = new LogisticModel(summary.hyperplanes(point));
      double penalty = ridge * model.squaredNorm();
      if (sums.exact + penalty < least) {
        best = model;
        least = sums.exact + penalty;
      }
      double gain = merit - (sums.smoothed.value() + penalty);
      boolean flat =
          Math.abs(gain) <= WORTHWHILE_GAIN * least + NEGLIGIBLE_GAIN * rows.totalWeight();
      if ((free && flat) || pass == MOST_PASSES) {
        return new MarginFit(best, least, pass, rowsExchanged);
      }
      if (gain > 0 || flat) {
        anchor = point;
        merit = sums.smoothed.value() + penalty;
        slope = sums.smoothed;
        smoothing = next;
        stiffness /= 10;
      } else {
        stiffness = Math.max(30 * stiffness, USUAL_STIFFNESS);
      }
      summary = draw(new Strata(layers, labels.count(), PilotScorer.LAYERS), smoothing, step);
    }
  }

  private LogLoss draw(Strata strata, Smoothing smoothing, Run step) {
    Rows sample =
        size >= rows.size()
            ? rows
            : Importance.stratified(rows, scores, strata).draw(size, step).rows();
    CheckedRows checked = CheckedRows.of(sample, step);
    rowsExchanged += checked.size();
    return new LogLoss(
        new Design(checked, origin, step),
        ClassLabels.of(checked, step),
        labels.count(),
        ridge,
        smoothing);
  }

  /** Rates every row and sums its loss, in one reading. */
  private Sums pass(PilotScorer scorer, double[][] point, Smoothing smoothing, Run step) {
    Parallel.Partial<Sums> block =
        (from, to) -> {
          Slope slope = new Slope(ClassVectors.times(0, point));
          double exact = 0;
          double[] p = new double[present.length];
          Row row = new Row();
          Row moved = new Row();
          for (int i = from; i < to; i++) {
            rows.read(i, row);
            PilotScorer.Rating rating = scorer.rate(row, labels.of(i), rows.weight(i));
            scores[i] = rating.score();
            layers[i] = labels.of(i) * PilotScorer.LAYERS + rating.layer();
            int slot = Arrays.binarySearch(present, labels.of(i));
            origin.move(row, moved);
            exact += rows.weight(i) * kind.of(Smoothing.scores(point, moved, p), slot);
            slope.add(moved, slot, rows.weight(i), smoothing.predict(point, moved, slot, p), p);
          }
          return new Sums(slope, exact);
        };
    return Parallel.reduce(step, rows.size(), block, Sums::add);
  }
}
