package org.coresets.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.TestData;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HingeSummaryTest {
  private static final Run RUN = Run.seeded(1);
  private static final LogisticObjective HINGE =
      LogisticObjective.create().withLoss(ClassLoss.HINGE);
  private static final int ROWS = 20_000;
  private static final int COLUMNS = 24;
  private static final int SIZE = 1200;

  /** Overlapping classes, with unequal weights. The last columns are indicators of a few rows. */
  private static Rows rows(int classes, boolean sparse) {
    SplittableRandom random = new SplittableRandom(classes);
    double[][] cells = new double[ROWS][COLUMNS];
    double[] labels = new double[ROWS];
    for (int i = 0; i < ROWS; i++) {
      labels[i] = random.nextInt(classes);
      for (int j = 0; j < COLUMNS; j++) {
        cells[i][j] =
            j < COLUMNS - 4
                ? random.nextGaussian() + (j == labels[i] ? 1.5 : 0)
                : random.nextInt(4000) == 0 ? 1 : 0;
      }
    }
    return (sparse ? TestData.sparse(cells) : Rows.of(cells))
        .withLabels(labels)
        .withWeights(random.doubles(ROWS, 0.5, 2).toArray());
  }

  private static double objective(LogisticModel model, Rows rows) {
    double[] losses = model.rowCosts(ClassLoss.HINGE, CheckedRows.of(rows, RUN), RUN);
    return IntStream.range(0, ROWS).mapToDouble(i -> rows.weight(i) * losses[i]).sum()
        + model.squaredNorm() / 2;
  }

  private static double weight(Rows rows, int label) {
    return IntStream.range(0, rows.size())
        .filter(i -> rows.label(i) == label)
        .mapToDouble(rows::weight)
        .sum();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void matchingTheGradientBringsTheOptimumNear(int classes) {
    Rows rows = rows(classes, false);
    MarginSolver solver = MarginSolver.of(ClassLoss.HINGE);
    double optimum = solver.fit(rows, RUN).objective();
    for (int seed = 1; seed <= 3; seed++) {
      Rows summary = HINGE.summarize(rows, SIZE, Run.seeded(seed)).rows();
      assertThat(objective(solver.fit(summary, RUN).model(), rows) / optimum)
          .isBetween(0.999, 1.005);
      for (int label = 0; label < classes; label++) {
        assertThat(weight(summary, label)).isCloseTo(weight(rows, label), within(1e-6));
      }
    }
  }

  @Test
  void neitherThreadsNorTheFormOfRowsChangeTheSummary() {
    Coreset dense = HINGE.summarize(rows(2, false), SIZE, RUN.withThreads(1));
    Coreset sparse = HINGE.summarize(rows(2, true), SIZE, RUN.withThreads(3));
    assertThat(sparse.indices()).containsExactly(dense.indices());
    assertThat(sparse.weights()).containsExactly(dense.weights());
  }

  @Test
  void oneClassKeepsItsWeight() {
    Rows rows = rows(1, false);
    assertThat(HINGE.summarize(rows, SIZE, RUN).totalWeight())
        .isCloseTo(weight(rows, 0), within(1e-6));
  }

  @Test
  void theDefaultRidgeFollowsTheLossUnlessOneIsGiven() {
    assertThat(LogisticObjective.create().ridge()).isEqualTo(LogisticRegression.DEFAULT_RIDGE);
    assertThat(HINGE.ridge()).isEqualTo(0.5);
    assertThat(LogisticObjective.create().withRidge(3).withLoss(ClassLoss.HINGE).ridge())
        .isEqualTo(3);
  }
}
