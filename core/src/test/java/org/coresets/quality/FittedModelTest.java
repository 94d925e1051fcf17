package org.coresets.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.coresets.Coreset;
import org.coresets.Importance;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansModel;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.regression.LeastSquares;
import org.coresets.regression.LinearModel;
import org.coresets.regression.RegressionObjective;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

/** The report and epsilon speak of the model that is fitted to the summary. */
class FittedModelTest {
  private static final Run RUN = Run.seeded(1).withThreads(1);
  private static final KMeansObjective OBJECTIVE = KMeansObjective.of(12);

  /** Heavy tails, to whose few kept rows the centres adapt. */
  private static final Rows TAILS = tails();

  private static Rows tails() {
    Random random = new Random(1);
    double[][] points = new double[40_000][];
    Arrays.setAll(
        points,
        i -> new double[] {Math.exp(random.nextGaussian()), Math.exp(random.nextGaussian())});
    return Rows.of(points);
  }

  @Test
  void epsilonCoversAModelFromAnotherSeed() {
    int within = 0;
    for (int seed = 0; seed < 20; seed++) {
      Rows summary =
          Summarizer.of(OBJECTIVE)
              .withEpsilon(0.05)
              .summarize(TAILS, RUN.step(seed))
              .coreset()
              .rows();
      assertThat(summary.size()).isLessThan(4000);
      double[][] centres = KMeans.of(12).fit(summary, RUN.step(100 + seed)).centres();
      within +=
          QualityData.cost(TAILS, centres) <= 1.05 * QualityData.cost(summary, centres) ? 1 : 0;
    }
    assertThat(within).isGreaterThanOrEqualTo(19);
  }

  /** Every quick candidate is exact, and the fit is off by 20 rows' share of the summary. */
  @Test
  void epsilonOutgrowsAFitThatMemorisesRows() {
    Solution numbers = new QualityData.FirstCell().candidate(CheckedRows.of(TAILS, RUN), RUN);
    MeasurableObjective memorising =
        new MeasurableObjective() {
          @Override
          public Sampler sampler(CheckedRows rows, int size, Run run) {
            return Importance.stratified(rows, candidate(rows, run).rowCosts(rows, run));
          }

          @Override
          public Solution candidate(CheckedRows sample, Run unused) {
            return (rows, run) -> DoubleStream.generate(() -> 1).limit(rows.size()).toArray();
          }

          @Override
          public List<Solution> trialFits(CheckedRows summary, Run unused) {
            List<Double> known =
                Arrays.stream(numbers.rowCosts(summary, RUN)).limit(20).boxed().toList();
            return List.of(
                (rows, run) ->
                    Arrays.stream(numbers.rowCosts(rows, run))
                        .map(x -> known.contains(x) ? 0 : 1)
                        .toArray());
          }
        };
    QualityReport report =
        Summarizer.of(memorising).withEpsilon(0.02).summarize(TAILS, RUN).report().orElseThrow();
    assertThat(report.missesEpsilon()).isFalse();
    assertThat(report.model().orElseThrow().error())
        .isCloseTo(
            (1 - 20.0 / TAILS.size()) / (1 - 20.0 / report.size()) - 1, withinPercentage(1e-4));
    Summarizer limited = Summarizer.of(memorising).withEpsilon(0.02).withSize(500);
    assertThat(limited.summarize(TAILS, RUN).report().orElseThrow().missesEpsilon()).isTrue();
    assertThat(Summarizer.of(memorising).withEpsilon(0.1).summarize(TAILS, RUN).coreset().size())
        .isBetween(250, 1000);
  }

  @Test
  void theCallersModelIsCostedOnAllRowsUnderAnEpsilonOrAFullReport() {
    Summarizer usual = Summarizer.of(OBJECTIVE).withSize(300);
    for (Summarizer summarizer :
        List.of(usual.withEpsilon(0.01), usual.withMeasurement(Measurement.FULL))) {
      MeasuredCoreset result = summarizer.summarize(TAILS, RUN);
      for (Run fitting : List.of(RUN, RUN.step(7))) {
        KMeansModel model = KMeans.of(12).fit(result.coreset(), fitting);
        QualityReport report = result.reportOn(model, RUN).orElseThrow();
        double onAll = QualityData.cost(TAILS, model.centres());
        ModelCost cost = report.model().orElseThrow();
        assertThat(cost.isExact()).isTrue();
        assertThat(cost.onData()).isCloseTo(onAll, withinPercentage(1e-7));
        assertThat(report.summary().worstError() + 1e-9)
            .isGreaterThan(onAll / model.trainingCost() - 1);
        assertThat(report.brief()).contains("This model costs").doesNotContain("costs about");
      }
    }
  }

  @Test
  void anEstimatedCostLiesWithinItsStandardErrors() {
    double squares = 0;
    for (int seed = 0; seed < 20; seed++) {
      Run run = RUN.step(seed);
      MeasuredCoreset result =
          Summarizer.of(OBJECTIVE).withSize(200).withoutTrialFits().summarize(TAILS, run);
      KMeansModel model = KMeans.of(12).fit(result.coreset(), run);
      QualityReport report = result.reportOn(model, run).orElseThrow();
      ModelCost cost = report.model().orElseThrow();
      assertThat(report.brief()).contains("This model costs about");
      assertThat(cost.standardError()).isBetween(1e-3 * cost.onData(), 2e-2 * cost.onData());
      squares +=
          Math.pow(
              (cost.onData() - QualityData.cost(TAILS, model.centres())) / cost.standardError(), 2);
    }
    assertThat(Math.sqrt(squares / 20)).isBetween(0.1, 1.2);
  }

  @Test
  void theReportNeverChangesWhatAnEpsilonKeeps() {
    Summarizer summarizer = Summarizer.of(OBJECTIVE).withEpsilon(0.04);
    MeasuredCoreset full = summarizer.withMeasurement(Measurement.FULL).summarize(TAILS, RUN);
    assertThat(full.coreset().indices())
        .isEqualTo(summarizer.summarize(TAILS, RUN).coreset().indices());
    assertThat(full.report().orElseThrow().rowsMeasured()).isEqualTo(TAILS.size());
  }

  @Test
  void theLeastSquaresReportCoversAFitWithoutTheStrongestColumn() {
    Random random = new Random(1);
    double[][] x = new double[20_000][];
    Arrays.setAll(x, i -> random.doubles(3).map(u -> -Math.log(u)).toArray());
    double[] y =
        Arrays.stream(x).mapToDouble(row -> 9 * row[0] + row[1] + random.nextGaussian()).toArray();
    Rows rows = Rows.of(x).withLabels(y);
    Rows without =
        Rows.of(Arrays.stream(x).map(row -> Arrays.copyOfRange(row, 1, 3)).toArray(double[][]::new))
            .withLabels(y);
    MeasuredCoreset result =
        Summarizer.of(RegressionObjective.create())
            .withSize(200)
            .withMeasurement(Measurement.FULL)
            .summarize(rows, RUN);
    Rows kept = Coreset.of(without, result.coreset().indices(), result.coreset().weights()).rows();
    LinearModel smaller = LeastSquares.create().fit(kept, RUN);
    double error = Math.abs(Math.log(smaller.cost(without, RUN) / smaller.cost(kept, RUN)));
    QualityReport report = result.report().orElseThrow();
    assertThat(report.model().orElseThrow().error()).isLessThan(1e-3);
    assertThat(error).isBetween(3e-3, report.summary().worstError());
    assertThat(report.toString()).contains("fits with fewer columns or a ridge");
  }
}
