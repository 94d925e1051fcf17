package org.coresets.cvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.geometry.Centres;
import org.coresets.logistic.Labelled;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class CoreVectorSolverTest {
  private static final Run RUN = Run.seeded(1);
  private static final CoreVectorSolver SOLVER = CoreVectorSolver.of(Kernel.gaussian(1));

  private static Row at(double... point) {
    return new Row().wrap(point);
  }

  /** Three rings around the origin. */
  private static Labelled rings(int size, long seed) {
    Labelled data = Labelled.drawn(size, seed, new double[3]);
    Arrays.setAll(
        data.labels(),
        i -> Math.min(2, (int) (Math.hypot(data.points()[i][0], data.points()[i][1]) / 0.8)));
    return data;
  }

  @Test
  void twoRowsHaveAClosedForm() {
    // By symmetry both multipliers solve α (2 + 1 / (2 C w) - (k + 1)) = 1.
    Rows rows =
        Rows.of(new double[][] {{0}, {1}})
            .withLabels(new double[] {0, 1})
            .withWeights(new double[] {2, 2});
    double k = Math.exp(-1);
    double alpha = 1 / (1 - k + 1 / 12.0);
    CoreVectorModel model = SOLVER.withCost(3).withTolerance(1e-9).fit(rows, RUN);
    assertThat(model.decisions(at(0))[0]).isCloseTo(alpha * (1 - k), within(1e-7));
    assertThat(model.decisions(at(2))[0]).isCloseTo(alpha * (Math.exp(-4) - k), within(1e-7));
  }

  @Test
  void everyRowMeetsTheOptimalityConditions() {
    Labelled data = Labelled.drawn(1500, 2, new double[] {0, 4, 1});
    double[] signs = Arrays.stream(data.labels()).map(label -> 1 - 2 * label).toArray();
    double[] alphas = new PairDual(data.rows(), signs, Kernel.gaussian(1), 2, RUN).grow(0.01);
    for (int i = 0; i < alphas.length; i++) {
      double margin = alphas[i] / 4;
      for (int j = 0; j < alphas.length; j++) {
        double distance = Centres.distance(data.points()[i], data.points()[j]);
        margin += signs[i] * signs[j] * alphas[j] * (Math.exp(-distance) + 1);
      }
      assertThat(margin).isBetween(0.99 - 1e-5, alphas[i] > 0 ? 1.01 + 1e-5 : Double.MAX_VALUE);
    }
  }

  @Test
  void ringsAreToldApartByFewRows() {
    CoreVectorModel model = SOLVER.withCost(10).fit(rings(6000, 3).rows(), RUN);
    Labelled test = rings(1000, 4);
    long right =
        IntStream.range(0, 1000)
            .filter(i -> model.votes(at(test.points()[i]))[(int) test.labels()[i]] > 0.5)
            .count();
    assertThat(right).isGreaterThan(985);
    assertThat(model.coreVectors()).isLessThan(900);
  }

  @Test
  void threadsSparsityAndOffsetsChangeNothing() {
    Labelled data = rings(2000, 5).map(x -> new double[] {x[0], x[1] > 1.2 ? x[1] : 0, 7});
    double[] plain = SOLVER.fit(data.rows(), RUN.withThreads(1)).decisions(at(0.5, 0, 7));
    assertThat(SOLVER.fit(data.rows(), RUN.withThreads(3)).decisions(at(0.5, 0, 7)))
        .containsExactly(plain);
    assertThat(
            SOLVER
                .fit(data.sparse(20_000), RUN)
                .decisions(new Row().wrap(new int[] {0, 2}, new double[] {0.5, 7})))
        .containsExactly(plain, within(0.1));
    Rows far = data.map(x -> new double[] {x[0] + 1.7e9, x[1], x[2]}).rows();
    assertThat(SOLVER.fit(far, RUN).decisions(at(0.5 + 1.7e9, 0, 7)))
        .containsExactly(plain, within(0.1));
  }

  @Test
  void theGaussianKernelIsExactToNineDigits() {
    double[][] fixed = new double[400][];
    Arrays.setAll(fixed, i -> new double[] {i * i / 4000.0, i % 50 == 0 ? 1 : 0});
    fixed[399][0] = 1e90;
    double[] values = new double[fixed.length];
    Kernel.gaussian(0.7).against(Rows.of(fixed)).evaluate(at(0.1, 0.5), values);
    for (int i = 0; i < fixed.length; i++) {
      assertThat(values[i])
          .isCloseTo(
              Math.exp(-0.7 * Centres.distance(fixed[i], new double[] {0.1, 0.5})), within(1e-9));
    }
  }

  @Test
  void identicalRowsGoToTheHeavierClassAndOneClassWinsAlone() {
    double[] labels = new double[900];
    Arrays.setAll(labels, i -> i % 3 == 0 ? 0 : 2);
    Rows rows = Rows.of(new double[900][2]).withLabels(labels);
    assertThat(Kernel.gammaFor(rows, RUN)).isEqualTo(1);
    assertThat(SOLVER.fit(rows, RUN).votes(at(0, 0))).containsExactly(0, 0, 1);
    assertThat(SOLVER.fit(rows.select(new int[] {1}), RUN).votes(at(9, 9)))
        .containsExactly(0, 0, 1);
  }

  @Test
  void theWidthIsOneOverTheTotalVariance() {
    assertThat(Kernel.gammaFor(Rows.of(new double[][] {{0, 0}, {2, 4}}), RUN))
        .isCloseTo(0.2, within(1e-12));
  }
}
