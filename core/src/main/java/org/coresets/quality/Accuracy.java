package org.coresets.quality;

import java.io.Serializable;
import java.util.Arrays;
import org.coresets.data.Rows;

/**
 * How well weighted rows stood in for the data. A candidate's distortion is the ratio of its two
 * costs, the larger over the smaller, so 1 is perfect.
 *
 * @param worstDistortion the greatest distortion among the candidates
 * @param typicalDistortion their median
 * @param effectiveSize (Σw)² / Σw²: the number of rows if the weights are equal, and else fewer
 */
public record Accuracy(double worstDistortion, double typicalDistortion, double effectiveSize)
    implements Serializable {
  private static final long serialVersionUID = 1L;

  static Accuracy of(Rows sample, Costs onSample, Costs onData) {
    double[] distortions = new double[onData.candidates()];
    Arrays.setAll(distortions, c -> distortion(onSample.total(c), onData.total(c)));
    Arrays.sort(distortions);
    int last = distortions.length - 1;
    double median = (distortions[last / 2] + distortions[(last + 1) / 2]) / 2;
    return new Accuracy(distortions[last], median, effectiveSize(sample));
  }

  static Accuracy perfect(Rows rows) {
    return new Accuracy(1, 1, effectiveSize(rows));
  }

  static double distortion(double one, double other) {
    return one == other ? 1 : Math.max(one, other) / Math.min(one, other);
  }

  /** These figures with one more distortion, which counts for the worst alone. */
  Accuracy including(double distortion) {
    return new Accuracy(Math.max(worstDistortion, distortion), typicalDistortion, effectiveSize);
  }

  private static double effectiveSize(Rows rows) {
    double total = 0;
    for (int i = 0; i < rows.size(); i++) {
      total += rows.weight(i);
    }
    double squares = 0;
    for (int i = 0; i < rows.size(); i++) {
      double share = rows.weight(i) / total;
      squares += share * share;
    }
    return 1 / squares;
  }

  /** The worst distortion less 1: the figure that an epsilon bounds. */
  public double worstError() {
    return worstDistortion - 1;
  }

  /** The typical distortion less 1. */
  public double typicalError() {
    return typicalDistortion - 1;
  }
}
