package org.coresets.weka.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.coresets.catalog.ObjectiveType;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.run.Run;
import org.coresets.stream.Column;
import org.coresets.stream.StreamSummary;
import org.coresets.stream.SummaryPlan;
import org.coresets.weka.internal.scheme.FileSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.functions.Logistic;
import weka.clusterers.CoresetEMUpdateable;
import weka.clusterers.CoresetKMeans;
import weka.core.Instances;
import weka.filters.supervised.instance.ClassificationCoreset;
import weka.filters.supervised.instance.RegressionCoreset;
import weka.filters.unsupervised.instance.ClusteringCoreset;

class StreamedObjectivesTest extends CommandFixture {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void logisticReadsAFileAgainAndAPipeOnce() throws Exception {
    String labelled =
        rows(
            20_000,
            i -> {
              double x = random.nextGaussian();
              return x + "," + (random.nextDouble() < 1 / (1 + Math.exp(1 - 2 * x)) ? 1 : 0);
            });
    input = write("a.csv", "x,y\n0,1\n0,\n" + labelled);
    ClassificationCoreset filter = new ClassificationCoreset();
    filter.setSize(1000);
    List<String> stages = new ArrayList<>();
    FileSummary summary =
        FileSummary.mergeable(
            filter,
            List.of(folder + "/a.csv"),
            ReadOptions.DETECT,
            (stage, done) -> stages.add(stage));
    assertThat(stages).anyMatch(stage -> stage.contains("pass 2"));
    assertThat(summary.notes()).contains("Rows without a class, skipped: 1");
    assertRecoversTheSlope(summary.rows());

    run(new ClassificationCoreset(), "-size 1000 -o @a.arff -save-summary @a.coreset").succeeded();
    assertRecoversTheSlope(read("a.arff"));
    run(new ClassificationCoreset(), "-i @a.coreset @a.coreset -o @b.arff").succeeded();
    assertThat(read("b.arff").sumOfWeights()).isCloseTo(40_002, within(1e-6));
  }

  private static void assertRecoversTheSlope(Instances kept) throws Exception {
    assertThat(kept).hasSizeLessThanOrEqualTo(1000);
    assertThat(kept.sumOfWeights()).isCloseTo(20_001, within(1e-6));
    kept.setClassIndex(1);
    Logistic model = new Logistic();
    model.buildClassifier(kept);
    assertThat(model.coefficients()[0][0]).isCloseTo(-1, within(0.15));
    assertThat(model.coefficients()[1][0]).isCloseTo(2, within(0.15));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gaussian", "poisson"})
  void updateableEmRecoversAMixtureFromASortedFile(String family) throws Exception {
    write(
        "a.csv",
        "x,c\n"
            + rows(
                20_000, i -> (i < 15_000 ? 10 : 100) + random.nextInt(-3, 4) + ",c" + i / 15_000));
    CoresetEMUpdateable clusterer = new CoresetEMUpdateable();
    Outcome outcome = run(clusterer, "-N 2 -size 500 -t @a.csv -family " + family).succeeded();
    assertThat(outcome.out()).contains("Rows in: 20000", "15000 ( 75%)", "Log likelihood");
    assertThat(
            Arrays.stream(clusterer.getMixture().means()).mapToDouble(m -> m[0]).sorted().toArray())
        .containsExactly(new double[] {10, 100}, within(0.3));
    assertThat(Arrays.stream(clusterer.clusterPriors()).sorted().toArray())
        .containsExactly(new double[] {0.25, 0.75}, within(0.01));
  }

  @Test
  void aSummaryFromTheCoresCatalogueMerges() throws Exception {
    List<Column> columns =
        List.of(
            Column.number("y").as(Column.Role.LABEL),
            Column.number("x"),
            Column.number("key").as(Column.Role.CARRIED));
    StreamSummary stream =
        new StreamSummary(
            SummaryPlan.of(columns, ObjectiveType.LEAST_SQUARES, 0).withSize(50), Run.seeded(1));
    for (int i = 0; i < 1000; i++) {
      stream.add(new double[] {3 * i, i, -i}, 1);
    }
    try (OutputStream out = Files.newOutputStream(folder.resolve("a.coreset"))) {
      stream.summary().write(out);
    }
    run(new RegressionCoreset(), "-i @a.coreset @a.coreset -o @a.arff").succeeded();
    assertThat(read("a.arff").sumOfWeights()).isCloseTo(2000, within(1e-6));
    assertThat(read("a.arff"))
        .allMatch(row -> row.value(0) == 3 * row.value(1) && row.value(2) == -row.value(1));
    assertThat(run(new CoresetKMeans(), "-t @a.coreset").succeeded().err())
        .contains("key (as saved)");
    run(new ClusteringCoreset(), "-i @a.coreset").failedWith("least-squares", "k-means");
  }

  @Test
  void anObjectiveThatCannotMergeSaysSo() throws Exception {
    write("a.csv", "x\n1\n2\n");
    run(new ClusteringCoreset(), "-objective enclosing-ball -i @a.csv -o @a.coreset")
        .failedWith("no mergeable summary");
  }
}
