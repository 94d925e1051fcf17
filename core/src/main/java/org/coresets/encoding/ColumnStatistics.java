package org.coresets.encoding;

import java.util.Arrays;
import org.coresets.internal.check.Require;

/** The range and weighted moments of one raw column, and the weight of each nominal value. */
public final class ColumnStatistics {
  long count;
  long missingCount;
  double weight;
  double missingWeight;
  double min = Double.POSITIVE_INFINITY;
  double max = Double.NEGATIVE_INFINITY;

  /** The sums are of offsets from the first value, so that a large offset cancels nothing. */
  double reference;

  double sum;
  double sumOfSquares;
  double[] valueWeights = new double[0];

  ColumnStatistics() {}

  /** Adds a cell. Returns false, and adds nothing, if its value cannot be computed with. */
  boolean addNumber(double value, double cellWeight) {
    if (!(value >= min && value <= max)) {
      if (Double.isNaN(value)) {
        missingCount++;
        missingWeight += cellWeight;
        return true;
      }
      if (!Require.isUsable(value)) {
        return false;
      }
      reference = count == 0 ? value : reference;
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    double offset = value - reference;
    count++;
    weight += cellWeight;
    sum += cellWeight * offset;
    sumOfSquares += cellWeight * offset * offset;
    return true;
  }

  /**
   * Adds four cells if all lie within the range so far, as nearly all do.
   *
   * @param weights the four weights, and then their sum
   */
  boolean addKnown(double a, double b, double c, double d, double[] weights) {
    double low = min;
    double high = max;
    if (!(a >= low && a <= high && b >= low && b <= high)
        || !(c >= low && c <= high && d >= low && d <= high)) {
      return false;
    }
    double offsetA = a - reference;
    double offsetB = b - reference;
    double offsetC = c - reference;
    double offsetD = d - reference;
    double weightedA = weights[0] * offsetA;
    double weightedB = weights[1] * offsetB;
    double weightedC = weights[2] * offsetC;
    double weightedD = weights[3] * offsetD;
    count += 4;
    weight += weights[4];
    sum += (weightedA + weightedB) + (weightedC + weightedD);
    sumOfSquares +=
        (weightedA * offsetA + weightedB * offsetB) + (weightedC * offsetC + weightedD * offsetD);
    return true;
  }

  /** Counts a nominal value, besides {@link #addNumber}. */
  void addValue(int index, double cellWeight) {
    if (index >= valueWeights.length) {
      valueWeights = Arrays.copyOf(valueWeights, Math.max(index + 1, 2 * valueWeights.length));
    }
    valueWeights[index] += cellWeight;
  }

  void merge(ColumnStatistics other) {
    reference = count == 0 ? other.reference : reference;
    double shift = other.reference - reference;
    sumOfSquares += other.sumOfSquares + shift * (2 * other.sum + other.weight * shift);
    sum += other.sum + other.weight * shift;
    count += other.count;
    missingCount += other.missingCount;
    weight += other.weight;
    missingWeight += other.missingWeight;
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
    for (int index = other.values() - 1; index >= 0; index--) {
      addValue(index, other.valueWeights[index]);
    }
  }

  ColumnStatistics renumbered(int[] newIndices) {
    ColumnStatistics renumbered = new ColumnStatistics();
    for (int index = 0; index < values(); index++) {
      if (valueWeights[index] > 0) {
        renumbered.addValue(newIndices[index], valueWeights[index]);
        renumbered.addNumber(newIndices[index], valueWeights[index]);
      }
    }
    renumbered.count = count;
    renumbered.missingCount = missingCount;
    renumbered.missingWeight = missingWeight;
    return renumbered;
  }

  /** The least value; NaN if all cells are missing. */
  public double min() {
    return count == 0 ? Double.NaN : min;
  }

  /** The greatest value; NaN if all cells are missing. */
  public double max() {
    return count == 0 ? Double.NaN : max;
  }

  /** The weighted mean of the cells that are present; NaN if none is. */
  public double mean() {
    return count == 0 ? Double.NaN : Math.max(min, Math.min(max, reference + sum / weight));
  }

  /** The weighted variance of the cells that are present; NaN if none is. */
  public double variance() {
    double meanOffset = sum / weight;
    return Math.max(0, sumOfSquares / weight - meanOffset * meanOffset);
  }

  /** The weight of the rows in which the cell is present. */
  public double presentWeight() {
    return weight;
  }

  /** The weight of the rows in which the cell is missing. */
  public double missingWeight() {
    return missingWeight;
  }

  /** One more than the greatest nominal index seen; 0 for a numeric column. */
  public int values() {
    return valueWeights.length == 0 ? 0 : (int) max + 1;
  }

  /** The weight of a nominal value. */
  public double valueWeight(int index) {
    return index < values() ? valueWeights[index] : 0;
  }

  /** The first of the heaviest nominal values. */
  public int mode() {
    int mode = 0;
    for (int index = 1; index < values(); index++) {
      mode = valueWeights[index] > valueWeights[mode] ? index : mode;
    }
    return mode;
  }
}
