package org.coresets.weka.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.coresets.clustering.ClusterProfiles;
import org.coresets.weka.Arff;
import org.coresets.weka.Printed;
import org.coresets.weka.internal.scheme.ClustererScheme;
import org.coresets.weka.internal.scheme.Profilers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.CoresetDPMeans;
import weka.clusterers.CoresetEM;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.CoresetKMeansUpdateable;
import weka.clusterers.CoresetProjectiveClustering;
import weka.clusterers.WeightedKMeans;
import weka.core.Instances;
import weka.core.OptionHandler;

class PrintedProfilesTest {
  /** 6,000 rows around 0 and 2,000 around 100. The price is 1, but for a few large ones. */
  private static Instances shop() {
    return Arff.of(
        "x numeric; price numeric; land {UK,France}; note string",
        8000,
        i ->
            "%s,%s,%s,text%s"
                .formatted(
                    (i < 6000 ? 0 : 100) + i % 5,
                    i >= 6000 && i % 500 == 0 ? 2001 : 1,
                    i < 6000 ? "UK" : "France",
                    i));
  }

  private static <C extends Clusterer & OptionHandler> C trained(
      C clusterer, String options, Instances data) throws Exception {
    Arff.configured(clusterer, options).buildClusterer(data);
    return clusterer;
  }

  static Stream<Arguments> exactSchemes() {
    return Stream.of(
        Arguments.of(new CoresetKMeans(), "-size 100 -report full"),
        Arguments.of(new CoresetKMeans(), "-size 100 -polish 1"),
        Arguments.of(new CoresetKMeans(), "-size 8000"),
        Arguments.of(new CoresetKMeans(), "-size 100 -report full -objective k-median"),
        Arguments.of(new CoresetDPMeans(), "-size 100 -report full -lambda 100"),
        Arguments.of(new CoresetProjectiveClustering(), "-size 100 -report full -M 0"),
        Arguments.of(new WeightedKMeans(), ""));
  }

  @ParameterizedTest
  @MethodSource("exactSchemes")
  void aPassOverAllRowsGivesExactSizesAndMeans(ClustererScheme scheme, String options)
      throws Exception {
    assertThat(trained(scheme, options, shop()).toString())
        .contains("exactly, from all rows", "Left out: note")
        .containsPattern("75.0% +6000 ")
        .containsPattern("25.0% +2000 .*x 102.0 \\(27.0\\)")
        .contains("land = France 100% (25%)", " 5.00", " 2.00")
        .doesNotContain("±");
  }

  @ParameterizedTest
  @ValueSource(classes = {CoresetKMeans.class, CoresetKMeansUpdateable.class})
  void anEstimateHasAMarginThatHoldsTheTruth(Class<? extends CoresetKMeans> type) throws Exception {
    CoresetKMeans clusterer =
        trained(type.getConstructor().newInstance(), "-size 100 -method uniform", shop());
    ClusterProfiles profiles = Profilers.of(clusterer).orElseThrow().profiles();
    ClusterProfiles.Trait price =
        profiles.trait(clusterer.clusterInstance(shop().get(7999)), 1, -1);

    assertThat(price.level()).isNotEqualTo(5).isCloseTo(5, within(price.margin()));
    assertThat(price.overall()).isCloseTo(2, within(1e-9));
    assertThat(clusterer.toString())
        .contains("estimated from the summary", "(on the summary)")
        .containsPattern("% ±\\d");
  }

  @Test
  void detailsComeOnRequest() throws Exception {
    assertThat(trained(new CoresetKMeans(), "-size 8000 -V", shop()).toString())
        .contains("x sd", "land = UK", " 43.3", " 1.4", "The model's centres");
  }

  @Test
  void theTypicalRowIsARealOneAndIsNotSaved() throws Exception {
    CoresetKMeans clusterer = trained(new CoresetKMeans(), "-size 8000", shop());

    assertThat(clusterer.toString())
        .contains(" 3  2, 1, UK, text2\n", "6003  102, 1, France, text6002\n");
    assertThat(AbstractClusterer.makeCopy(clusterer).toString())
        .isEqualTo(Printed.withoutTypicalRows(clusterer))
        .contains("land = France 100% (25%)")
        .doesNotContain("text2");
  }

  @Test
  void changingTheDataAfterTrainingChangesNothing() throws Exception {
    Instances data = shop();
    CoresetKMeans clusterer = trained(new CoresetKMeans(), "-size 8000", data);
    data.forEach(row -> row.setValue(0, -1));
    data.delete();

    assertThat(clusterer.toString()).contains("x 102.0 (27.0)");
  }

  @Test
  void weightedRowsGetWeightedShares() throws Exception {
    Instances data = Arff.of("x numeric", 100, i -> i < 26 ? "0,{2.5}" : "9,{" + 35 / 74.0 + "}");

    assertThat(trained(new CoresetKMeans(), "", data).toString().replace('\n', ' '))
        .contains("65.0%", "35.0%", "by weight", "\"Clustered Instances\" counts rows");
  }

  @Test
  void twentyClustersFitATerminal() throws Exception {
    Random random = new Random(1);
    Instances data =
        Arff.of(
            "a_column_whose_name_is_far_too_long_for_any_table numeric; tiny numeric; when date yyyy-MM-dd; kind {a,b}",
            2000,
            i ->
                "%s,%s,20%02d-01-01,%s"
                    .formatted(
                        1e6 * random.nextDouble(),
                        1e-12 * random.nextDouble(),
                        i % 20,
                        i % 3 == 0 ? "a" : "b"));
    for (Clusterer clusterer :
        List.of(
            trained(new CoresetKMeans(), "-N 20 -size 500 -V", data),
            trained(new CoresetEM(), "-N 20 -size 500 -V -- -restarts 1", data))) {
      assertThat(clusterer.toString().lines()).allMatch(line -> line.length() <= 80);
    }
  }

  @Test
  void bothLearnersChooseKAndShowEachNumber() throws Exception {
    Random random = new Random(2);
    Instances data =
        Arff.of(
            "x numeric",
            6000,
            i -> (i < 5000 ? 0 : i < 5900 ? 12 : 40) + random.nextGaussian() + "");
    for (CoresetKMeans kMeans : List.of(new CoresetKMeans(), new CoresetKMeansUpdateable())) {
      assertThat(trained(kMeans, "-N -1 -max 6 -size 600", data).numberOfClusters()).isEqualTo(3);
      assertThat(kMeans.toString())
          .contains("silhouette", "k = 3 stands out")
          .containsPattern("\n3 \\* .*\n4 .*\n5 .*\n6 .*\n\n");
    }
    assertThat(
            trained(new CoresetKMeans(), "-N -1 -max 6 -objective k-median", data)
                .numberOfClusters())
        .isEqualTo(3);
    assertThat(trained(new CoresetEM(), "-max 6 -size 600", data).toString())
        .contains("k = 3 has the lowest BIC.")
        .containsPattern("BIC\n=+\n1 .*\n2 .*\n3 \\* .*\n4 ");
    assertThatThrownBy(() -> trained(new CoresetKMeans(), "-N -1 -divergence kl", data))
        .hasMessageContaining("-N must be at least 1 for kl");
    assertThatThrownBy(() -> trained(new CoresetKMeans(), "-N -1 -size 20", data))
        .hasMessageContaining("the 30 clusters of -max");
  }

  @Test
  void theCosineChoosesByDirection() throws Exception {
    Random random = new Random(3);
    Instances data =
        Arff.of(
            "x numeric; y numeric",
            900,
            i -> {
              double length = Math.exp(random.nextGaussian());
              double angle = i % 3 + 0.05 * random.nextGaussian();
              return length * Math.cos(angle) + "," + length * Math.sin(angle);
            });

    assertThat(trained(new CoresetKMeans(), "-N -1 -max 6 -divergence cosine", data).toString())
        .contains("k = 3 stands out");
  }
}
