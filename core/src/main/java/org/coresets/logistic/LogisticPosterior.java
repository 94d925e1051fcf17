package org.coresets.logistic;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.coresets.encoding.Encoding;
import org.coresets.internal.dense.Vectors;

/**
 * Draws from the posterior of a logistic model. Read the {@link #warnings} before you trust them.
 * Immutable and thread-safe.
 */
public final class LogisticPosterior {
  private static final double TAIL = 0.025;

  /**
   * The posterior of one parameter.
   *
   * @param mean the mean of the draws
   * @param deviation their standard deviation
   * @param lower the start of the central 95% interval
   * @param upper its end
   */
  public record Marginal(double mean, double deviation, double lower, double upper) {}

  private final LogisticModel[] draws;
  private final String[] warnings;

  LogisticPosterior(LogisticModel[] draws, String[] warnings) {
    this.draws = draws;
    this.warnings = warnings;
  }

  /** The draws, one chain after another. Their classes end with the last that has rows. */
  public List<LogisticModel> draws() {
    return List.of(draws);
  }

  /** The model with the mean of each parameter. */
  public LogisticModel mean() {
    double[][] coefficients = new double[draws[0].classes()][draws[0].columns()];
    double[] intercepts = new double[coefficients.length];
    for (LogisticModel draw : draws) {
      ClassVectors.add(coefficients, 1.0 / draws.length, draw.hyperplanes().coefficients);
      Vectors.addTo(intercepts, draw.hyperplanes().intercepts, 1.0 / draws.length);
    }
    return LogisticModel.of(coefficients, intercepts);
  }

  /** The posterior predictive probability of each class: its mean over the draws. */
  public double[] probabilities(double[] point) {
    double[] mean = new double[draws[0].classes()];
    for (LogisticModel draw : draws) {
      Vectors.addTo(mean, draw.probabilities(point), 1.0 / draws.length);
    }
    return mean;
  }

  /** The posterior of a class's coefficient for a column. */
  public Marginal coefficient(int label, int column) {
    return marginal(label, draw -> draw.hyperplanes().coefficients[label][column]);
  }

  /** The posterior of a class's intercept. */
  public Marginal intercept(int label) {
    return marginal(label, draw -> draw.intercept(label));
  }

  private Marginal marginal(int label, ToDoubleFunction<LogisticModel> parameter) {
    if (!draws[0].hasClass(label)) {
      throw new IllegalArgumentException("No row had the class " + label);
    }
    double[] sorted = Arrays.stream(draws).mapToDouble(parameter).sorted().toArray();
    double mean = Arrays.stream(sorted).average().orElseThrow();
    double squares = Arrays.stream(sorted).map(value -> (value - mean) * (value - mean)).sum();
    int tail = (int) (TAIL * sorted.length);
    return new Marginal(
        mean,
        Math.sqrt(squares / (sorted.length - 1)),
        sorted[tail],
        sorted[sorted.length - 1 - tail]);
  }

  /** These draws, each {@linkplain LogisticModel#inRawUnits in raw units}. */
  public LogisticPosterior inRawUnits(Encoding encoding) {
    return new LogisticPosterior(
        Arrays.stream(draws).map(draw -> draw.inRawUnits(encoding)).toArray(LogisticModel[]::new),
        warnings);
  }

  /**
   * What the checks found, each with its remedy: weights far below 1, chains that have not
   * converged, coefficients that only a very wide prior bounds, or a summary whose posterior is not
   * that of its source. Empty if they found nothing, which is no proof.
   */
  public List<String> warnings() {
    return List.of(warnings);
  }
}
