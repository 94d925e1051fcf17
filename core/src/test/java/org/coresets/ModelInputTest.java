package org.coresets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coresets.cvm.CoreVectorSolver;
import org.coresets.cvm.Kernel;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.logistic.LogisticModel;
import org.coresets.logistic.LogisticObjective;
import org.coresets.logistic.LogisticRegression;
import org.coresets.quality.QualityReport;
import org.coresets.regression.LeastSquares;
import org.coresets.regression.LinearModel;
import org.coresets.regression.RegressionObjective;
import org.coresets.run.Run;
import org.coresets.subspace.Nmf;
import org.coresets.subspace.ProjectiveClustering;
import org.coresets.subspace.Subspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What models and solvers make of rows that are unusual or wrong. */
class ModelInputTest {
  private static final Run RUN = Run.seeded(1);
  private static final Rows ROWS =
      Rows.of(new double[][] {{0, 1}, {1, 2}, {5, 3}, {6, 5}})
          .withLabels(new double[] {0, 0, 1, 1});

  static Stream<Consumer<Row>> predictions() {
    LinearModel linear = LeastSquares.create().fit(ROWS, RUN);
    return Stream.of(
        LogisticRegression.create().withRidge(1).fit(ROWS, RUN)::probabilities,
        CoreVectorSolver.of(Kernel.gaussian(1)).fit(ROWS, RUN)::votes,
        row -> linear.predict(row, 0),
        Subspace.fit(ROWS, 1, RUN)::project,
        KMeans.of(2).fit(ROWS, RUN)::nearest,
        Nmf.of(1).fit(ROWS, RUN)::transform,
        ProjectiveClustering.of(1, 1).fit(ROWS, RUN)::nearest);
  }

  @ParameterizedTest
  @MethodSource("predictions")
  void aBadRowIsRefusedWithItsCause(Consumer<Row> predict) {
    for (int index : new int[] {-1, 2}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> predict.accept(new Row().wrap(new int[] {index}, new double[] {1})))
          .withMessageContaining("the index " + index);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> predict.accept(new Row().wrap(new double[3])))
        .withMessageContaining("3 columns");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> predict.accept(new Row().wrap(new double[] {1, Double.NaN})))
        .withMessageMatching(".*(NaN|missing).*");
  }

  @Test
  void theCellsOfRowsWithoutALabelAreNeverRead() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] cells = new double[600][];
    double[] labels = new double[cells.length];
    Arrays.setAll(cells, i -> new double[] {i % 2 + random.nextGaussian()});
    Arrays.setAll(labels, i -> i == 7 ? Double.NaN : i % 2);
    double[][] holed = cells.clone();
    holed[7] = new double[] {Double.NaN};
    Rows clean = Rows.of(cells).withLabels(labels);
    Rows rows = Rows.of(holed).withLabels(labels);

    LogisticModel logistic =
        LogisticRegression.create().fit(LogisticObjective.create().summarize(rows, 100, RUN), RUN);
    assertThat(logistic.cost(rows, RUN)).isPositive().isEqualTo(logistic.cost(clean, RUN));
    LinearModel linear =
        LeastSquares.create().fit(RegressionObjective.create().summarize(rows, 100, RUN), RUN);
    assertThat(linear.cost(rows, RUN)).isPositive().isEqualTo(linear.cost(clean, RUN));
  }

  @Test
  void aBadClassIsRefusedEvenWhereAllRowsWouldBeKept() {
    Rows rows = ROWS.withLabels(new double[] {0, 0.5, 1, 1});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LogisticObjective.create().summarize(rows, 10, RUN))
        .withMessageContaining("The class of row 1 is 0.5");
    assertThat(
            LogisticObjective.create()
                .summarize(rows.withWeights(new double[] {1, 0, 1, 1}), 10, RUN)
                .indices())
        .containsExactly(0, 2, 3);
  }

  @Test
  void aReportRefusesAnImpossibleEpsilon() {
    KMeansObjective objective = KMeansObjective.of(1);
    QualityReport report = QualityReport.measure(objective, objective.summarize(ROWS, 2, RUN), RUN);
    assertThat(report.withEpsilon(0.1).epsilon()).hasValue(0.1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> report.withEpsilon(Double.NaN))
        .withMessageContaining("Epsilon");
  }
}
