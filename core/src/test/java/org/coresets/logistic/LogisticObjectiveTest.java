package org.coresets.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LogisticObjectiveTest {
  private static final Run RUN = Run.seeded(1);
  private static final LogisticObjective OBJECTIVE = LogisticObjective.create();
  private static final LogisticRegression SOLVER = LogisticRegression.create();
  private static final Labelled STEEP =
      Labelled.drawn(
          30_000, 1, new double[] {-30, 20, 10, 0, 0, 5}, new double[] {-40, 0, -20, 20, 0, 0});

  private static double excess(Rows rows, Rows summary) {
    return SOLVER.fit(summary, RUN).cost(rows, RUN) / SOLVER.fit(rows, RUN).cost(rows, RUN);
  }

  @Test
  void pilotsComeCloseWhereAUniformSampleDoesNot() {
    Rows rows = STEEP.rows();
    assertThat(excess(rows, OBJECTIVE.summarize(rows, 1000, RUN).rows())).isLessThan(1.015);
    assertThat(
            excess(
                rows,
                OBJECTIVE.withMethod(LogisticMethod.UNIFORM).summarize(rows, 1000, RUN).rows()))
        .isGreaterThan(1.1);
  }

  @Test
  void aCoresetThatSeparatesWhatItsSourceDoesNotIsNotOverfitted() {
    Rows rows = Rows.of(new double[][] {{-1}, {1}, {0.5}}).withLabels(new double[] {0, 1, 0});
    Coreset separable = Coreset.of(rows, new int[] {0, 1}, new double[] {1e4, 1e4});
    assertThat(SOLVER.fit(separable, RUN).cost(rows, RUN))
        .isLessThan(0.7 * SOLVER.fit(separable.rows(), RUN).cost(rows, RUN));
  }

  @Test
  void summariesOfSummariesStayClose() {
    Rows rows = STEEP.rows();
    Rows first = OBJECTIVE.summarize(rows, 4000, RUN).rows();
    assertThat(excess(rows, OBJECTIVE.summarize(first, 1000, RUN).rows())).isLessThan(1.02);
  }

  @ParameterizedTest
  @EnumSource(LogisticMethod.class)
  void everyClassKeepsItsWeightAndUnlabelledRowsGo(LogisticMethod method) {
    Labelled data = Labelled.drawn(8000, 2, new double[] {0, 1, 1});
    data.labels()[17] = 3;
    Arrays.fill(data.labels(), 100, 600, Double.NaN);
    for (Rows rows : List.of(data.rows(), data.sparse(1000))) {
      Rows kept = OBJECTIVE.withMethod(method).summarize(rows, 50, RUN).rows();
      double[] weights = new double[4];
      for (int i = 0; i < kept.size(); i++) {
        assertThat(kept.label(i)).isNotNaN();
        weights[(int) kept.label(i)] += kept.weight(i);
      }
      double zeros = (double) Arrays.stream(data.labels()).filter(label -> label == 0).count();
      assertThat(kept.size()).isEqualTo(50);
      assertThat(weights).containsExactly(new double[] {zeros, 7499 - zeros, 0, 1}, within(1e-8));
    }
  }

  @ParameterizedTest
  @EnumSource(names = "UNIFORM", mode = EnumSource.Mode.EXCLUDE)
  void noRareValueIsLost(LogisticMethod method) {
    Labelled data = Labelled.drawn(10_000, 3, new double[] {0, 3}).map(x -> Arrays.copyOf(x, 21));
    int[] rare = IntStream.rangeClosed(1, 20).map(c -> 401 * c).toArray();
    for (int c = 1; c <= 20; c++) {
      data.points()[401 * c][c] = 1;
    }
    assertThat(OBJECTIVE.withMethod(method).summarize(data.rows(), 100, RUN).indices())
        .contains(rare);
  }

  @ParameterizedTest
  @EnumSource(LogisticMethod.class)
  void threadsChangeNothing(LogisticMethod method) {
    Coreset one = OBJECTIVE.withMethod(method).summarize(STEEP.rows(), 300, RUN.withThreads(1));
    Coreset three = OBJECTIVE.withMethod(method).summarize(STEEP.rows(), 300, RUN.withThreads(3));
    assertThat(three.indices()).containsExactly(one.indices());
    assertThat(three.weights()).containsExactly(one.weights());
  }

  @ParameterizedTest
  @EnumSource(LogisticMethod.class)
  void identicalRowsOfOneClassAreSummarised(LogisticMethod method) {
    Rows rows = Rows.of(new double[3000][2]).withLabels(new double[3000]);
    assertThat(OBJECTIVE.withMethod(method).summarize(rows, 10, RUN).totalWeight())
        .isCloseTo(3000, within(1e-8));
  }

  @Test
  void leverageIsTheHatMatrixDiagonal() {
    // With an intercept it is 1/n + (x - mean)² / Σ (x - mean)².
    CheckedRows rows = CheckedRows.of(Rows.of(new double[][] {{0}, {1}, {2}, {5}}), RUN);
    double[] expected =
        DoubleStream.of(4, 1, 0, 9).map(square -> Math.sqrt(0.25 + square / 14) + 0.25).toArray();
    assertThat(LogisticSamplers.leverageScores(rows, RUN)).containsExactly(expected, within(1e-9));
  }

  @Test
  void hugginsBoundLeavesTheRowOutOfItsCluster() {
    CheckedRows signed = CheckedRows.of(Rows.of(new double[][] {{0}, {1}, {5}, {9}}), RUN);
    double[] bounds = HugginsScores.bounds(signed, new int[] {0, 0, 0, 1}, 2, 0.5, RUN);
    assertThat(bounds[0]).isCloseTo(4 / (1 + 2 * Math.exp(-1.5) + Math.exp(-4.5)), within(1e-12));
    assertThat(bounds[3]).isCloseTo(4 / (1 + 3 * Math.exp(-3.5)), within(1e-12));
  }

  @Test
  void aScorerSurvivesTheTripToAWorker() throws Exception {
    PilotScorer scorer =
        PilotScorer.fit(
            STEEP.rows().select(IntStream.range(0, 2000).toArray()),
            Smoothing.LOGISTIC,
            OBJECTIVE.ridge(),
            1000,
            RUN);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(scorer);
    PilotScorer copy =
        (PilotScorer)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Row deepInClassZero = new Row().wrap(new double[] {3, 0, 0, 0, 0});
    PilotScorer.Rating right = copy.rate(deepInClassZero, 0, 1);
    assertThat(right).isEqualTo(scorer.rate(deepInClassZero, 0, 1));
    assertThat(copy.rate(deepInClassZero, 2, 1).score()).isGreaterThan(10 * right.score());
    assertThat(copy.rate(deepInClassZero, 7, 1).score()).isGreaterThanOrEqualTo(1.0 / 1000);
  }
}
