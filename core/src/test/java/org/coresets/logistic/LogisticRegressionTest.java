package org.coresets.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Profile;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogisticRegressionTest {
  private static final Run RUN = Run.seeded(1);
  private static final LogisticRegression SOLVER = LogisticRegression.create();
  private static final double[][] TRUTH = {{0.5, 2, -1}, {-1, 0, 1.5}};

  @Test
  void oneIndicatorGivesTheLogOddsOfItsTable() {
    Rows rows =
        Rows.of(new double[][] {{0}, {0}, {1}, {1}})
            .withLabels(new double[] {0, 1, 0, 1})
            .withWeights(new double[] {30, 10, 5, 20});
    LogisticModel model = SOLVER.fit(rows, RUN);
    assertThat(model.intercept(0)).isCloseTo(Math.log(3), within(1e-7));
    assertThat(model.coefficients(0)[0]).isCloseTo(Math.log(0.25 / 3), within(1e-7));
    assertThat(model.coefficients(1)).containsExactly(0);
    assertThat(model.probabilities(new double[] {1}))
        .containsExactly(new double[] {0.2, 0.8}, within(1e-7));
  }

  @Test
  void recoversTheModelThatDrewTheClasses() {
    LogisticModel model = SOLVER.fit(Labelled.drawn(40_000, 1, TRUTH).rows(), RUN);
    for (int k = 0; k < TRUTH.length; k++) {
      assertThat(model.intercept(k)).isCloseTo(TRUTH[k][0], within(0.07));
      assertThat(model.coefficients(k))
          .containsExactly(Arrays.copyOfRange(TRUTH[k], 1, 3), within(0.07));
    }
  }

  @Test
  void theRidgeBalancesTheGradient() {
    Labelled data = Labelled.drawn(300, 2, TRUTH);
    LogisticModel model = SOLVER.withRidge(7).fit(data.rows(), RUN);
    for (int k = 0; k < 2; k++) {
      double[] gradient = {0, 14 * model.coefficients(k)[0], 14 * model.coefficients(k)[1]};
      for (int i = 0; i < 300; i++) {
        double[] x = data.points()[i];
        double residual = model.probabilities(x)[k] - (data.labels()[i] == k ? 1 : 0);
        new Row().wrap(new double[] {1, x[0], x[1]}).addTo(gradient, residual);
      }
      assertThat(gradient).containsExactly(new double[3], within(1e-3));
    }
  }

  @Test
  void collinearAndConstantColumnsLeaveTheOthersFitted() {
    Labelled data = Labelled.drawn(2000, 3, TRUTH);
    double[] plain = SOLVER.fit(data.rows(), RUN).coefficients(0);
    for (double ridge : new double[] {0, 1e-8}) {
      Rows rows = data.map(x -> new double[] {x[0], x[0], 7, x[1]}).rows();
      assertThat(SOLVER.withRidge(ridge).fit(rows, RUN).coefficients(0))
          .containsExactly(new double[] {plain[0] / 2, plain[0] / 2, 0, plain[1]}, within(1e-3));
    }
  }

  @Test
  void offsetsAndUnitsChangeNothing() {
    Labelled data = Labelled.drawn(2000, 4, TRUTH);
    Labelled moved = data.map(x -> new double[] {x[0] + 1.7e9, x[1] * 1e12});
    double[] expected = SOLVER.fit(data.rows(), RUN).probabilities(data.points()[0]);
    for (Rows rows : List.of(moved.rows(), moved.sparse(2))) {
      assertThat(SOLVER.fit(rows, RUN).probabilities(moved.points()[0]))
          .containsExactly(expected, within(1e-4));
    }
  }

  @Test
  void rawUnitsGiveTheSameProbabilities() {
    Labelled data =
        Labelled.drawn(500, 5, TRUTH).map(x -> new double[] {50 + 9 * x[0], x[1] / 100});
    List<ColumnKind> kinds = List.of(ColumnKind.NUMERIC, ColumnKind.NUMERIC);
    Encoding encoding = Encoding.fit(Profile.of(data.rows(), kinds, RUN), Scaling.STANDARD);
    Rows points = encoding.apply(data.rows());
    LogisticModel model = SOLVER.withRidge(3).fit(points, RUN);
    assertThat(model.inRawUnits(encoding).cost(data.rows(), RUN))
        .isCloseTo(model.cost(points, RUN), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-8})
  void separableClassesGiveFiniteCoefficientsAndNoMistake(double ridge) {
    Labelled data = Labelled.drawn(500, 6, TRUTH);
    Arrays.setAll(
        data.labels(), i -> data.points()[i][0] > 0 ? 0 : data.points()[i][1] > 0 ? 1 : 2);
    LogisticModel model = SOLVER.withRidge(ridge).fit(data.rows(), RUN);
    assertThat(model.squaredNorm()).isFinite();
    assertThat(model.cost(data.rows(), RUN)).isBetween(0.0, Math.log(2));
  }

  @Test
  void absentClassesHaveNoProbability() {
    Rows rows =
        Rows.of(new double[][] {{1}, {1}, {1}, {1}, {9}})
            .withLabels(new double[] {0, 2, 2, 2, Double.NaN});
    assertThat(SOLVER.withClasses(4).fit(rows, RUN).probabilities(new double[] {5}))
        .containsExactly(new double[] {0.25, 0, 0.75, 0}, within(1e-9));
    assertThat(SOLVER.fit(rows.select(new int[] {1}), RUN).probabilities(new double[] {5}))
        .containsExactly(0, 0, 1);
  }

  @Test
  void wideSparseRowsGiveTheDenseAnswer() {
    Labelled data = Labelled.drawn(1000, 7, TRUTH).map(x -> new double[] {Math.max(0, x[0]), x[1]});
    double[] dense = SOLVER.withRidge(1).fit(data.rows(), RUN).coefficients(0);
    double[] wide = SOLVER.withRidge(1).fit(data.sparse(100_000), RUN).coefficients(0);
    assertThat(Arrays.copyOf(wide, 3)).containsExactly(Arrays.copyOf(dense, 3), within(1e-3));
  }

  @Test
  void badLabelsAreNamed() {
    Rows rows = Rows.of(new double[][] {{1}, {2}});
    assertThatThrownBy(() -> SOLVER.fit(rows, RUN)).hasMessage("No row has a class");
    assertThatThrownBy(() -> SOLVER.fit(rows.withLabels(new double[] {1, -1}), RUN))
        .hasMessageContaining("class of row 1 is -1.0");
    assertThatThrownBy(() -> SOLVER.withClasses(2).fit(rows.withLabels(new double[] {0, 2}), RUN))
        .hasMessageContaining("only 2 classes");
  }
}
