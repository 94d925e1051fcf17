package org.coresets.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MarginSolverTest {
  private static final Run RUN = Run.seeded(1);
  private static final MarginSolver HINGE = MarginSolver.of(ClassLoss.HINGE);

  @Test
  void separableRowsGiveTheWidestMargin() {
    // The classes end at 1 and 5, so the slope is 1/2, no row has a loss, and the ridge costs 1/8.
    double[][] points = new double[4000][];
    double[] labels = new double[points.length];
    Arrays.setAll(labels, i -> i % 2);
    Arrays.setAll(points, i -> new double[] {i % 2 == 0 ? 5 + i / 100.0 : 1 - (i - 1) / 100.0});
    MarginFit fit = HINGE.withSize(200).fit(Rows.of(points).withLabels(labels), RUN);
    assertThat(fit.objective()).isBetween(0.125, 0.125 * 1.01);
    assertThat(fit.model().coefficients(0)[0]).isCloseTo(0.5, within(0.005));
    assertThat(fit.model().intercept(0)).isCloseTo(-1.5, within(0.02));
  }

  @Test
  void hingeReachesTheOptimumOfAGridSearch() {
    Labelled data = Labelled.drawn(3000, 2, new double[] {0.5, 2});
    double least = Double.POSITIVE_INFINITY;
    for (double slope = 1; slope < 2.5; slope += 0.02) {
      for (double intercept = 0; intercept < 0.8; intercept += 0.02) {
        double cost = 0.5 * slope * slope;
        for (int i = 0; i < 3000; i++) {
          cost +=
              Math.max(
                  0, 1 - (1 - 2 * data.labels()[i]) * (slope * data.points()[i][0] + intercept));
        }
        least = Math.min(least, cost);
      }
    }
    assertThat(HINGE.withSize(200).fit(data.sparse(1), RUN).objective())
        .isCloseTo(least, withinPercentage(0.1));
  }

  @Test
  void logisticReachesTheOptimumOfAllRowsFromFewOfThem() {
    Rows rows =
        Labelled.drawn(20_000, 3, new double[] {1, 3, 0, -2}, new double[] {-4, 1, 2, 0}).rows();
    LogisticModel exact = LogisticRegression.create().withRidge(2).fit(rows, RUN);
    MarginFit fit = MarginSolver.of(ClassLoss.LOGISTIC).withRidge(2).withSize(300).fit(rows, RUN);
    assertThat(fit.objective())
        .isCloseTo(exact.cost(rows, RUN) + 2 * exact.squaredNorm(), withinPercentage(0.02))
        .isCloseTo(
            fit.model().cost(rows, RUN) + 2 * fit.model().squaredNorm(), withinPercentage(1e-9));
    assertThat(fit.passes()).isBetween(3, 8);
    assertThat(fit.rowsExchanged()).isEqualTo(300L * (fit.passes() - 1));
  }

  @ParameterizedTest
  @EnumSource(ClassLoss.class)
  void offsetsRepeatsAndThreadsChangeNothing(ClassLoss loss) {
    Labelled data = Labelled.drawn(9000, 4, new double[] {0, 2, -1});
    MarginSolver solver = MarginSolver.of(loss).withRidge(1e-3).withSize(400);
    MarginFit plain = solver.fit(data.rows(), RUN.withThreads(1));
    assertThat(solver.fit(data.rows(), RUN.withThreads(3)).objective())
        .isEqualTo(plain.objective());
    Rows awkward = data.map(x -> new double[] {x[0] + 1.7e9, x[1], x[1], 4}).rows();
    assertThat(solver.fit(awkward, RUN).objective())
        .isCloseTo(plain.objective(), withinPercentage(0.2));
  }

  @Test
  void oneClassCostsNothing() {
    assertThat(
            HINGE
                .withSize(5)
                .fit(Rows.of(new double[50][1]).withLabels(new double[50]), RUN)
                .objective())
        .isZero();
  }

  @Test
  void aHingeCoresetKeepsTheHingeOptimum() {
    Rows rows = Labelled.drawn(20_000, 5, new double[] {-15, 12, 6, 0}).rows();
    Rows summary =
        LogisticObjective.create()
            .withLoss(ClassLoss.HINGE)
            .withRidge(0.5)
            .summarize(rows, 600, RUN)
            .rows();
    LogisticModel model = HINGE.fit(summary, RUN).model();
    double loss =
        Arrays.stream(model.rowCosts(ClassLoss.HINGE, CheckedRows.of(rows, RUN), RUN)).sum();
    assertThat(loss + 0.5 * model.squaredNorm())
        .isCloseTo(HINGE.fit(rows, RUN).objective(), withinPercentage(1));
  }
}
