package org.coresets.weka.internal.explorer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.coresets.quality.QualityReport;
import org.coresets.run.ProgressListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knowm.xchart.BubbleChart;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

class StudyTest {
  private static final ProgressListener SILENT = (stage, fraction) -> {};
  private static final ObjectiveEntry K_MEANS = ObjectiveEntry.all().get(0);

  private static Instances data(int rows) {
    List<Attribute> columns =
        List.of(
            new Attribute("x"),
            new Attribute("y"),
            new Attribute("kind", List.of("a", "b")),
            new Attribute("constant"),
            new Attribute("empty"));
    Instances data = new Instances("test", new ArrayList<>(columns), rows);
    Random random = new Random(1);
    for (int i = 0; i < rows; i++) {
      double[] cells = {1 + random.nextInt(50), 1 + random.nextInt(90), i % 2, 7, Double.NaN};
      data.add(new DenseInstance(1, cells));
    }
    return data;
  }

  private static Request request(Instances data, ObjectiveEntry objective, String classColumn) {
    return new Request(data, null, objective, "1", classColumn, false, "256", "");
  }

  static Stream<ObjectiveEntry> objectives() {
    return ObjectiveEntry.all().stream();
  }

  @ParameterizedTest
  @MethodSource("objectives")
  void everyObjectiveOnOfferSummarises(ObjectiveEntry objective) throws Exception {
    Instances data = data(3000);
    data.deleteAttributeAt(data.attribute("empty").index());
    Study study =
        Study.of(
            request(
                data,
                objective,
                List.of("logistic", "hinge").contains(objective.name()) ? "kind" : "y"),
            SILENT);
    assertTrue(study.summary().size() <= 256);
    assertEquals(3000, study.summary().sumOfWeights(), 1e-6);
    assertEquals(-1, data.classIndex());
  }

  @Test
  void theCurveHasTheSummaryAmongOtherSizes() throws Exception {
    Study study = Study.of(request(data(6000), K_MEANS, ""), SILENT);
    assertEquals(
        List.of(32, 64, 128, 256, 512),
        study.errorBySize().stream().map(QualityReport::size).toList());
    assertEquals(Backdrop.ROWS, study.backdrop().size());
  }

  @Test
  void awkwardColumnsAreDrawnOrLeftOut() throws Exception {
    Instances data = data(20);
    Study study = Study.of(request(data, K_MEANS, ""), SILENT);
    assertFalse(Charts.errorBySize(study.errorBySize()).isPresent());
    assertFalse(Charts.keptRows(study, data.attribute("x"), data.attribute("empty")).isPresent());
    BubbleChart chart =
        Charts.keptRows(study, data.attribute("kind"), data.attribute("constant")).orElseThrow();
    assertEquals("kind: a, b", chart.getXAxisTitle());
  }

  @Test
  void theBackdropFollowsTheWeights() {
    Instances data = data(100_000);
    data.forEach(row -> row.setWeight(row.value(2) == 0 ? 1 : 3));
    Backdrop backdrop = new Backdrop();
    backdrop.offer(data);
    double heavy = backdrop.rows().stream().mapToDouble(row -> row.value(2)).average().orElse(0);
    assertEquals(0.75, heavy, 0.03);
  }

  @Test
  void anInterruptEndsTheWork() {
    ProgressListener stop = (stage, fraction) -> Thread.currentThread().interrupt();
    assertThrows(
        InterruptedException.class, () -> Study.of(request(data(3000), K_MEANS, ""), stop));
    assertTrue(Thread.interrupted());
  }
}
