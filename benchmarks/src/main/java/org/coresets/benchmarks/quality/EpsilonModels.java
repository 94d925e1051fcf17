package org.coresets.benchmarks.quality;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.Solution;
import org.coresets.benchmarks.support.DataFolder;
import org.coresets.benchmarks.support.Measure;
import org.coresets.benchmarks.support.Table;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.quality.Summarizer;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.EncodedData;
import weka.core.Instances;

/** Does epsilon cover the fitted model, for other objectives and data than it was tuned on? */
public final class EpsilonModels {
  private static final int SEEDS = 20;
  private static final int FRESH_CANDIDATES = 3;
  private static final Run RUN = Run.seeded(0).withWarnings(warning -> {});

  /**
   * @param label the column to predict; empty to use the numeric columns alone
   */
  private record Problem(String set, ObjectiveType type, int k, String label, double epsilon) {
    Rows rows(DataFolder folder) throws IOException {
      Instances data = folder.load(set);
      if (!label.isEmpty()) {
        data.setClassIndex(
            label.equals("last") ? data.numAttributes() - 1 : data.attribute(label).index());
        data.deleteWithMissingClass();
      }
      List<ColumnKind> kinds = label.isEmpty() ? Columns.amounts(data) : Columns.predictors(data);
      Scaling scaling = type == ObjectiveType.LEAST_SQUARES ? Scaling.RANGE : type.scaling(false);
      return CheckedRows.of(EncodedData.of(data, kinds, scaling, RUN).points(), RUN).copy();
    }
  }

  private static final List<Problem> PROBLEMS =
      List.of(
          new Problem("skin", ObjectiveType.K_MEANS, 20, "", 0.05),
          new Problem("flights", ObjectiveType.K_MEANS, 10, "", 0.02),
          new Problem("batting-counts", ObjectiveType.K_MEANS, 50, "", 0.05),
          new Problem("diamonds", ObjectiveType.K_MEDIAN, 10, "", 0.02),
          new Problem("skin", ObjectiveType.GAUSSIAN, 10, "", 0.02),
          new Problem("batting-counts", ObjectiveType.POISSON, 10, "", 0.02),
          new Problem("adult", ObjectiveType.LOGISTIC, 0, "last", 0.05),
          new Problem("skin", ObjectiveType.LOGISTIC, 0, "last", 0.02),
          new Problem("diamonds", ObjectiveType.LEAST_SQUARES, 0, "last", 0.02),
          new Problem("batting-counts", ObjectiveType.LEAST_SQUARES, 0, "last", 0.05),
          new Problem("batting-counts", ObjectiveType.SUBSPACE, 5, "", 0.02),
          new Problem("flights", ObjectiveType.SUBSPACE, 3, "", 0.05));

  private EpsilonModels() {}

  public static void run(DataFolder folder) throws IOException {
    Table table =
        new Table(
            "objective",
            "k",
            "data",
            "epsilon",
            "model within",
            "its worst error",
            "candidates within",
            "size, median",
            "size, largest");
    String only = System.getProperty("objectives", "");
    for (Problem problem : PROBLEMS) {
      boolean wanted = only.isEmpty() || List.of(only.split(",", -1)).contains(problem.type.id());
      if (wanted && !folder.present(problem.set).isEmpty()) {
        addRow(table, problem, problem.rows(folder));
      }
    }
  }

  private static void addRow(Table table, Problem problem, Rows rows) {
    MeasurableObjective objective = (MeasurableObjective) problem.type.create(problem.k);
    double[] sizes = new double[SEEDS];
    double[] ofModel = new double[SEEDS];
    double[] ofCandidates = new double[SEEDS];
    for (int seed = 0; seed < SEEDS; seed++) {
      Coreset coreset =
          Summarizer.of(objective)
              .withEpsilon(problem.epsilon)
              .summarize(rows, RUN.step(seed))
              .coreset();
      CheckedRows summary = objective.check(coreset.rows(), RUN).copy();
      Run other = RUN.step(-1 - seed);
      ToDoubleFunction<Solution> error =
          solution ->
              Math.expm1(
                  Math.abs(Math.log(solution.cost(rows, RUN) / solution.cost(summary, RUN))));
      sizes[seed] = summary.size();
      ofModel[seed] = error.applyAsDouble(objective.trialFits(summary, other).get(0));
      ofCandidates[seed] =
          IntStream.range(0, FRESH_CANDIDATES)
              .mapToObj(c -> objective.candidate(summary, other.step(c)))
              .mapToDouble(error)
              .max()
              .orElseThrow();
    }
    table.row(
        problem.type.id(),
        problem.k > 0 ? problem.k : "",
        problem.set,
        problem.epsilon,
        within(ofModel, problem.epsilon),
        Table.fixed(Measure.max(ofModel), 3),
        within(ofCandidates, problem.epsilon),
        Table.fixed(Measure.median(sizes), 0),
        Table.fixed(Measure.max(sizes), 0));
  }

  private static String within(double[] errors, double epsilon) {
    return Arrays.stream(errors).filter(error -> error <= epsilon).count() + " of " + SEEDS;
  }
}
