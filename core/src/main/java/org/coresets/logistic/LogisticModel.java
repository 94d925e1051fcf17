package org.coresets.logistic;

import java.io.Serializable;
import java.util.Arrays;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.Encoding;
import org.coresets.internal.check.Require;
import org.coresets.internal.classify.ClassLabels;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.rows.LabelledRows;
import org.coresets.internal.rows.SingleRow;
import org.coresets.run.Run;

/**
 * A multinomial logistic model: class k has a probability in proportion to exp(intercept(k) +
 * coefficients(k) · x). Immutable and thread-safe. As a {@link Solution}, a row costs its log loss.
 */
public final class LogisticModel implements Solution, Serializable {
  private static final long serialVersionUID = 1L;

  /** The loss of a row whose class had no training rows, at the least normal probability. */
  private static final double UNSEEN_CLASS_LOSS = -Math.log(Double.MIN_NORMAL);

  private final double[][] coefficients;
  private final double[] intercepts;

  private LogisticModel(double[][] coefficients, double[] intercepts) {
    this.coefficients = coefficients;
    this.intercepts = intercepts;
  }

  LogisticModel(Hyperplanes fitted) {
    this(fitted.coefficients, fitted.intercepts);
  }

  Hyperplanes hyperplanes() {
    return new Hyperplanes(coefficients, intercepts);
  }

  /**
   * A model with the given parameters, which are copied.
   *
   * @param coefficients for each class, one for each column
   * @param intercepts one for each class; negative infinity rules a class out
   */
  public static LogisticModel of(double[][] coefficients, double[] intercepts) {
    if (coefficients.length != intercepts.length
        || !Double.isFinite(Arrays.stream(intercepts).max().orElse(Double.NaN))
        || !Arrays.stream(coefficients)
            .flatMapToDouble(Arrays::stream)
            .allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("Each class needs an intercept and finite coefficients");
    }
    for (double[] ofClass : coefficients) {
      Require.columns(coefficients[0].length, ofClass.length, "A class");
    }
    return new LogisticModel(Vectors.copy(coefficients), intercepts.clone());
  }

  /** The number of classes, with those that had no rows. */
  public int classes() {
    return intercepts.length;
  }

  /** The number of columns. */
  public int columns() {
    return coefficients[0].length;
  }

  /** Whether the class had training rows. If not, its probability is 0 everywhere. */
  public boolean hasClass(int label) {
    return label >= 0 && label < intercepts.length && intercepts[label] != Double.NEGATIVE_INFINITY;
  }

  /** A class's coefficient for each column. The solver holds the last class's at 0. */
  public double[] coefficients(int label) {
    return coefficients[label].clone();
  }

  /** A class's intercept; negative infinity if it had no rows. */
  public double intercept(int label) {
    return intercepts[label];
  }

  /** The sum of the squared coefficients, which the ridge multiplies. */
  public double squaredNorm() {
    return Arrays.stream(coefficients).flatMapToDouble(Arrays::stream).map(b -> b * b).sum();
  }

  /** The probability of each class. */
  public double[] probabilities(double[] point) {
    return probabilities(new Row().wrap(point));
  }

  /** The probability of each class. */
  public double[] probabilities(Row row) {
    SingleRow.checkWidth(row, columns());
    double[] probabilities = new double[classes()];
    Softmax.apply(logits(row, probabilities), 0);
    if (Double.isNaN(probabilities[0])) {
      throw new IllegalArgumentException("The row has a value that is missing or too large");
    }
    return probabilities;
  }

  private double[] logits(Row row, double[] into) {
    for (int k = 0; k < into.length; k++) {
      into[k] = intercepts[k] + row.dot(coefficients[k]);
    }
    return into;
  }

  /**
   * This model of an encoding's points, as one of the same features before they are shifted and
   * scaled: numbers in the user's units, and indicators of 0 or 1.
   */
  public LogisticModel inRawUnits(Encoding encoding) {
    Require.columns(columns(), encoding.features(), "The encoding");
    double[][] raw = new double[classes()][columns()];
    double[] rawIntercepts = intercepts.clone();
    for (int k = 0; k < raw.length; k++) {
      for (int feature = 0; feature < columns(); feature++) {
        raw[k][feature] = coefficients[k][feature] * encoding.scale(feature);
        rawIntercepts[k] -= raw[k][feature] * encoding.shift(feature);
      }
    }
    return new LogisticModel(raw, rawIntercepts);
  }

  /** Each row's log loss; 0 for a row without a class. */
  @Override
  public double[] rowCosts(CheckedRows rows, Run run) {
    return rowCosts(ClassLoss.LOGISTIC, rows, run);
  }

  /** The weighted sum of the costs of the rows that have a label. */
  @Override
  public double cost(Rows rows, Run run) {
    return LabelledRows.areAllMissing(rows) ? 0 : Solution.super.cost(new LabelledRows(rows), run);
  }

  double[] rowCosts(ClassLoss loss, CheckedRows rows, Run run) {
    Require.columns(columns(), rows.columns(), "The data");
    double[] losses = new double[rows.size()];
    Parallel.forBlocks(
        run,
        losses.length,
        (from, to) -> {
          Row row = new Row();
          double[] logits = new double[classes()];
          for (int i = from; i < to; i++) {
            if (!Double.isNaN(rows.label(i))) {
              int label = ClassLabels.read(rows, i);
              rows.read(i, row);
              losses[i] = hasClass(label) ? loss.of(logits(row, logits), label) : UNSEEN_CLASS_LOSS;
            }
          }
        });
    return losses;
  }
}
