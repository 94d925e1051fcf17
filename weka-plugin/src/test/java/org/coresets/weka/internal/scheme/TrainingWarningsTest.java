package org.coresets.weka.internal.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coresets.weka.Arff;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.core.Instances;
import weka.core.Utils;

class TrainingWarningsTest {
  private static final int ROWS = 6000;

  /** Three unit Gaussians 8 apart, and one cell of 99999. */
  private static Instances wild() {
    Random random = new Random(1);
    return Arff.of(
        "x numeric; y numeric",
        ROWS,
        i ->
            (i == 4320 ? 99999 : (i % 3 == 1 ? 8 : 0) + random.nextGaussian())
                + ","
                + ((i % 3 == 2 ? 8 : 0) + random.nextGaussian()));
  }

  private static Clusterer clusterer(String name, String options) throws Exception {
    Clusterer clusterer =
        AbstractClusterer.forName("weka.clusterers." + name, Utils.splitOptions(options));
    clusterer.buildClusterer(wild());
    return clusterer;
  }

  private static String printed(Object scheme) {
    return scheme.toString().replace('\n', ' ');
  }

  private static void assertFindsTheThree(Clusterer clusterer) throws Exception {
    Instances data = wild();
    int[] clusters = new int[ROWS];
    for (int i = 0; i < ROWS; i++) {
      clusters[i] = clusterer.clusterInstance(data.get(i));
    }
    assertThat(Arrays.copyOf(clusters, 3)).doesNotHaveDuplicates();
    assertThat(IntStream.range(0, ROWS).filter(i -> clusters[i] != clusters[i % 3]).count())
        .isLessThan(5);
  }

  @ParameterizedTest
  @CsvSource({
    "CoresetKMeans, -N 4",
    "CoresetKMeansUpdateable, -N 4",
    "WeightedKMeans, -N 4",
    "CoresetDPMeans, -lambda 50"
  })
  void aWildCellIsNamedAndRobustScalingWithstandsIt(String name, String options) throws Exception {
    for (String scaling : List.of("", " -scaling standard")) {
      assertThat(printed(clusterer(name, options + scaling)))
          .containsPattern("Warning: Wild cell: \\w+ 432[01], \\w+ 'x' holds 99999,");
    }
    Clusterer robust = clusterer(name, options + " -scaling robust");
    assertThat(printed(robust)).doesNotContain("Warning");
    assertFindsTheThree(robust);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-N 4", "-N -1 -max 8"})
  void aMixtureWithstandsAWildCellAndNamesIt(String options) throws Exception {
    Clusterer mixture = clusterer("CoresetEM", options + " -size 2000");
    assertThat(mixture.numberOfClusters()).isEqualTo(4);
    assertThat(printed(mixture)).contains("'x' holds 99999,");
    assertFindsTheThree(mixture);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-no-normalize", "-divergence kl"})
  void aScalingThatWouldBeIgnoredIsRefused(String other) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> clusterer("CoresetKMeans", "-scaling robust " + other))
        .withMessageContaining("-scaling");
  }

  @ParameterizedTest
  @CsvSource({
    "functions.WeightedLogistic, -R 1",
    "meta.CoresetLogisticRegression, -size 100 -R 1",
    "meta.CoresetLogisticRegression, -size 100 -R 1 -W weka.classifiers.functions.Logistic",
    "meta.CoresetLinearRegression, -size 100 -W weka.classifiers.functions.LinearRegression -- -R 1"
  })
  void aRidgeWarnsOfWeightsThatSumToOne(String name, String options) throws Exception {
    Instances data =
        Arff.of(
            "x numeric; y " + (name.contains("Linear") ? "numeric" : "{0,1}"),
            500,
            i -> i % 7 + "," + i % 2);
    data.setClassIndex(1);
    Classifier classifier =
        AbstractClassifier.forName("weka.classifiers." + name, Utils.splitOptions(options));
    data.forEach(row -> row.setWeight(1 / 500.0));
    classifier.buildClassifier(data);
    assertThat(printed(classifier)).containsOnlyOnce("500 rows sum to only 1.00");
    data.forEach(row -> row.setWeight(1));
    classifier.buildClassifier(data);
    assertThat(printed(classifier)).doesNotContain("Warning");
  }
}
