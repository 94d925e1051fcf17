package org.coresets.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.coresets.Coreset;
import org.coresets.Importance;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.learn.Learn;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;

class PosteriorTest {
  private static final Run RUN = Run.seeded(1);
  private static final BayesianLogisticRegression SAMPLER = BayesianLogisticRegression.create();

  /** ψ(n) up to a constant. The logarithm of a Gamma(n) variate has this mean. */
  private static double digamma(long n) {
    return LongStream.range(1, n).mapToDouble(k -> 1.0 / k).sum();
  }

  /** ψ'(n), its variance. */
  private static double trigamma(long n) {
    return Math.PI * Math.PI / 6 - LongStream.range(1, n).mapToDouble(k -> 1.0 / k / k).sum();
  }

  private static void assertNear(LogisticPosterior.Marginal found, double mean, double variance) {
    double deviation = Math.sqrt(variance);
    assertThat(found.mean()).isCloseTo(mean, within(0.15 * deviation));
    assertThat(found.deviation()).isCloseTo(deviation, withinPercentage(10));
  }

  /**
   * With an indicator for each group but the first and a flat prior, each group's class shares have
   * a Dirichlet posterior, so log odds are differences of logarithms of Gamma variates.
   */
  private static void assertDirichlet(LogisticPosterior posterior, long[][] counts) {
    int last = counts[0].length - 1;
    for (int k = 0; k < last; k++) {
      double mean = digamma(counts[0][k]) - digamma(counts[0][last]);
      double variance = trigamma(counts[0][k]) + trigamma(counts[0][last]);
      assertNear(posterior.intercept(k), mean, variance);
      for (int g = 1; g < counts.length; g++) {
        assertNear(
            posterior.coefficient(k, g - 1),
            digamma(counts[g][k]) - digamma(counts[g][last]) - mean,
            trigamma(counts[g][k]) + trigamma(counts[g][last]) + variance);
      }
    }
    assertThat(posterior.warnings()).isEmpty();
  }

  /** A row for each group and class, weighted by its count. */
  private static Rows table(long[][] counts) {
    int classes = counts[0].length;
    double[][] points = new double[counts.length * classes][counts.length - 1];
    for (int i = classes; i < points.length; i++) {
      points[i][i / classes - 1] = 1;
    }
    return Rows.of(points)
        .withLabels(IntStream.range(0, points.length).mapToDouble(i -> i % classes).toArray())
        .withWeights(
            Arrays.stream(counts).flatMapToLong(Arrays::stream).asDoubleStream().toArray());
  }

  /** A row for each observation, sorted by group and class. */
  private static Rows observations(long[][] counts) {
    Rows table = table(counts);
    int[] repeated =
        IntStream.range(0, table.size())
            .flatMap(i -> IntStream.generate(() -> i).limit((long) table.weight(i)))
            .toArray();
    return table
        .select(repeated)
        .withWeights(DoubleStream.generate(() -> 1).limit(repeated.length).toArray());
  }

  @Test
  void drawsASkewedPosteriorThatIsKnownExactly() {
    // A Gaussian at the mode would miss the first mean by 0.3 deviations.
    long[][] counts = {{2, 30, 40}, {12, 3, 9}};
    LogisticPosterior posterior = SAMPLER.withDraws(8000).fit(table(counts), RUN);
    assertDirichlet(posterior, counts);
    assertThat(posterior.probabilities(new double[] {0})[0])
        .isCloseTo(2.0 / 72, withinPercentage(5));
  }

  @Test
  void theIntervalOfOneRowOfEachClassIsTheLogisticDistributions() {
    LogisticPosterior.Marginal odds =
        SAMPLER.withDraws(20_000).fit(table(new long[][] {{1, 1}}), RUN).intercept(0);
    assertThat(odds.lower()).isCloseTo(-Math.log(39), within(0.25));
    assertThat(odds.upper()).isCloseTo(Math.log(39), within(0.25));
  }

  @Test
  void aSummaryHasThePosteriorOfAllRowsAlsoForARareValue() {
    for (long[][] counts :
        List.of(
            new long[][] {{9000, 15_000}, {4000, 700}, {5, 25}},
            new long[][] {{9000, 2000, 7000}, {20, 6, 30}})) {
      Coreset coreset = SAMPLER.objective().summarize(observations(counts), 300, RUN);
      assertThat(coreset.size()).isLessThanOrEqualTo(300);
      assertDirichlet(SAMPLER.fit(coreset, RUN), counts);
    }
  }

  @Test
  void aColumnThatSaysNothingKeepsThePriorOfTheRidge() {
    Rows rows =
        Rows.of(new double[2][1])
            .withLabels(new double[] {0, 1})
            .withWeights(new double[] {50, 50});
    LogisticPosterior narrow = SAMPLER.withRidge(2).fit(rows, RUN);
    assertNear(narrow.coefficient(0, 0), 0, 0.25);
    assertThat(narrow.warnings()).isEmpty();
  }

  @Test
  void warnsOfCollinearColumnsUnderAWidePrior() {
    Rows rows =
        Rows.of(new double[][] {{0, 1}, {0, 1}, {1, 0}, {1, 0}})
            .withLabels(new double[] {0, 1, 0, 1})
            .withWeights(new double[] {50, 20, 30, 60});
    assertThat(SAMPLER.fit(rows, RUN).warnings())
        .singleElement()
        .asString()
        .contains("does not determine 2 coefficients");
  }

  @Test
  void warnsOfChainsThatDoNotConverge() {
    Rows separated = Rows.of(new double[][] {{-1}, {1}}).withLabels(new double[] {0, 1});
    assertThat(SAMPLER.withRidge(0).fit(separated, RUN).warnings())
        .anyMatch(text -> text.contains("not converged"));
  }

  @Test
  void warnsOfASummaryWithAnotherPosterior() {
    Rows rows = observations(new long[][] {{9000, 15_000}, {4000, 2700}});
    Coreset uniform = Importance.uniform(CheckedRows.of(rows, RUN)).draw(100, RUN);
    assertThat(SAMPLER.fit(uniform, RUN).warnings())
        .singleElement()
        .asString()
        .contains("Raise the size");
  }

  @Test
  void convergenceFindsTheKnownWorthOfCorrelatedDrawsAndAChainThatIsOff() {
    SplittableRandom random = new SplittableRandom(1);
    double[] draws =
        DoubleStream.iterate(0, last -> 0.6 * last + 0.8 * random.nextGaussian())
            .limit(20_000)
            .toArray();
    assertThat(Convergence.of(draws, 4).effectiveDraws())
        .isCloseTo(20_000 * 0.4 / 1.6, withinPercentage(15));
    assertThat(Convergence.of(draws, 4).rHat()).isLessThan(1.01);
    Arrays.setAll(draws, d -> draws[d] + (d < 5000 ? 1 : 0));
    assertThat(Convergence.of(draws, 4).rHat()).isGreaterThan(1.07);
  }

  @Test
  void threadsDoNotChangeTheDraws() {
    Rows rows = table(new long[][] {{20, 30}, {12, 9}});
    assertThat(SAMPLER.fit(rows, RUN.withThreads(3)).intercept(0))
        .isEqualTo(SAMPLER.fit(rows, RUN.withThreads(1)).intercept(0));
  }

  @Test
  void classesWithoutRowsHaveNoPosterior() {
    LogisticPosterior posterior =
        Learn.from(new double[][] {{1}, {2}, {3}}).logisticPosterior(new int[] {1, 1, 1});
    assertThat(posterior.mean().probabilities(new double[] {1})).containsExactly(0, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> posterior.intercept(0))
        .withMessageContaining("class 0");
  }

  @Test
  void refusesTooManyCoefficients() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Learn.from(new double[3][500]).logisticPosterior(new int[] {0, 1, 2}))
        .withMessageContainingAll("at most 1000", "need 1002");
  }
}
