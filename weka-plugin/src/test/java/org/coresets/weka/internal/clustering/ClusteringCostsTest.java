package org.coresets.weka.internal.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringReader;
import java.util.SplittableRandom;
import org.coresets.weka.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.CoresetDPMeans;
import weka.clusterers.CoresetKMeans;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.instance.ClusteringCoreset;

/** The costs beyond k-means, as a user of the Weka schemes meets them. */
class ClusteringCostsTest {
  private static final String HEADER =
      "@relation r\n@attribute a numeric\n@attribute b numeric\n@attribute colour {red,green,blue}\n";

  private static Instances arff(String text) throws IOException {
    return new Instances(new StringReader(text));
  }

  /** Two groups of 500 rows, with missing cells, a constant column and one with no values. */
  private static Instances groups() throws IOException {
    StringBuilder text =
        new StringBuilder(HEADER + "@attribute same numeric\n@attribute none numeric\n@data\n");
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 1000; i++) {
      double a = (i < 500 ? 10 : 90) + random.nextDouble();
      double b = (i < 500 ? 80 : 20) + random.nextDouble();
      text.append(a + "," + b + "," + (i % 400 == 1 ? "?" : i < 500 ? "red" : "blue") + ",3,?\n");
    }
    return arff(text.toString());
  }

  private static CoresetKMeans kMeans(String options, Instances data) throws Exception {
    CoresetKMeans clusterer = new CoresetKMeans();
    clusterer.setOptions(Utils.splitOptions(options));
    clusterer.buildClusterer(data);
    return clusterer;
  }

  private static Instances filter(String options, Instances data) throws Exception {
    ClusteringCoreset filter = new ClusteringCoreset();
    filter.setOptions(Utils.splitOptions(options));
    filter.setInputFormat(data);
    return Filter.useFilter(data, filter);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-objective k-median",
        "-objective k-center",
        "-divergence kl",
        "-divergence itakura-saito"
      })
  void findsTheGroupsAndSurvivesSaving(String options) throws Exception {
    Instances data = groups();
    CoresetKMeans trained = kMeans(options + " -size 100", data);
    CoresetKMeans copy = (CoresetKMeans) AbstractClusterer.makeCopy(trained);
    Instance first = copy.getClusterCentroids().get(copy.clusterInstance(data.get(0)));
    Instance last = copy.getClusterCentroids().get(copy.clusterInstance(data.get(999)));
    assertThat(first.value(0)).isBetween(10.0, 11.0);
    assertThat(last.value(1)).isBetween(20.0, 21.0);
    assertThat(first.value(3)).isCloseTo(3, within(1e-12));
    assertThat(first.isMissing(4)).isTrue();
    assertThat(copy.toString())
        .isEqualTo(Printed.withoutTypicalRows(trained))
        .contains("Rows kept: 100");
  }

  @Test
  void kMedianShowsWeightedMediansAndModes() throws Exception {
    Instances data = arff(HEADER + "@data\n1,9,red,{2}\n2,7,green,{2}\n50,8,blue,{3}\n");
    Instance centre = kMeans("-objective k-median -N 1", data).getClusterCentroids().get(0);
    assertThat(centre.toDoubleArray()).containsExactly(new double[] {2, 8, 2}, within(1e-12));
  }

  @Test
  void mahalanobisCostAroundTheMeanIsRowsTimesRank() throws Exception {
    CoresetKMeans clusterer = kMeans("-divergence mahalanobis -N 1 -size 100 -polish 1", groups());
    assertThat(clusterer.getSquaredError()).isCloseTo(1000 * 3, withinPercentage(1e-6));
    assertThat(clusterer.toString()).contains("mu = 1\n");
  }

  @Test
  void printsMuOrThatTheGuaranteeLapses() throws Exception {
    assertThat(kMeans("-divergence kl", arff(HEADER + "@data\n1,4,red\n4,5,blue\n")).toString())
        .contains("mu = 0.25", "Left out: colour")
        .doesNotContain("lapses");
    assertThat(kMeans("-divergence kl", arff(HEADER + "@data\n0,4,red\n4,5,blue\n")).toString())
        .contains("guarantee lapses");
  }

  @Test
  void aValueOutsideTheDomainIsNamed() throws Exception {
    Instances data = groups();
    CoresetKMeans trained = kMeans("-divergence kl", data);
    data.get(6).setValue(1, -2);
    assertThatThrownBy(() -> kMeans("-divergence kl", data))
        .hasMessageContaining("row 7, column 'b' is -2.0");
    assertThatThrownBy(() -> filter("-objective itakura-saito", data))
        .hasMessageContaining("row 7, column 'b' is -2.0");
    assertThatThrownBy(() -> trained.clusterInstance(data.get(6)))
        .hasMessageContaining("column 'b'");
  }

  @ParameterizedTest
  @CsvSource({
    "-objective k-median -divergence kl, -divergence",
    "-objective k-center -polish 1, -polish",
    "-objective k-center -method ring, -method",
    "-divergence kl -W weka.clusterers.SimpleKMeans, -W"
  })
  void optionsThatDoNotGoTogetherAreNamed(String options, String named) {
    assertThatThrownBy(() -> kMeans(options, groups())).hasMessageContaining("Option " + named);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k-median",
        "k-center",
        "dp-means",
        "enclosing-ball",
        "mahalanobis",
        "kl",
        "itakura-saito"
      })
  void theFilterKeepsOwnRowsOfBothGroups(String objective) throws Exception {
    Instances data = groups();
    Instances kept = filter("-objective " + objective + " -size 50", data);
    assertThat(kept.size()).isBetween(2, 50);
    assertThat(kept.sumOfWeights()).isCloseTo(1000, within(1e-6));
    assertThat(kept.stream().filter(row -> row.value(0) < 50).mapToDouble(Instance::weight).sum())
        .isCloseTo(500, within(5.0));
    assertThat(data.attributeToDoubleArray(0)).contains(kept.attributeToDoubleArray(0));
  }

  @Test
  void dpMeansPricesClustersInTheGivenUnits() throws Exception {
    // Splitting saves 1000 * (40² + 30²) in the numbers and about 500 in the colour.
    assertThat(dpMeans("-lambda 2.4e6 -no-normalize -size 100").numberOfClusters()).isEqualTo(2);
    assertThat(dpMeans("-lambda 2.6e6 -no-normalize -size 100").numberOfClusters()).isEqualTo(1);
    CoresetDPMeans byDefault = dpMeans("-size 100");
    assertThat(byDefault.numberOfClusters()).isEqualTo(2);
    // Scaled, each of the three columns has a variance of about 1/4.
    assertThat(byDefault.getLambdaUsed()).isCloseTo(7.5, within(0.2));
    assertThat(byDefault.toString()).contains("Lambda: 7.", "Number of clusters: 2");
    assertThatThrownBy(() -> dpMeans("-lambda -1")).hasMessageContaining("Option -lambda");
  }

  private static CoresetDPMeans dpMeans(String options) throws Exception {
    CoresetDPMeans clusterer = new CoresetDPMeans();
    clusterer.setOptions(Utils.splitOptions(options));
    clusterer.buildClusterer(groups());
    return clusterer;
  }
}
