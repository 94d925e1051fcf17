package org.coresets.weka.internal.classification;

import java.util.Arrays;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.logistic.LogisticRegression;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.rows.InstanceRows;
import weka.core.Instances;

/**
 * A training set as points, encoded by the rows that have a class.
 *
 * @param points all rows, of which those without a class weigh 0
 * @param skipped the number of rows without a class
 */
public record TrainingPoints(Features features, Rows points, int skipped) {
  public static TrainingPoints of(Instances data, Scaling scaling, Run run) {
    return of(data, scaling, true, run);
  }

  /** The points of a linear model, for which the units matter only under a ridge. */
  public static TrainingPoints standardised(Instances data, double ridge, Run run) {
    return of(data, Scaling.STANDARD, ridge > LogisticRegression.DEFAULT_RIDGE, run);
  }

  private static TrainingPoints of(Instances data, Scaling scaling, boolean unitsMatter, Run run) {
    // Every pass asks for the classes, and reaching them through the instances is slow.
    double[] classes = data.attributeToDoubleArray(data.classIndex());
    Rows raw = InstanceRows.of(data).withLabels(classes);
    int skipped = (int) Arrays.stream(classes).filter(Double::isNaN).count();
    if (skipped == data.size()) {
      throw new IllegalArgumentException("The training data has no row with a class value");
    }
    if (skipped > 0) {
      raw =
          raw.withWeights(
              data.stream().mapToDouble(row -> row.classIsMissing() ? 0 : row.weight()).toArray());
    }
    EncodedData encoded =
        EncodedData.of(data, raw, Columns.predictors(data), scaling, unitsMatter, run);
    return new TrainingPoints(encoded.features(), encoded.points(), skipped);
  }

  /** A line on the rows without a class, if there were any. */
  public static String describeSkipped(long skipped) {
    return skipped == 0 ? "" : "Rows without a class, skipped: " + skipped + "\n";
  }
}
