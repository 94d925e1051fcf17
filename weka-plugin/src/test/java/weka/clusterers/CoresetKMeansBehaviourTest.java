package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.coresets.weka.Arff;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.SerializedObject;
import weka.core.SparseInstance;

class CoresetKMeansBehaviourTest {
  private static CoresetKMeans train(String options, Instances data) throws Exception {
    CoresetKMeans clusterer = Arff.configured(new CoresetKMeans(), options);
    clusterer.buildClusterer(data);
    return clusterer;
  }

  private static List<String> centroids(Instances centroids) {
    return centroids.stream().map(Instance::toString).sorted().toList();
  }

  /** Two groups of unequal weight, with every kind of column. */
  private static Instances mixed(int rows) {
    return Arff.of(
        "x numeric; colour {red,green,blue}; day date yyyy-MM-dd; same numeric; gone numeric",
        rows,
        i ->
            i % 2 == 0
                ? (i == 0 ? "?" : 100 + i % 4) + ",blue,2020-01-01,7,?,{3}"
                : 900 + i % 4 + "," + (i == 1 ? "?" : "green") + ",2024-06-01,7,?");
  }

  @Test
  void treatsDataAsSimpleKMeansDoes() throws Exception {
    Instances data = mixed(40);
    data.deleteAttributeAt(4);
    data.deleteAttributeType(Attribute.DATE);
    SimpleKMeans stock = Arff.configured(new SimpleKMeans(), "-N 2 -init 1");
    stock.buildClusterer(data);
    assertThat(centroids(train("-N 2", data).getClusterCentroids()))
        .isEqualTo(centroids(stock.getClusterCentroids()));
  }

  @Test
  void theErrorIsInUnitsOfTheRanges() throws Exception {
    Instances data = Arff.of("x numeric; y numeric", "0,0", "2,0", "10,500", "10,1000,{4}");
    assertThat(train("-N 3", data).getSquaredError()).isCloseTo(0.02, within(1e-12));
    assertThat(train("-N 3 -no-normalize", data).getSquaredError()).isCloseTo(2, within(1e-12));
  }

  @Test
  void printsTheModelInTheUsersUnits() throws Exception {
    CoresetKMeans clusterer = train("-N 2 -size 100 -polish 3", mixed(4000));
    assertThat(clusterer.toString())
        .contains("Rows in: 4000", "Rows kept: 100", "75.0%    6000", "25.0%    2000")
        .contains(" 902", "2024-06-01", "green", "blue")
        .containsPattern("(?i)time.*: \\d+\\.\\d{3} s")
        .containsPattern("(?s)same.* 7.00.*Left out: .*gone");
  }

  @Test
  void sparseAndDenseRowsAreClusteredAndScoredAlike() throws Exception {
    Instances dense = mixed(1000);
    Instances sparse = new Instances(dense, 0);
    dense.forEach(row -> sparse.add(new SparseInstance(row)));
    CoresetKMeans fromSparse = train("-size 60 -polish 2", sparse);
    CoresetKMeans fromDense = train("-size 60 -polish 2", dense);
    assertThat(centroids(fromSparse.getClusterCentroids()))
        .isEqualTo(centroids(fromDense.getClusterCentroids()));
    for (CoresetKMeans model : List.of(fromSparse, fromDense)) {
      assertThat(model.clusterInstance(sparse.get(2)))
          .isEqualTo(model.clusterInstance(dense.get(4)))
          .isNotEqualTo(model.clusterInstance(dense.get(3)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"SimpleKMeans", "EM", "MakeDensityBasedClusterer"})
  void aHostLearnerGetsTheClustersAndWeightsEvenAtLargeScales(String learner) throws Exception {
    Instances data =
        Arff.of("t numeric", 3000, i -> 1.7e12 + (i < 2900 ? 0 : 1e11) + i % 10 * 1e6 + "");
    CoresetKMeans clusterer =
        train("-N 2 -size 200 -no-normalize -W weka.clusterers." + learner, data);
    assertThat(Arrays.stream(clusterer.getClusterSizes()).sorted().toArray())
        .containsExactly(new double[] {100, 2900}, within(1e-6));
    assertThat(
            clusterer.getClusterCentroids().get(clusterer.clusterInstance(data.get(2999))).value(0))
        .isCloseTo(1.8e12 + 4.5e6, within(1e6));
  }

  @Test
  void simpleKMeansIsKeptFromRescalingTheSummary() throws Exception {
    // Scaled by its range, y's gap would outweigh x's spread.
    Instances data = Arff.of("x numeric; y numeric", 400, i -> i / 2 + "," + i % 2);
    for (int seed = 0; seed < 8; seed++) {
      Instances centres =
          train("-no-normalize -S " + seed + " -W weka.clusterers.SimpleKMeans", data)
              .getClusterCentroids();
      assertThat(Math.abs(centres.get(0).value(0) - centres.get(1).value(0)))
          .isCloseTo(100, within(1.0));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Canopy",
        "FarthestFirst",
        "SimpleKMeans -- -A weka.core.ManhattanDistance",
        "MakeDensityBasedClusterer -- -W weka.clusterers.Canopy"
      })
  void aLearnerThatWouldIgnoreWeightsIsRefused(String learner) {
    assertThatThrownBy(() -> train("-W weka.clusterers." + learner, mixed(10)))
        .hasMessageContaining("would ignore the summary's weights");
  }

  @ParameterizedTest
  @CsvSource({
    "-N 0, -N must be -1 or at least 1",
    "-N two, -N must be a whole number",
    "-size -5, -size must be at least 0",
    "-N 9 -size 4, -size must be at least the 9 clusters",
    "-method best, -method must be one of stratified",
    "-num-slots -1, -num-slots must be at least 0",
    "-W no.Such, -W no.Such",
    "-- -restarts 0, -restarts must be at least 1",
    "-sise 5, -sise"
  })
  void aSenselessOptionIsNamed(String options, String message) {
    assertThatThrownBy(() -> train(options, mixed(10))).hasMessageContaining(message);
  }

  @Test
  void badDataIsNamed() {
    Instances data = mixed(10);
    data.get(4).setValue(3, Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> train("", data))
        .hasMessageContaining("row 5, column 'same' is Infinity");
    data.get(2).setWeight(-1);
    assertThatThrownBy(() -> train("", data)).hasMessageContaining("weight of row 3");
  }

  @Test
  void aSavedModelScoresAlikeAndHoldsNoRows() throws Exception {
    Instances data = Arff.of("x numeric; note string", 20_000, i -> i % 1000 + ",secret" + i);
    CoresetKMeans clusterer = train("-N 4 -W weka.clusterers.SimpleKMeans", data);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SerializationHelper.write(bytes, clusterer);
    assertThat(bytes.size()).isLessThan(10_000);
    Clusterer reloaded = (Clusterer) new SerializedObject(clusterer).getObject();
    for (Instance row : data.subList(0, 1000)) {
      assertThat(reloaded.clusterInstance(row)).isEqualTo(clusterer.clusterInstance(row));
    }
  }

  @Test
  void anInterruptStopsTraining() {
    CoresetKMeans clusterer = new CoresetKMeans();
    clusterer.reportProgressTo((stage, fraction) -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> clusterer.buildClusterer(mixed(100)))
        .isInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
