package org.coresets.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FinishTest {
  private static final int ROWS = 30_000;
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("x"),
          Column.number("y"),
          Column.category("c", List.of("a", "b")).as(Column.Role.LABEL));
  private static final Run RUN = Run.seeded(3);

  private static StreamSummary filled(SummaryPlan plan, Run run, int rows) {
    StreamSummary stream = new StreamSummary(plan, run);
    Random random = new Random(1);
    for (int i = 0; i < rows; i++) {
      double x = random.nextGaussian();
      stream.add(
          new double[] {
            x, random.nextGaussian() + i % 3 * 5, x + random.nextGaussian() > 0 ? 1 : 0
          },
          1);
    }
    stream.add(new double[] {0, 0, Double.NaN}, 1);
    return stream;
  }

  private static FinishedSummary finished(SummaryPlan plan, boolean inPasses, int rows) {
    return inPasses
        ? plan.summarize((ofPass, run) -> sent(filled(ofPass, run, rows).summary()), RUN)
        : filled(plan, RUN, rows).finish();
  }

  /** As a worker would hand it over. */
  private static Summary sent(Summary summary) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(summary);
      out.flush();
      return (Summary)
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static byte[] saved(FinishedSummary finished) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    finished.summary().write(bytes);
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "K_MEANS,true,0",
    "K_MEANS,false,0",
    "K_MEANS,true,0.1",
    "K_MEANS,false,0.1",
    "LOGISTIC,true,0",
    "LOGISTIC,false,0"
  })
  void aReportDescribesTheSummaryAndLeavesItAlone(
      ObjectiveType type, boolean inPasses, double epsilon) throws IOException {
    SummaryPlan plan = SummaryPlan.of(COLUMNS, type, 3).withSize(600).withEpsilon(epsilon);
    FinishedSummary plain = finished(plan, inPasses, ROWS);
    FinishedSummary measured = finished(plan.withMeasurement(Measurement.FULL), inPasses, ROWS);
    assertThat(saved(measured)).isEqualTo(saved(plain));
    assertThat(plain.report().isPresent()).isEqualTo(epsilon > 0);
    QualityReport report = measured.report().orElseThrow();
    assertThat(report.size()).isEqualTo(measured.summary().size()).isLessThanOrEqualTo(600);
    assertThat(report.rows()).isEqualTo(ROWS);
    assertThat(report.rowsMeasured()).isEqualTo(inPasses ? ROWS : 2400);
    assertThat(report.summary().worstError()).isBetween(1e-6, 0.2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRowWithoutALabelDoesNotMakeSmallDataAStandIn(boolean inPasses) {
    SummaryPlan plan = SummaryPlan.of(COLUMNS, ObjectiveType.LEAST_SQUARES, 0).withEpsilon(0.00001);
    FinishedSummary finished = finished(plan, inPasses, 3000);
    assertThat(finished.summary().size()).isEqualTo(3000);
    assertThat(finished.report().orElseThrow().toString()).doesNotContain("larger summary");
  }

  @Test
  void anUnbiasedSamplersWeightsSumToTheStreams() {
    SummaryPlan plan =
        SummaryPlan.of(
                COLUMNS,
                "k-means",
                3,
                encoding -> ObjectiveType.K_MEANS.create(3, KMeansMethod.SENSITIVITY))
            .withSize(100);
    Rows rows = filled(plan, RUN, ROWS).finish().summary().rows();
    assertThat(IntStream.range(0, rows.size()).mapToDouble(rows::weight).sum())
        .isCloseTo(ROWS, within(1e-6));
  }

  @Test
  void aSavedSummaryAloneHasNothingToBeComparedWith() {
    SummaryPlan plan = SummaryPlan.of(COLUMNS, ObjectiveType.K_MEANS, 3).withSize(600);
    StreamSummary stream = new StreamSummary(plan.withMeasurement(Measurement.FULL), RUN);
    stream.merge(filled(plan, RUN, ROWS).summary());
    assertThat(stream.finish().report()).isEmpty();
  }

  @Test
  void aMissedEpsilonIsReportedAgainstTheStandIn() {
    SummaryPlan plan =
        SummaryPlan.of(COLUMNS, ObjectiveType.K_MEANS, 3).withSize(200).withEpsilon(1e-6);
    QualityReport report = finished(plan, false, ROWS).report().orElseThrow();
    assertThat(report.rows()).isEqualTo(ROWS);
    assertThat(report.size()).isEqualTo(200);
    assertThat(report.missesEpsilon()).isTrue();
    assertThat(report.brief()).contains("its own error is not included");
  }
}
