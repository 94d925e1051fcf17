package org.coresets.weka.internal.classification;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.coresets.logistic.LogisticModel;
import org.coresets.logistic.LogisticPosterior;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.text.FeatureNames;
import org.coresets.weka.internal.text.TextTable;

/**
 * What is printed and saved of a posterior, in the user's units. Its arrays are laid out as {@link
 * CoefficientModel#coefficients}.
 */
public final class PosteriorTable implements Serializable {
  private static final long serialVersionUID = 1L;

  private final CoefficientModel mean;
  private final int draws;
  private final double[][] deviations;
  private final double[][] lowers;
  private final double[][] uppers;

  public PosteriorTable(Features features, LogisticPosterior posterior, double ridge) {
    mean = new CoefficientModel(features, withAllClasses(posterior.mean(), features), ridge);
    draws = posterior.draws().size();
    LogisticPosterior raw = posterior.inRawUnits(features.encoding());
    int[] present = mean.present();
    int[] shown = mean.shown();
    deviations = new double[shown.length + 1][present.length - 1];
    lowers = new double[shown.length + 1][present.length - 1];
    uppers = new double[shown.length + 1][present.length - 1];
    for (int i = 0; i <= shown.length; i++) {
      for (int k = 0; k < present.length - 1; k++) {
        LogisticPosterior.Marginal marginal =
            i == 0 ? raw.intercept(present[k]) : raw.coefficient(present[k], shown[i - 1]);
        deviations[i][k] = marginal.deviation();
        lowers[i][k] = marginal.lower();
        uppers[i][k] = marginal.upper();
      }
    }
  }

  /** A header can declare classes beyond the last that has rows. */
  private static LogisticModel withAllClasses(LogisticModel model, Features features) {
    double[][] coefficients = new double[features.header().numClasses()][];
    double[] intercepts = new double[coefficients.length];
    for (int k = 0; k < intercepts.length; k++) {
      coefficients[k] = model.hasClass(k) ? model.coefficients(k) : new double[model.columns()];
      intercepts[k] = model.hasClass(k) ? model.intercept(k) : Double.NEGATIVE_INFINITY;
    }
    return LogisticModel.of(coefficients, intercepts);
  }

  /** The model with the posterior means. */
  public CoefficientModel mean() {
    return mean;
  }

  public double[][] deviations() {
    return Arrays.stream(deviations).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public String toString() {
    double[][] means = mean.coefficients();
    List<String> headings = List.of("Mean", "Deviation", "2.5%", "97.5%");
    int[] shown = mean.shown();
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < means[0].length; k++) {
      TextTable table = new TextTable();
      table.addRow("Variable", headings.size(), headings::get);
      table.addRule();
      for (int row = 1; row <= means.length; row++) {
        int i = row % means.length;
        double[] cells = {means[i][k], deviations[i][k], lowers[i][k], uppers[i][k]};
        String name = i == 0 ? "Intercept" : FeatureNames.of(mean.features(), shown[i - 1]);
        table.addRow(name, cells.length, cell -> TextTable.number(cells[cell]));
      }
      String label = mean.features().header().classAttribute().value(mean.present()[k]);
      text.append("\nPosterior of class " + label + ", from " + draws + " draws...\n" + table);
    }
    return text.toString();
  }
}
