package org.coresets.spark;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coresets.spark.Sparks.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.ml.clustering.KMeans;
import org.apache.spark.ml.clustering.KMeansModel;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Sparks.EVERY_VERSION)
class KMeansEstimatorTest {
  private static double[] firstCells(KMeansModel model) {
    return Arrays.stream(model.clusterCenters()).mapToDouble(c -> c.apply(0)).sorted().toArray();
  }

  @Test
  void itFindsTheRareClusterAndIsSaved(@TempDir Path folder) throws IOException {
    Dataset<Row> data = data(6000, 0, 6000);
    new CoresetKMeans()
        .setK(3)
        .setSize(400)
        .setPredictionCol("cluster")
        .save(folder + "/estimator");
    KMeansModel model = CoresetKMeans.load(folder + "/estimator").fit(data);
    assertThat(firstCells(model)).containsExactly(new double[] {10, 30, 1000}, within(1.0));
    assertThat(model.summary().clusterSizes()).containsExactlyInAnyOrder(6000, 5994, 6);
    assertThat(model.summary().trainingCost()).isCloseTo(2 * 12_000, withinPercentage(5));

    model.save(folder + "/model");
    KMeansModel loaded = CoresetKMeansModel.load(folder + "/model");
    assertThat(loaded.getK()).isEqualTo(3);
    assertThat(loaded.transform(data(9)).select("cluster").collectAsList())
        .isEqualTo(model.transform(data(9)).select("cluster").collectAsList());
  }

  @Test
  void aPolishingPassFindsTheWeightedMeansOfAllRows() {
    int[] sizes = new int[18];
    Arrays.setAll(sizes, p -> p == 3 ? 9000 : p == 17 ? 3000 : 0);
    double[] sums = new double[3];
    double[] weights = new double[3];
    for (int id = 0; id < 12_000; id++) {
      int cluster = id % 2000 == 1999 ? 2 : id % 2;
      sums[cluster] +=
          id % 3 * ((org.apache.spark.ml.linalg.Vector) Sparks.row(id).get(1)).apply(0);
      weights[cluster] += id % 3;
    }
    Arrays.setAll(sums, cluster -> sums[cluster] / weights[cluster]);
    KMeansModel model =
        new CoresetKMeans()
            .setK(3)
            .setSize(50)
            .setWeightCol("w")
            .setPolishingPasses(1)
            .fit(data(sizes).withColumn("w", expr("id % 3")));
    assertThat(firstCells(model)).containsExactly(sums, within(1e-9));
  }

  @Test
  void aCoresetEstimatorUsesItUnlessSparksSolverIsAskedFor() {
    Dataset<Row> data = data(5000);
    CoresetEstimator estimator = new CoresetEstimator().setSize(200);
    KMeans learner = new KMeans().setK(3).setSeed(4);
    KMeansModel ours = (KMeansModel) estimator.setEstimator(learner).fit(data).model();
    assertThat(ours.clusterCenters())
        .isEqualTo(new CoresetKMeans().setK(3).setSize(200).setSeed(4).fit(data).clusterCenters());

    KMeansModel sparks =
        (KMeansModel) estimator.setEstimator(learner.setMaxIter(2)).fit(data).model();
    assertThat(sparks.getMaxIter()).isEqualTo(2);
    assertThat(firstCells(sparks)).containsExactly(new double[] {10, 30, 1000}, within(2.0));
  }

  @Test
  void theCosineIgnoresLengthsAlsoAfterLoading(@TempDir Path folder) throws IOException {
    String rays = "if(id % 2 = 0, array(3d * id, 4d * id), array(-1d / id, 0d))";
    Dataset<Row> data = Sparks.local().range(1, 2001, 1, 2).withColumn("features", expr(rays));
    KMeansModel model =
        new CoresetKMeans()
            .setDistanceMeasure("cosine")
            .setSize(50)
            .setPolishingPasses(1)
            .fit(data);
    assertThat(firstCells(model)).containsExactly(new double[] {-1, 0.6}, within(1e-9));

    model.save(folder + "/model");
    KMeansModel loaded = CoresetKMeansModel.load(folder + "/model");
    assertThat(loaded.parentModel().distanceMeasure()).isEqualTo("cosine");
    assertThat(loaded.transform(data).filter("prediction = id % 2").count()).isIn(0L, 2000L);
  }

  @Test
  void manyClustersOfLongVectorsTradeRowsForPassesUnlessTheUserChooses() {
    CoresetKMeans many = new CoresetKMeans().setK(1000);
    assertThat(KMeansEffort.of(many, 128)).isEqualTo(new KMeansEffort(48_000, 2));
    assertThat(KMeansEffort.of(many, 1 << 18)).isEqualTo(new KMeansEffort(0, 0));
    assertThat(KMeansEffort.of(many.setSize(5000), 128)).isEqualTo(new KMeansEffort(5000, 0));
    assertThat(KMeansEffort.of(many.setSize(0).setPolishingPasses(0), 128).passes()).isZero();
  }

  @Test
  void tooFewRowsAreNamed() {
    CoresetKMeans kMeans = new CoresetKMeans().setK(5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kMeans.fit(data(0)))
        .withMessageContaining("no rows");
    assertThat(Warnings.of(CoresetKMeans.class, () -> kMeans.fit(data(3))))
        .singleElement()
        .asString()
        .contains("3 clusters in place of 5");
  }
}
