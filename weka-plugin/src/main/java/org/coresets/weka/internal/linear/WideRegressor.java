package org.coresets.weka.internal.linear;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.coresets.encoding.Encoding;
import org.coresets.regression.LinearModel;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.text.FeatureNames;
import org.coresets.weka.internal.text.TextTable;
import weka.core.Instance;

/**
 * The core's linear model, for data so wide that LinearRegression's dense matrices would not do.
 */
public final class WideRegressor implements Regressor {
  private static final long serialVersionUID = 1L;
  private static final int PRINTED_TERMS = 50;

  private final Features features;
  private final LinearModel model;

  /** A model of standardised points. */
  public WideRegressor(Features features, LinearModel model) {
    this.features = features;
    this.model = model;
  }

  @Override
  public double predict(Instance instance) {
    return model.predict(features.of(instance), 0);
  }

  @Override
  public String toString() {
    double[] standardised = model.coefficients(0);
    Encoding encoding = features.encoding();
    TextTable table = new TextTable();
    IntStream.range(0, standardised.length)
        .boxed()
        .sorted(Comparator.comparingDouble(f -> -Math.abs(standardised[f])))
        .limit(PRINTED_TERMS)
        .forEach(
            f ->
                table.addRow(
                    FeatureNames.of(features, f),
                    1,
                    cell -> TextTable.number(standardised[f] * encoding.scale(f))));
    double intercept =
        model.intercept(0)
            - IntStream.range(0, standardised.length)
                .mapToDouble(f -> standardised[f] * encoding.scale(f) * encoding.shift(f))
                .sum();
    table.addRow("Intercept", 1, cell -> TextTable.number(intercept));
    return "\nLinear model of %s: the %d strongest of %d coefficients\n\n%s"
        .formatted(
            features.header().classAttribute().name(), PRINTED_TERMS, standardised.length, table);
  }
}
