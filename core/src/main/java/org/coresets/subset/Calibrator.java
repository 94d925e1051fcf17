package org.coresets.subset;

import java.util.Arrays;
import org.coresets.internal.check.Require;

/**
 * Corrects the probabilities of a model that was trained on a subset, whose class shares and
 * difficulty are not the data's. A class's new probability is in proportion to {@code exp(shift) *
 * (old + floor)^power}. The model's own choice stays the likeliest class, unless the held-out rows
 * showed that the corrected one is clearly better. Immutable.
 */
public final class Calibrator {
  static final Calibrator NONE = new Calibrator(new double[0]);

  static final int FLOOR = 0;
  static final int POWER = 1;
  static final int OVERRULES = 2;
  static final int SHIFTS = 3;

  /** The old answer's share in one that was levelled, which settles the tie and keeps the order. */
  private static final double TIE_BREAK = 1e-6;

  private final double[] parameters;

  private Calibrator(double[] parameters) {
    this.parameters = parameters;
  }

  /** <em>For adapters.</em> The calibrator with these {@linkplain #parameters parameters}. */
  public static Calibrator of(double[] parameters) {
    if (parameters.length > 0
        && !(parameters.length > SHIFTS
            && parameters[FLOOR] > 0
            && Arrays.stream(parameters).allMatch(Double::isFinite))) {
      throw new IllegalArgumentException(
          "These are not a calibrator's parameters: " + Arrays.toString(parameters));
    }
    return new Calibrator(parameters.clone());
  }

  /**
   * <em>For adapters.</em> For saving: the floor, the power, 1 if it may overrule the model, and
   * each class's shift. Empty if nothing is corrected.
   */
  public double[] parameters() {
    return parameters.clone();
  }

  /** The corrected answer, in a new array. All zeros mean "no answer", and stay as they are. */
  public double[] apply(double[] answer) {
    double[] corrected = answer.clone();
    if (parameters.length == 0 || !isDistribution(answer)) {
      return corrected;
    }
    Require.columns(parameters.length - SHIFTS, answer.length, "The answer");
    for (int label = 0; label < answer.length; label++) {
      corrected[label] =
          parameters[POWER] * Math.log(answer[label] + parameters[FLOOR])
              + parameters[SHIFTS + label];
    }
    normalize(corrected);
    if (parameters[OVERRULES] == 0 && greatest(corrected) != greatest(answer)) {
      level(corrected, answer);
    }
    return corrected;
  }

  /**
   * The least change that makes the old choice the likeliest: it shares with the classes above it.
   */
  private static void level(double[] corrected, double[] answer) {
    int choice = greatest(answer);
    double[] ascending = corrected.clone();
    Arrays.sort(ascending);
    double level = corrected[choice];
    for (int pooled = 1;
        pooled < ascending.length && ascending[ascending.length - pooled] > level;
        pooled++) {
      level += (ascending[ascending.length - pooled] - level) / (pooled + 1);
    }
    double total = Arrays.stream(answer).sum();
    for (int label = 0; label < corrected.length; label++) {
      double levelled = label == choice ? level : Math.min(corrected[label], level);
      corrected[label] = (1 - TIE_BREAK) * levelled + TIE_BREAK * answer[label] / total;
    }
  }

  /** This calibrator, free to make another class the likeliest. */
  Calibrator overruling() {
    double[] changed = parameters();
    if (changed.length > 0) {
      changed[OVERRULES] = 1;
    }
    return new Calibrator(changed);
  }

  static boolean isDistribution(double[] answer) {
    double sum = 0;
    for (double probability : answer) {
      sum += probability >= 0 ? probability : Double.NaN;
    }
    return sum > 0 && Double.isFinite(sum);
  }

  /** Turns logits into probabilities. */
  static void normalize(double[] logits) {
    double greatest = logits[greatest(logits)];
    double sum = 0;
    for (int label = 0; label < logits.length; label++) {
      logits[label] = Math.exp(logits[label] - greatest);
      sum += logits[label];
    }
    for (int label = 0; label < logits.length; label++) {
      logits[label] /= sum;
    }
  }

  /** The first of the greatest entries. */
  static int greatest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }
}
