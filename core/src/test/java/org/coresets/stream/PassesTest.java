package org.coresets.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.stream.Streams.RUN;
import static org.coresets.stream.Streams.positions;
import static org.coresets.stream.Streams.weight;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Rows;
import org.coresets.logistic.LogisticMethod;
import org.coresets.logistic.LogisticObjective;
import org.coresets.logistic.LogisticRegression;
import org.coresets.stream.Column.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PassesTest {
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("x"), Column.number("y"), Column.category("c", List.of()).as(Role.LABEL));

  /** Nearly separable, far from the origin, and sorted by class. */
  private static final double[][] DATA = data();

  private int passes;

  private static double[][] data() {
    SplittableRandom random = new SplittableRandom(3);
    double[][] rows = new double[40_000][];
    for (int i = 0; i < rows.length; i++) {
      double x = random.nextGaussian();
      double y = random.nextGaussian();
      boolean positive = random.nextDouble() < 1 / (1 + Math.exp(-30 * (x + y - 2)));
      rows[i] = new double[] {1000 + 50 * x, 10 + y, positive ? 1 : 0};
    }
    Arrays.sort(rows, Comparator.comparingDouble(row -> row[2]));
    return rows;
  }

  private Summary inPasses(SummaryPlan plan, double[][] rows) {
    SummaryPlan.Pass<RuntimeException> pass =
        (passPlan, run) -> {
          passes++;
          return Streams.summarize(passPlan, run, rows);
        };
    return plan.refine(pass.over(plan.firstPass(), RUN), RUN, pass);
  }

  private static SummaryPlan plan(ObjectiveType type, int size) {
    return SummaryPlan.of(COLUMNS, type, 3).withSize(size);
  }

  @Test
  void pilotPassesReachTheOptimumOfAllRows() {
    Summary summary = inPasses(plan(ObjectiveType.LOGISTIC, 200), DATA);
    double[] labels = Arrays.stream(DATA).mapToDouble(row -> row[2]).toArray();
    Rows all = summary.encoding().apply(Rows.of(DATA).withLabels(labels));
    double optimum = LogisticRegression.create().fit(all, RUN).cost(all, RUN);
    // A uniform sample of this size has about three rows near the boundary.
    assertThat(LogisticRegression.create().fit(summary.points(), RUN).cost(all, RUN))
        .isBetween(optimum, 1.02 * optimum);
    assertThat(summary.size()).isEqualTo(200);
    assertThat(summary.rowsSeen()).isEqualTo(DATA.length);
    assertThat(passes).isEqualTo(4);
  }

  @Test
  void smallDataAndOtherObjectivesNeedOnePass() {
    double[][] few = Arrays.copyOf(DATA, 150);
    assertThat(inPasses(plan(ObjectiveType.LOGISTIC, 200), few).size()).isEqualTo(150);
    SummaryPlan kMeans = plan(ObjectiveType.K_MEANS, 100);
    assertThat(positions(inPasses(kMeans, few)))
        .isEqualTo(positions(Streams.summarize(kMeans, RUN, few)));
    assertThat(passes).isEqualTo(2);
    assertThat(inPasses(plan(ObjectiveType.LOGISTIC, 100), few).size()).isEqualTo(100);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PILOT")
  void otherLogisticMethodsKeepTheirOwnRowsInOnePass(LogisticMethod method) {
    double[][] rows = Arrays.copyOfRange(DATA, DATA.length - 6000, DATA.length);
    SummaryPlan plan =
        SummaryPlan.of(
                COLUMNS, "logistic", 0, encoding -> LogisticObjective.create().withMethod(method))
            .withSize(200);
    assertThat(positions(inPasses(plan, rows)))
        .hasSize(200)
        .isEqualTo(positions(Streams.summarize(plan, RUN, rows)));
    assertThat(passes).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void everyObjectiveStreamsInOnePassThroughIdenticalRowsOfOneClass(ObjectiveType type) {
    double[][] rows = Arrays.copyOfRange(DATA, DATA.length - 9000, DATA.length);
    Arrays.fill(rows, 0, 4500, DATA[0]);
    Summary summary = Streams.summarize(plan(type, 300), RUN, rows);
    assertThat(summary.size()).isBetween(100, 300);
    assertThat(weight(summary.rows())).isCloseTo(rows.length, withinPercentage(15));
  }
}
