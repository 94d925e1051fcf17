package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringReader;
import java.util.Random;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.SparseInstance;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.instance.ClusteringCoreset;

class CoresetEMBehaviourTest {
  private static final String HEADER =
      """
      @relation r
      @attribute x numeric
      @attribute y numeric
      @attribute colour {red,green,unseen}
      @data
      """;

  /** Three quarters around (offset + 20, 50) and mostly red, the rest at (offset + 60, 20). */
  private static Instances twoGroups(int rows, double offset) throws IOException {
    Instances data = new Instances(new StringReader(HEADER));
    Random random = new Random(1);
    for (int i = 0; i < rows; i++) {
      int group = i % 4 == 0 ? 1 : 0;
      double x = offset + 20 + 40 * group + 2 * random.nextGaussian();
      double y = 50 - 30 * group + 3 * random.nextGaussian();
      data.add(new DenseInstance(1, new double[] {x, y, i % 40 < 4 ? 1 - group : group}));
    }
    return data;
  }

  private static CoresetEM trained(String options, Instances data) throws Exception {
    CoresetEM clusterer = new CoresetEM();
    clusterer.setOptions(Utils.splitOptions(options));
    clusterer.buildClusterer(data);
    return clusterer;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-N 2",
        "-N -1",
        "-N 2 -covariance full -polish 2",
        "-N 2 -method sensitivity",
        "-N 2 -W weka.clusterers.EM",
        "-W weka.clusterers.EM -- -I 20",
        "-N 2 -W weka.clusterers.SimpleKMeans -polish 10"
      })
  void recoversTwoGroupsAtALargeOffset(String options) throws Exception {
    MixtureModel model = trained("-size 1000 " + options, twoGroups(6000, 1.7e9)).getMixture();
    int large = Utils.maxIndex(model.shares());

    assertThat(model.components()).isEqualTo(2);
    assertThat(model.shares()[large]).isCloseTo(0.75, within(0.04));
    assertThat(model.means()[1 - large])
        .containsExactly(new double[] {1.7e9 + 60, 20}, within(0.6));
    assertThat(model.variances()[large]).containsExactly(new double[] {4, 9}, within(1.5));
    assertThat(model.probabilities(large, 2))
        .containsExactly(new double[] {0.9, 0.1, 0}, within(0.04));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-W weka.clusterers.EM"})
  void densitiesAreThoseOfWekasEMWithNominalAndMissingCells(String learner) throws Exception {
    Instances data = twoGroups(400, 0);
    data.instance(1).setMissing(1);
    data.instance(2).setMissing(2);
    EM reference = new EM();
    reference.setNumClusters(2);
    reference.buildClusterer(data);
    CoresetEM clusterer = trained("-N 2 -reg-covar 0 " + learner, data);
    data.instance(3).setValue(2, "unseen");

    for (Instance instance : data) {
      assertThat(clusterer.logDensityForInstance(instance))
          .isCloseTo(reference.logDensityForInstance(instance), within(1e-6));
    }
  }

  @Test
  void theDensityMethodsAgreeWithEachOther() throws Exception {
    Instances data = twoGroups(200, 0);
    CoresetEM clusterer = trained("-N 3 -family exponential", data);
    Instance instance = data.instance(5);
    double[] joint = clusterer.logJointDensitiesForInstance(instance);

    for (int c = 0; c < 3; c++) {
      double own = clusterer.logDensityPerClusterForInstance(instance)[c];
      assertThat(joint[c]).isCloseTo(own + Math.log(clusterer.clusterPriors()[c]), within(1e-12));
      assertThat(clusterer.distributionForInstance(instance)[c])
          .isCloseTo(Math.exp(joint[c] - clusterer.logDensityForInstance(instance)), within(1e-12));
    }
    assertThat(clusterer.clusterInstance(instance)).isEqualTo(Utils.maxIndex(joint));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-family poisson", "-family multinomial", "-W weka.clusterers.EM"})
  void sparseInstancesGiveTheModelOfDenseOnes(String options) throws Exception {
    Instances dense = twoGroups(300, 0);
    Instances sparse = new Instances(dense, 0);
    dense.forEach(instance -> sparse.add(new SparseInstance(instance)));

    assertThat(trained("-N 2 " + options, sparse).logDensityForInstance(sparse.instance(0)))
        .isCloseTo(
            trained("-N 2 " + options, dense).logDensityForInstance(dense.instance(0)),
            within(1e-3));
  }

  @Test
  void printsItsParametersAndKeepsThemWhenSaved() throws Exception {
    Instances data = new Instances(new StringReader(HEADER + "0,0,red\n2,8,red\n4,4,green\n"));
    CoresetEM clusterer = trained("-N 1 -covariance full -reg-covar 0 -V", data);
    CoresetEM copy = (CoresetEM) new SerializedObject(clusterer).getObject();

    assertThat(copy.toString().replaceAll("\\s+", " "))
        .contains("Family: gaussian, full covariance")
        .containsSubsequence(
            "prior x mean x sd y mean y sd colour = red colour = green",
            "100.0% 2.00 1.63 4.00 3.27 0.500 0.333")
        .containsSubsequence("colour = unseen r(x, y)", "0 0.167 0.500");
    assertThat(copy.logDensityForInstance(data.instance(0)))
        .isEqualTo(clusterer.logDensityForInstance(data.instance(0)));
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void theFiltersSummaryServesItsFamily(Family family) throws Exception {
    Instances data = twoGroups(5000, 0);
    data.instance(0).setMissing(1);
    ClusteringCoreset filter = new ClusteringCoreset();
    filter.setOptions(Utils.splitOptions("-size 500 -objective " + family));
    filter.setInputFormat(data);
    Instances summary = Filter.useFilter(data, filter);
    String options = "-N 2 -family " + family;

    assertThat(summary).hasSize(500);
    assertThat(trained(options, summary).getMixture().means()[0][1])
        .isCloseTo(trained(options, data).getMixture().means()[0][1], withinPercentage(3));
  }

  @Test
  void aNegativeCountIsNamedByRowAndColumn() throws Exception {
    Instances data = twoGroups(500, 0);
    data.instance(76).setValue(1, -2);

    assertThatThrownBy(() -> trained("-N 2 -size 20 -family poisson", data))
        .hasMessageContaining("row 77, column 'y' is -2.0");
  }

  @ParameterizedTest
  @CsvSource({
    "-N 0, Option -N",
    "-N 5 -size 3, Option -size",
    "-reg-covar -0.5, Option -reg-covar",
    "-family poisson -reg-covar 1, Option -reg-covar",
    "-family poisson -covariance full, Option -covariance",
    "-covariance full -W weka.clusterers.EM, only for diagonal Gaussians",
    "-family poisson -W weka.clusterers.EM, only for diagonal Gaussians",
    "-W weka.clusterers.Canopy, ignore the summary's weights"
  })
  void senselessOptionsAreRefused(String options, String message) {
    assertThatThrownBy(() -> trained(options, twoGroups(40, 0))).hasMessageContaining(message);
  }
}
