package org.coresets.weka.internal.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coresets.quality.QualityReport;
import org.coresets.run.ProgressListener;
import org.coresets.weka.Arff;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.plot.Backdrop;
import org.coresets.weka.internal.plot.ErrorChart;
import org.coresets.weka.internal.plot.RowChart;
import org.coresets.weka.internal.plot.RowScene;
import org.coresets.weka.internal.plot.Variable;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.scheme.FilterScheme;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;
import weka.filters.supervised.instance.RegressionCoreset;

class StudyTest {
  private static final ProgressListener SILENT = (stage, fraction) -> {};
  private static final ObjectiveEntry K_MEANS = entry("k-means");

  @TempDir Path folder;

  private static ObjectiveEntry entry(String name) {
    return ObjectiveEntry.all().stream()
        .filter(entry -> entry.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Instances data(int rows) {
    Random random = new Random(1);
    return Arff.of(
        "x numeric; y numeric; kind {a,b}; constant numeric; empty numeric",
        rows,
        i ->
            "%s,%s,%s,7,?"
                .formatted(1 + random.nextInt(50), 1 + random.nextInt(90), i % 2 == 0 ? "a" : "b"));
  }

  /** Three groups in x, beside an id that would split them. */
  private static Instances groups() {
    Random random = new Random(2);
    return Arff.of(
        "id numeric; x numeric", 3000, i -> i + "," + (20 * (i % 3) + random.nextGaussian()));
  }

  private static Request request(
      Source source, ObjectiveEntry objective, int k, boolean choose, double percent)
      throws Exception {
    FilterScheme filter = objective.adopt(null);
    Flags.set(filter, List.of("-size", "256", "-report", "full"));
    if (!objective.countOption().isEmpty()) {
      Flags.set(filter, List.of(objective.countOption(), Integer.toString(k)));
    }
    return new Request(source, objective, filter, choose, percent);
  }

  private static Request kMeans(Instances data) throws Exception {
    return request(new LoadedSource(data, -1, Set.of()), K_MEANS, 1, false, 0);
  }

  static Stream<ObjectiveEntry> objectives() {
    return ObjectiveEntry.all().stream();
  }

  @ParameterizedTest
  @MethodSource("objectives")
  void everyObjectiveOnOfferSummarises(ObjectiveEntry objective) throws Exception {
    Instances data = data(3000);
    data.deleteAttributeAt(data.attribute("empty").index());
    boolean numericClass = objective.filter().get() instanceof RegressionCoreset;
    int classIndex = !objective.needsClass() ? -1 : numericClass ? 1 : 2;
    Study study =
        Study.of(
            request(new LoadedSource(data, classIndex, Set.of()), objective, 1, false, 0), SILENT);

    assertThat(study.summary().size()).isLessThanOrEqualTo(256);
    assertThat(study.summary().sumOfWeights())
        .isCloseTo(objective.grows() ? study.summary().size() : 3000, within(1e-6));
    assertThat(study.summary().classIndex()).isEqualTo(classIndex);
    assertThat(data.classIndex()).isEqualTo(-1);
    assertThat(study.text()).contains(" of 3000 rows of test, for " + objective.name());
    assertThat(objective.describes(study.request().filter())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void choosesKWithoutTheIgnoredColumnsAndSavesEveryRowsCluster(boolean fromFile) throws Exception {
    Path input = folder.resolve("in.arff");
    InstanceFiles.write(groups(), input);
    Source source =
        fromFile ? new FileSource(input, -1, Set.of(0)) : new LoadedSource(groups(), -1, Set.of(0));
    Study study = Study.of(request(source, K_MEANS, 6, true, 10), SILENT);
    Path saved = folder.resolve("out.csv");
    source.saveWithClusters(study.shown().clusters(), study.kept(), saved, SILENT);
    List<String[]> lines =
        Files.readAllLines(saved).stream().map(line -> line.split(",", -1)).toList();

    assertThat(study.text())
        .contains("Kept 300 of 3000", "k = 3 stands out", "exactly, from all rows", "33.3%  1000");
    assertThat(study.summary().attribute("id")).isNotNull().matches(id -> !Columns.isIgnored(id));
    assertThat(lines)
        .hasSize(3001)
        .first()
        .isEqualTo(new String[] {"id", "x", "cluster", "distance"});
    assertThat(
            lines.stream()
                .skip(1)
                .map(cells -> Integer.parseInt(cells[0]) % 3 + ":" + cells[2])
                .distinct())
        .hasSize(3);

    Study two = study.withK(2, SILENT);
    assertThat(two.shown().clusters().clusters()).isEqualTo(2);
    assertThat(two.curve()).isEqualTo(study.curve());
    assertThat(two.withK(3, SILENT).shown()).isSameAs(study.shown());
  }

  @Test
  void theCurveHasTheSummaryAmongOtherSizesAndMarksIt() throws Exception {
    Study study = Study.of(kMeans(data(6000)), SILENT);
    JFreeChart chart = ErrorChart.of(study.errorBySize(), 256).orElseThrow();

    assertThat(study.errorBySize())
        .extracting(QualityReport::size)
        .containsExactly(32, 64, 128, 256, 512);
    assertThat(study.kept().backdrop().rows()).hasSize(Backdrop.ROWS);
    Object mark = chart.getXYPlot().getDomainMarkers(Layer.FOREGROUND).iterator().next();
    assertThat(((ValueMarker) mark).getValue()).isEqualTo(256);
  }

  @Test
  void awkwardColumnsAreDrawnOrLeftOut() throws Exception {
    Study study = Study.of(kMeans(data(20)), SILENT);
    RowScene scene = study.scene();
    Map<String, Variable> axes =
        scene.axes().stream().collect(Collectors.toMap(Variable::toString, axis -> axis));
    JFreeChart chart =
        RowChart.of(scene, axes.get("kind"), axes.get("constant"), axes.get("empty")).orElseThrow();

    assertThat(scene.defaultAxis(0).orElseThrow().toString()).startsWith("PC 1");
    assertThat(ErrorChart.of(study.errorBySize(), 20)).isEmpty();
    assertThat(RowChart.of(scene, axes.get("x"), axes.get("empty"), null)).isEmpty();
    assertThat(((SymbolAxis) chart.getXYPlot().getDomainAxis()).getSymbols())
        .containsExactly("a", "b");
  }

  @Test
  void saysWhyAMixtureKeepsAllRows() throws Exception {
    Request request =
        request(new LoadedSource(groups(), -1, Set.of()), entry("gaussian"), 2, false, 0);
    request.filter().setSize(0);

    assertThat(Study.of(request, SILENT).summaryText().replace('\n', ' '))
        .contains("Kept 3000 of 3000", "grows with a mixture's parameters", "Enter a size");
  }

  @Test
  void aSizeInPercentIsChecked() {
    assertThat(Request.percentIn(" 2,5 % ")).isEqualTo(2.5);
    assertThat(Request.percentIn("25")).isZero();
    for (String wrong : List.of("0%", "101%", "%", "-1%", "NaN%")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Request.percentIn(wrong))
          .withMessageContaining(wrong);
    }
  }

  @Test
  void aWeightColumnBecomesWeightsAgain() {
    Instances read = Arff.of("x numeric; coreset_weight numeric", "1,2.5", "2,4");
    read.setClassIndex(1);
    Instances restored = WeightColumn.restore(read);

    assertThat(restored.toString()).contains("1,{2.5}", "2,{4}").doesNotContain("coreset_weight");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> WeightColumn.restore(Arff.of("x numeric; coreset_weight numeric", "1,2", "2,?")))
        .withMessageContaining("Row 2");
  }

  @Test
  void theBackdropFollowsTheWeights() {
    Instances data = data(100_000);
    data.forEach(row -> row.setWeight(row.value(2) == 0 ? 1 : 3));
    Backdrop backdrop = new Backdrop();
    backdrop.offer(data);

    assertThat(backdrop.rows().stream().mapToDouble(row -> row.value(2)).average().orElse(0))
        .isCloseTo(0.75, within(0.03));
  }

  @Test
  void anInterruptEndsTheWork() {
    ProgressListener stop = (stage, fraction) -> Thread.currentThread().interrupt();

    assertThatThrownBy(() -> Study.of(kMeans(data(3000)), stop))
        .isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
