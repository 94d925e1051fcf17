package org.coresets.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.regression.Samples.RUN;

import java.util.Arrays;
import java.util.Random;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeastSquaresTest {
  private static final LeastSquares SOLVER = LeastSquares.create();

  @Test
  void ridgeInOneColumnHasItsClosedForm() {
    Rows rows = Rows.of(new double[][] {{0}, {1}, {2}}).withLabels(new double[] {1, 2, 6});
    // Sxy = 5 and Sxx = 2.
    assertThat(SOLVER.fit(rows, RUN).coefficients(0)[0]).isCloseTo(2.5, within(1e-12));
    LinearModel ridge = SOLVER.withRidge(3).fit(rows, RUN);
    assertThat(ridge.coefficients(0)[0]).isCloseTo(1, within(1e-12));
    assertThat(ridge.intercept(0)).isCloseTo(2, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 520})
  void weightedFitEqualsAQrSolution(int columns) {
    int size = 900;
    double[][] cells = Samples.gaussian(size, columns, 1);
    double[] weights = new Random(2).doubles(size, 0.1, 5).toArray();
    Rows rows = Samples.labelled(cells, 1).withWeights(weights);
    DMatrixRMaj design = new DMatrixRMaj(size, columns + 1);
    DMatrixRMaj targets = new DMatrixRMaj(size, 1);
    for (int i = 0; i < size; i++) {
      for (int c = 0; c <= columns; c++) {
        design.set(i, c, Math.sqrt(weights[i]) * (c < columns ? cells[i][c] : 1));
      }
      targets.set(i, Math.sqrt(weights[i]) * rows.label(i));
    }
    DMatrixRMaj expected = new DMatrixRMaj(columns + 1, 1);
    CommonOps_DDRM.solve(design, targets, expected);

    LinearModel model = SOLVER.fit(rows, RUN);
    assertThat(model.coefficients(0))
        .containsExactly(Arrays.copyOf(expected.data, columns), within(1e-5));
    assertThat(model.intercept(0)).isCloseTo(expected.get(columns), within(1e-5));
  }

  @Test
  void extraTargetsAreFittedAndPredictNothing() {
    double[][] cells = {{0, 5}, {1, 3}, {2, 1}, {4, -3}};
    LinearModel model =
        SOLVER.withExtraTargets(1).fit(Rows.of(cells).withLabels(new double[] {1, 4, 7, 13}), RUN);
    assertThat(model.coefficients(0)).containsExactly(new double[] {3, 0}, within(1e-12));
    assertThat(model.coefficients(1)).containsExactly(new double[] {-2, 0}, within(1e-12));
    assertThat(model.predict(new Row().wrap(new double[] {10, 0}), 1))
        .isCloseTo(-15, within(1e-12));
  }

  @Test
  void offsetsConstantsAndCopiesDoNoHarm() {
    double[][] cells = new double[1000][];
    double[] labels = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = new double[] {1.7e12 + i, 4, i % 7, i % 7};
      labels[i] = 2 * i + 6 * (i % 7);
    }
    assertThat(SOLVER.fit(Rows.of(cells).withLabels(labels), RUN).coefficients(0))
        .containsExactly(new double[] {2, 0, 3, 3}, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 3e-4, 1e-4, 3e-5})
  void nearlyDependentColumnsDoNotPassRoundingOffAsADirection(double gap) {
    double[][] cells = Samples.gaussian(400, 60, 1);
    for (double[] row : cells) {
      for (int c = 0; c < 20; c++) {
        row[20 + c] = row[c] + gap * row[20 + c];
        row[40 + c] = 0.3 * row[c] + 0.7 * row[(c + 1) % 20];
      }
    }
    assertThat(
            Whitening.of(CheckedRows.of(Rows.of(cells), RUN), 0, RUN).exact().orElseThrow().size())
        .isEqualTo(40);
  }

  @Test
  void heavyRowsDoNotHideTheOthers() {
    double[][] cells = Samples.gaussian(2000, 4, 1);
    double[] weights = new double[cells.length];
    Arrays.setAll(weights, i -> i % 700 == 5 ? 1e16 : 1);
    assertThat(SOLVER.fit(Samples.labelled(cells, 0).withWeights(weights), RUN).coefficients(0))
        .containsExactly(new double[] {1, 2, 3, 4}, within(1e-6));
  }

  @Test
  void oneRowIsPredictedAsItself() {
    LinearModel model =
        SOLVER.fit(Rows.of(new double[][] {{3, 4}}).withLabels(new double[] {5}), RUN);
    assertThat(model.predict(new Row().wrap(new double[] {9, 9}), 0)).isEqualTo(5);
  }

  @Test
  void badInputIsNamed() {
    Rows rows = Rows.of(new double[][] {{1}, {2}});
    assertThatThrownBy(() -> SOLVER.fit(rows, RUN)).hasMessageContaining("No row has a target");
    assertThatThrownBy(
            () -> SOLVER.fit(rows.withLabels(new double[] {1, Double.POSITIVE_INFINITY}), RUN))
        .hasMessageContaining("row 1, the target");
    Rows labelled = rows.withLabels(new double[] {1, 2});
    assertThatThrownBy(() -> SOLVER.fit(labelled.withWeights(new double[] {1, -1}), RUN))
        .hasMessageContaining("weight of row 1");
    assertThatThrownBy(() -> SOLVER.withExtraTargets(3).fit(labelled, RUN))
        .hasMessageContaining("column 3");
    assertThatThrownBy(() -> SOLVER.withRidge(-1)).hasMessageContaining("ridge");
    assertThatThrownBy(() -> SOLVER.fit(labelled, RUN).predict(new Row().wrap(new double[2]), 0))
        .hasMessageContaining("2 columns");
  }
}
