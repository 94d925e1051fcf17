package org.coresets.weka.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.weka.internal.linear.LinearData.filter;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.clusterers.CoresetProjectiveClustering;
import weka.core.Attribute;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.CoresetNMF;
import weka.filters.unsupervised.attribute.CoresetPCA;
import weka.filters.unsupervised.attribute.PrincipalComponents;
import weka.filters.unsupervised.instance.SubspaceCoreset;

class SubspaceSchemesTest {
  private static Instances correlated(int size) {
    Random random = new Random(1);
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      double u = random.nextGaussian();
      double v = random.nextGaussian();
      rows[i] =
          new double[] {
            u + 0.1 * random.nextGaussian(),
            100 + 9 * u + 2 * v,
            3 * v,
            i % 9 == 0 ? Double.NaN : u - v
          };
    }
    return LinearData.numeric(rows);
  }

  /** Components are equal up to their sign. */
  private static void assertSameCoordinates(
      Instances actual, Instances expected, double tolerance) {
    assertThat(actual.numAttributes()).isEqualTo(expected.numAttributes());
    for (int i = 0; i < 50; i++) {
      assertThat(Arrays.stream(actual.get(i).toDoubleArray()).map(Math::abs).toArray())
          .containsExactly(
              Arrays.stream(expected.get(i).toDoubleArray()).map(Math::abs).toArray(),
              within(tolerance));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', 1e-8",
    "-C -R 0.999, '', 1e-8",
    "-M 2, -size 1500 -S 2, 0.15",
    "-M 1 -C, -method svd -size 3, 1e-8"
  })
  void pcaEqualsWekasOwn(String shared, String own, double tolerance) throws Exception {
    Instances data = correlated(3000);
    assertSameCoordinates(
        filter(new CoresetPCA(), shared + " " + own, data),
        filter(new PrincipalComponents(), shared, data),
        tolerance);
  }

  @Test
  void aSubspaceCoresetHasTheComponentsOfAllRows() throws Exception {
    Instances data = correlated(5000);
    Instances kept = filter(new SubspaceCoreset(), "-M 2 -size 1500", data);
    assertThat(kept.size()).isLessThanOrEqualTo(1500);
    assertThat(kept.sumOfWeights()).isCloseTo(5000, within(1e-6));
    CoresetPCA pca = new CoresetPCA();
    filter(pca, "-M 2", kept);
    assertSameCoordinates(
        Filter.useFilter(data, pca), filter(new PrincipalComponents(), "-M 2", data), 0.25);
  }

  @Test
  void textsTheClassAndWeightsFollowTheComponents() throws Exception {
    Instances data = LinearData.sales(100);
    data.insertAttributeAt(new Attribute("PC1", true), 1);
    IntStream.range(0, 100).forEach(i -> data.get(i).setValue(1, "id" + i));
    CoresetPCA pca = new CoresetPCA();
    Instances first = filter(pca, "-M 1 -A 0", data);
    for (Instances batch : List.of(first, Filter.useFilter(data, pca))) {
      assertThat(batch.attribute(0).name()).isEqualTo("PC1_");
      assertThat(batch.get(41).value(0)).isEqualTo(first.get(41).value(0));
      assertThat(batch.get(41).stringValue(1)).isEqualTo("id41");
      assertThat(batch.get(41).classValue()).isEqualTo(data.get(41).classValue());
      assertThat(batch.get(41).weight()).isEqualTo(3);
    }
  }

  @Test
  void oneRowGetsOneColumnOfZeros() throws Exception {
    assertThat(
            filter(new CoresetPCA(), "", LinearData.numeric(new double[] {3, Double.NaN}))
                .get(0)
                .toDoubleArray())
        .containsExactly(0);
  }

  @Test
  void wideSparseDataHasItsThreeDirections() throws Exception {
    Instances data = LinearData.wide(600);
    assertThat(filter(new CoresetPCA(), "-R 1", data).numAttributes()).isEqualTo(4);
    Instances amounts = filter(new CoresetNMF(), "-M 3 -size 60", data);
    assertThat(IntStream.range(0, 3).mapToObj(a -> amounts.attribute(a).name().substring(6)))
        .containsExactlyInAnyOrder("1.000w0", "1.000w1000", "1.000w2000");
    assertThat(Arrays.stream(amounts.get(4).toDoubleArray(), 0, 3).sorted().toArray())
        .containsExactly(new double[] {0, 0, 5}, within(1e-9));
  }

  @Test
  void projectiveClusteringSeparatesCrossingLines() throws Exception {
    Random random = new Random(1);
    double[][] rows = new double[4000][];
    Arrays.setAll(
        rows,
        i ->
            new double[] {
              1.7e12 + i, (i % 2 == 0 ? i : 4000 - i) + random.nextGaussian(), Double.NaN
            });
    Instances data = LinearData.numeric(rows);
    CoresetProjectiveClustering clusterer = new CoresetProjectiveClustering();
    clusterer.setSize(200);
    clusterer.buildClusterer(data);
    Clusterer saved = AbstractClusterer.makeCopy(clusterer);
    int even = saved.clusterInstance(data.get(0));
    for (int i = 1; i < rows.length; i += 111) {
      assertThat(saved.clusterInstance(data.get(i)))
          .as("row %d", i)
          .isEqualTo(i % 2 == 0 || i == 2000 ? even : 1 - even);
    }
    assertThat(saved.toString()).containsPattern("Cluster .: -?0\\.70.[ab]\\+0\\.70.[ab]");
  }

  @Test
  void badOptionsAndValuesAreNamed() {
    Instances data = LinearData.numeric(new double[] {1, 2}, new double[] {3, -4});
    assertThatThrownBy(() -> filter(new CoresetNMF(), "", data))
        .hasMessageContaining("row 2, column 'b' is negative");
    assertThatThrownBy(() -> filter(new CoresetPCA(), "-R 2", data))
        .hasMessageContaining("Option -R");
    assertThatThrownBy(() -> filter(new CoresetPCA(), "-M 0", data))
        .hasMessageContaining("Option -M");
    assertThatThrownBy(() -> filter(new CoresetPCA(), "", new Instances(data, 0)))
        .hasMessageContaining("no rows");
    assertThatThrownBy(() -> filter(new SubspaceCoreset(), "-M 5 -size 3", data))
        .hasMessageContaining("Option -size");
  }
}
