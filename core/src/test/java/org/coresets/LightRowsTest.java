package org.coresets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.cvm.CoreVectorSolver;
import org.coresets.cvm.Kernel;
import org.coresets.data.Rows;
import org.coresets.logistic.BayesianLogisticRegression;
import org.coresets.logistic.ClassLoss;
import org.coresets.logistic.LogisticObjective;
import org.coresets.logistic.LogisticRegression;
import org.coresets.logistic.MarginSolver;
import org.coresets.quality.Summarizer;
import org.coresets.regression.LeastSquares;
import org.coresets.regression.RegressionObjective;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A penalty is weighed against the sum of the weights, so weights that sum to 1 get a warning. */
class LightRowsTest {
  private static final int ROWS = 400;

  private static List<String> warnings(BiConsumer<Rows, Run> solver, double weight) {
    double[][] cells = TestData.skewed(1, ROWS, 2, 0);
    double[] labels = IntStream.range(0, ROWS).mapToDouble(i -> i % 2).toArray();
    double[] weights = DoubleStream.generate(() -> weight).limit(ROWS).toArray();
    List<String> warnings = new ArrayList<>();
    solver.accept(
        Rows.of(cells).withLabels(labels).withWeights(weights),
        Run.seeded(1).withWarnings(warnings::add));
    return warnings;
  }

  static Stream<BiConsumer<Rows, Run>> penalised() {
    LogisticRegression logistic = LogisticRegression.create().withRidge(1);
    LeastSquares squares = LeastSquares.create().withRidge(1);
    return Stream.of(
        logistic::fit,
        squares::fit,
        (rows, run) ->
            logistic.fit(
                Summarizer.of(LogisticObjective.create().withRidge(1))
                    .withSize(50)
                    .summarize(rows, run)
                    .coreset(),
                run),
        (rows, run) ->
            squares.fit(
                Summarizer.of(RegressionObjective.create())
                    .withSize(50)
                    .summarize(rows, run)
                    .coreset(),
                run),
        MarginSolver.of(ClassLoss.HINGE).withSize(100)::fit,
        CoreVectorSolver.of(Kernel.gaussian(1))::fit);
  }

  @ParameterizedTest
  @MethodSource("penalised")
  void aPenaltyWarnsOnceOfWeightsThatSumToOne(BiConsumer<Rows, Run> solver) {
    assertThat(warnings(solver, 1.0 / ROWS))
        .singleElement()
        .asString()
        .contains("400 rows sum to only 1.00", "400 times");
    assertThat(warnings(solver, 0.5)).isEmpty();
  }

  @Test
  void aPosteriorWarnsOfThemAndOfNoRidgeThatTheUserDidNotSet() {
    BayesianLogisticRegression sampler = BayesianLogisticRegression.create().withDraws(200);
    BiConsumer<Rows, Run> solver =
        (rows, run) -> sampler.fit(sampler.objective().summarize(rows, 100, run), run);
    assertThat(warnings(solver, 1.0 / ROWS))
        .filteredOn(warning -> warning.contains("sum to only"))
        .singleElement()
        .asString()
        .contains("400 rows sum to only 1.00", "intervals");
    assertThat(warnings(solver, 0.5)).noneMatch(warning -> warning.contains("sum to only"));
  }

  @Test
  void aNegligibleRidgeDoesNot() {
    assertThat(warnings(LogisticRegression.create()::fit, 1.0 / ROWS)).isEmpty();
    assertThat(warnings(LeastSquares.create().withRidge(1e-8)::fit, 1.0 / ROWS)).isEmpty();
  }
}
