package org.coresets.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EpsilonTest {
  private static final Run RUN = Run.seeded(1);
  private static final Rows ROWS = Rows.of(QualityData.blobs(40_000));
  private static final KMeansObjective OBJECTIVE = KMeansObjective.of(10);

  @Test
  void freshCandidatesStayWithinEpsilon() {
    int within = 0;
    for (int seed = 0; seed < 20; seed++) {
      Summarizer summarizer = Summarizer.of(OBJECTIVE).withEpsilon(0.05);
      Rows summary = summarizer.summarize(ROWS, Run.seeded(seed)).coreset().rows();
      assertTrue(summary.size() < 4000);
      double worst = 1;
      for (int c = 0; c < 5; c++) {
        Run fresh = Run.seeded(100L * seed + c + 1000);
        double[][] centres = KMeans.of(10).withRestarts(1).seed(summary, fresh).centres();
        double ratio = QualityData.cost(ROWS, centres) / QualityData.cost(summary, centres);
        worst = Math.max(worst, Math.max(ratio, 1 / ratio));
      }
      within += worst <= 1.05 ? 1 : 0;
    }
    assertTrue(within >= 19, within + " of 20");
  }

  @Test
  void scoresOnceAndGrowsWithATighterEpsilon() {
    AtomicInteger scorings = new AtomicInteger();
    MeasurableObjective counting =
        new MeasurableObjective() {
          @Override
          public Sampler sampler(CheckedRows rows, int size, Run run) {
            scorings.incrementAndGet();
            return OBJECTIVE.sampler(rows, size, run);
          }

          @Override
          public Solution candidate(CheckedRows rows, Run run) {
            return OBJECTIVE.candidate(rows, run);
          }
        };
    QualityReport tight = report(Summarizer.of(counting).withEpsilon(0.01), ROWS);
    assertEquals(1, scorings.get());
    assertTrue(tight.summary().worstError() <= 0.01);
    assertTrue(tight.brief().contains("Epsilon 0.01 was met with " + tight.size() + " rows."));
    assertTrue(tight.size() > 4 * report(Summarizer.of(counting).withEpsilon(0.2), ROWS).size());
  }

  @Test
  void saysWhenTheLimitIsTooSmall() {
    QualityReport report = report(Summarizer.of(OBJECTIVE).withEpsilon(0.001).withSize(100), ROWS);
    assertTrue(report.missesEpsilon());
    assertTrue(report.brief().contains("Epsilon 0.001 could NOT be met within 100 rows."));
  }

  @Test
  void keepsAllRowsWhereNothingLessWillDo() {
    Rows few = Rows.of(QualityData.blobs(6000));
    QualityReport report = report(Summarizer.of(OBJECTIVE).withEpsilon(1e-9), few);
    assertEquals(6000, report.size());
    assertFalse(report.missesEpsilon());
    assertTrue(report.brief().contains("not met by a smaller summary"));
  }

  @Test
  void isNotFooledByASampleThatSharesTheBlindSpot() {
    double[][] points = QualityData.blobs(200_000);
    points[7] = new double[] {1e4, 1e4};
    Summarizer uniform = Summarizer.of(OBJECTIVE.withMethod(KMeansMethod.UNIFORM));
    QualityReport report = report(uniform.withEpsilon(0.2).withSize(1000), Rows.of(points));
    assertTrue(report.missesEpsilon());
    assertEquals(200_000, report.rowsMeasured());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.1, 1, Double.NaN})
  void refusesAnEpsilonThatIsNoFraction(double epsilon) {
    assertThrows(
        IllegalArgumentException.class, () -> Summarizer.of(OBJECTIVE).withEpsilon(epsilon));
  }

  private static QualityReport report(Summarizer summarizer, Rows rows) {
    return summarizer.summarize(rows, RUN).report().orElseThrow();
  }
}
