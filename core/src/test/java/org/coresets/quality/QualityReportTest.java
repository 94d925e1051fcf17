package org.coresets.quality;

import static org.coresets.quality.QualityData.column;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.Objective;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class QualityReportTest {
  private static final Run RUN = Run.seeded(1);
  private static final MeasurableObjective FIRST_CELL = new QualityData.FirstCell();
  private static final KMeansObjective K_MEANS = KMeansObjective.of(4);

  @Test
  void figuresMatchASumByHand() {
    Rows rows = column(1, 9, 2, 3, 4).withWeights(new double[] {1, 0, 1, 1, 2});
    Coreset low = Coreset.of(rows, new int[] {0, 2}, new double[] {3, 2});
    QualityReport report = QualityReport.measure(FIRST_CELL, low, RUN);
    assertEquals(14.0 / 7, report.summary().worstDistortion(), 1e-12);
    assertEquals(25.0 / 13, report.summary().effectiveSize(), 1e-12);
    assertEquals(4, report.rows());

    Coreset high = Coreset.of(rows, new int[] {4}, new double[] {5});
    assertEquals(
        20.0 / 14 - 1,
        QualityReport.measure(FIRST_CELL, high, RUN).summary().typicalError(),
        1e-12);
  }

  @Test
  void partsAddUpToTheWhole() {
    Rows uniform = column(1, 3).withWeights(new double[] {2, 2});
    Candidates candidates =
        Candidates.find(FIRST_CELL, column(3).withWeights(new double[] {4}), uniform, RUN);
    Costs all = candidates.costs(column(1, 2), RUN).plus(candidates.costs(column(3, 4), RUN));
    QualityReport report = candidates.report(all, uniform, RUN);
    assertEquals(1.2, report.summary().worstDistortion(), 1e-12);
    assertEquals(1.25, report.uniform().worstDistortion(), 1e-12);
    assertTrue(report.toString().replace('\n', ' ').contains("against all rows, not a proof"));
  }

  @Test
  void readsTheDataOnce() {
    AtomicInteger reads = new AtomicInteger();
    Rows counted =
        new RowsView(Rows.of(QualityData.blobs(20_000))) {
          @Override
          public void read(int row, Row into) {
            reads.incrementAndGet();
            super.read(row, into);
          }

          @Override
          public boolean isKnownFinite() {
            return true;
          }
        };
    Coreset coreset = K_MEANS.summarize(counted, 200, RUN);
    reads.set(0);
    QualityReport.measure(K_MEANS, coreset, RUN);
    assertEquals(20_000, reads.get(), 3 * 200);
  }

  @Test
  void namesFarRowsAndTheMethodThatMissesThem() {
    double[][] points = QualityData.blobs(50_000);
    points[7] = new double[] {1e4, 1e4};
    QualityReport good = full(K_MEANS, Rows.of(points));
    assertTrue(good.summary().worstError() < 0.05 && good.uniform().worstError() > 10);
    assertEquals(1, good.advice().size());
    assertTrue(good.advice().get(0).startsWith("10 rows carry up to 100%"));

    QualityReport blind = full(K_MEANS.withMethod(KMeansMethod.UNIFORM), Rows.of(points));
    assertTrue(blind.advice().get(0).startsWith("The error is high. Raise the size"));
    assertEquals(List.of(), full(K_MEANS, Rows.of(QualityData.blobs(50_000))).advice());
  }

  private static QualityReport full(Objective objective, Rows rows) {
    Summarizer summarizer = Summarizer.of(objective).withSize(500);
    return summarizer.withMeasurement(Measurement.FULL).summarize(rows, RUN).report().orElseThrow();
  }

  @Test
  void measuringKeepsTheRowsAndIgnoresThreads() {
    Rows rows = Rows.of(QualityData.blobs(50_000));
    Summarizer summarizer = Summarizer.of(K_MEANS).withSize(300);
    MeasuredCoreset one = summarizer.summarize(rows, RUN.withThreads(1));
    QualityReport report = one.report().orElseThrow();
    assertArrayEquals(K_MEANS.summarize(rows, 300, RUN).indices(), one.coreset().indices());
    assertEquals(
        report.summary(),
        summarizer.summarize(rows, RUN.withThreads(3)).report().orElseThrow().summary());
    assertTrue(report.brief().replace('\n', ' ').contains("against a second sample of 8192 rows"));
  }

  @Test
  void errorFallsWithSize() {
    Rows rows = Rows.of(QualityData.blobs(20_000));
    List<QualityReport> curve =
        Summarizer.of(K_MEANS).errorBySize(rows, new int[] {20, 2000, 20_000}, RUN);
    assertTrue(curve.get(0).summary().worstError() > 10 * curve.get(1).summary().worstError());
    assertEquals(0, curve.get(2).summary().worstError());
  }

  @Test
  void costsOfZeroAgreeAndNegativeOnesAreRefused() {
    assertEquals(1, full(FIRST_CELL, column(new double[900])).summary().worstDistortion());
    Rows negative = column(IntStream.range(0, 900).mapToDouble(i -> i == 5 ? -1 : 1).toArray());
    Exception e = assertThrows(IllegalArgumentException.class, () -> full(FIRST_CELL, negative));
    assertEquals("A candidate's cost of row 5 is -1.0; costs must be at least 0", e.getMessage());
  }

  @Test
  void anObjectiveWithoutRowCostsHasNoReportAndNoEpsilon() {
    Summarizer plain = Summarizer.of((rows, size, run) -> Importance.uniform(rows)).withSize(2);
    assertTrue(plain.summarize(column(1, 2, 3), RUN).report().isEmpty());
    assertThrows(IllegalArgumentException.class, () -> plain.withEpsilon(0.1));
  }
}
