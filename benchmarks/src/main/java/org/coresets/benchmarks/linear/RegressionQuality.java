package org.coresets.benchmarks.linear;

import static org.coresets.benchmarks.linear.LinearSets.RUN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.coresets.Coreset;
import org.coresets.Sampler;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.encoding.Scaling;
import org.coresets.regression.LeastSquares;
import org.coresets.regression.LinearModel;
import org.coresets.regression.RegressionMethod;
import org.coresets.regression.RegressionObjective;
import org.coresets.run.Run;
import org.coresets.weka.internal.linear.HostRegressor;
import org.coresets.weka.internal.rows.Columns;
import weka.classifiers.Classifier;
import weka.classifiers.meta.CoresetLinearRegression;
import weka.core.Instance;
import weka.core.Instances;

/** The squared error on all rows of a fit to 2,000, over the least that there is. */
public final class RegressionQuality {
  private static final int SIZE = 2000;
  private static final int[] EXTRA_TARGETS = {0, 1};

  private RegressionQuality() {}

  public static void run(DataFolder folder) throws Exception {
    Table table =
        new Table("data", "problem", "calibrated", "leverage", "deterministic", "uniform");
    for (String name : LinearSets.regressionNames(folder)) {
      Instances data = LinearSets.withClass(folder, name);
      CheckedRows points = LinearSets.points(data, Columns.predictors(data), Scaling.RANGE);
      // Only the default method depends on the problem.
      List<Sampler> others =
          Stream.of(RegressionMethod.LEVERAGE, RegressionMethod.UNIFORM)
              .map(
                  method ->
                      RegressionObjective.create().withMethod(method).samplerOf(points, SIZE, RUN))
              .toList();
      Coreset fixed =
          RegressionObjective.create()
              .withMethod(RegressionMethod.DETERMINISTIC)
              .summarize(points, SIZE, RUN);
      for (Problem problem : Problem.values()) {
        Sampler calibrated = problem.objective().samplerOf(points, SIZE, RUN);
        double best = problem.cost(points, points);
        List<String> cells = new ArrayList<>(List.of(name, problem.title));
        for (Sampler sampler : List.of(calibrated, others.get(0), others.get(1))) {
          cells.add(
              LinearSets.ratios(
                  best,
                  seed ->
                      problem.cost(
                          points,
                          sampler.draw(SIZE, Run.seeded(seed)).scaledTo(points.size()).rows())));
        }
        cells.add(4, LinearSets.ratio(problem.cost(points, fixed.rows()) / best));
        table.row(cells.toArray());
      }
    }
  }

  /** The Weka scheme against LinearRegression on all rows. */
  public static void inWeka(DataFolder folder) throws Exception {
    Table table =
        new Table("data", "LinearRegression", "CoresetLinearRegression", "faster", "squared error");
    for (String name : LinearSets.regressionNames(folder)) {
      Instances data = LinearSets.withClass(folder, name);
      Measure.Timed<Classifier> peer =
          Measure.once(() -> trained(HostRegressor.linearRegression(), data));
      List<Classifier> models = new ArrayList<>();
      double seconds =
          Measure.median(
              Measure.overSeeds(
                  seed -> {
                    CoresetLinearRegression scheme = new CoresetLinearRegression();
                    scheme.setSize(SIZE);
                    scheme.setSeed(seed);
                    return Measure.once(() -> models.add(trained(scheme, data))).seconds();
                  }));
      table.row(
          name,
          Table.seconds(peer.seconds()),
          Table.seconds(seconds),
          Table.times(peer.seconds(), seconds),
          LinearSets.ratios(
              squaredError(peer.result(), data), seed -> squaredError(models.get(seed - 1), data)));
    }
  }

  private static Classifier trained(Classifier classifier, Instances data) throws Exception {
    classifier.buildClassifier(data);
    return classifier;
  }

  private static double squaredError(Classifier model, Instances data) throws Exception {
    double sum = 0;
    for (Instance row : data) {
      sum += Math.pow(model.classifyInstance(row) - row.classValue(), 2);
    }
    return sum;
  }

  private enum Problem {
    PLAIN("least squares", 0, false),
    RIDGE("ridge 10", 10, false),
    SEVERAL("3 targets", 0, true);

    private final String title;
    private final double ridge;
    private final boolean several;

    Problem(String title, double ridge, boolean several) {
      this.title = title;
      this.ridge = ridge;
      this.several = several;
    }

    private int[] extraTargets() {
      return several ? EXTRA_TARGETS : new int[0];
    }

    RegressionObjective objective() {
      return RegressionObjective.create().withRidge(ridge).withExtraTargets(extraTargets());
    }

    /** The penalised error on all rows of the fit to some. */
    double cost(CheckedRows all, Rows some) {
      LinearModel model =
          LeastSquares.create().withRidge(ridge).withExtraTargets(extraTargets()).fit(some, RUN);
      return model.cost(all, RUN)
          + ridge * Arrays.stream(model.coefficients(0)).map(b -> b * b).sum();
    }
  }
}
