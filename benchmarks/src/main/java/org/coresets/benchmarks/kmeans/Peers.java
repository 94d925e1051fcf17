package org.coresets.benchmarks.kmeans;

import com.yahoo.labs.samoa.instances.DenseInstance;
import elki.clustering.kmeans.ShallotKMeans;
import elki.clustering.kmeans.YinYangKMeans;
import elki.clustering.kmeans.initialization.KMeansPlusPlus;
import elki.data.Clustering;
import elki.data.NumberVector;
import elki.data.model.KMeansModel;
import elki.data.type.TypeUtil;
import elki.database.StaticArrayDatabase;
import elki.database.relation.Relation;
import elki.datasource.ArrayAdapterDatabaseConnection;
import elki.distance.minkowski.SquaredEuclideanDistance;
import elki.utilities.random.RandomFactory;
import io.github.jbellis.jvector.quantization.KMeansPlusPlusClusterer;
import io.github.jbellis.jvector.quantization.ProductQuantization;
import io.github.jbellis.jvector.vector.VectorizationProvider;
import io.github.jbellis.jvector.vector.types.VectorFloat;
import io.github.jbellis.jvector.vector.types.VectorTypeSupport;
import java.util.Arrays;
import moa.clusterers.kmeanspm.BICO;
import org.coresets.benchmarks.support.Measure;
import smile.clustering.KMeans;
import smile.math.MathEx;
import weka.clusterers.SimpleKMeans;
import weka.core.Instances;
import weka.core.Utils;

/** Other libraries' k-means, each timed from its own form of the data to its centres. */
final class Peers {
  /** As many as Smile allows by default. */
  private static final int ELKI_ITERATIONS = 100;

  /** The size that BICO's authors use. */
  private static final int BICO_FEATURES_PER_CLUSTER = 200;

  private Peers() {}

  /** SimpleKMeans at its fastest. */
  static String[] simpleKMeansOptions(int k) throws Exception {
    return Utils.splitOptions("-init 1 -num-slots 2 -fast -N " + k);
  }

  static Measure.Timed<double[][]> simpleKMeans(Instances data, int k) throws Exception {
    SimpleKMeans clusterer = new SimpleKMeans();
    clusterer.setOptions(simpleKMeansOptions(k));
    return Measure.once(
        () -> {
          clusterer.buildClusterer(data);
          return Ours.cells(clusterer.getClusterCentroids());
        });
  }

  static Measure.Timed<double[][]> smile(double[][] points, int k, int seed) throws Exception {
    MathEx.setSeed(seed);
    return Measure.once(() -> KMeans.fit(points, k).centroids);
  }

  /** With the iterations that JVector gives its own quantiser. */
  static Measure.Timed<double[][]> jvector(double[][] points, int k) throws Exception {
    VectorTypeSupport types = VectorizationProvider.getInstance().getVectorTypeSupport();
    int width = points[0].length;
    VectorFloat<?>[] vectors = new VectorFloat<?>[points.length];
    for (int i = 0; i < points.length; i++) {
      vectors[i] = types.createFloatVector(width);
      for (int j = 0; j < width; j++) {
        vectors[i].set(j, (float) points[i][j]);
      }
    }
    Measure.Timed<VectorFloat<?>> found =
        Measure.once(
            () ->
                new KMeansPlusPlusClusterer(vectors, k)
                    .cluster(ProductQuantization.K_MEANS_ITERATIONS, 0));
    double[][] centres = new double[k][width];
    for (int c = 0; c < k; c++) {
      int start = c * width;
      Arrays.setAll(centres[c], j -> found.result().get(start + j));
    }
    return new Measure.Timed<>(centres, found.seconds());
  }

  /** The faster of ELKI's two newest exact variants, which find the same centres. */
  static Measure.Timed<double[][]> elki(double[][] points, int k) throws Exception {
    StaticArrayDatabase database =
        new StaticArrayDatabase(new ArrayAdapterDatabaseConnection(points));
    database.initialize();
    Relation<NumberVector> rows = database.getRelation(TypeUtil.NUMBER_VECTOR_FIELD);
    KMeansPlusPlus<NumberVector> seeding = new KMeansPlusPlus<>(new RandomFactory(1));
    ShallotKMeans<NumberVector> shallot =
        new ShallotKMeans<>(SquaredEuclideanDistance.STATIC, k, ELKI_ITERATIONS, seeding, false);
    YinYangKMeans<NumberVector> yinYang =
        new YinYangKMeans<>(k, ELKI_ITERATIONS, seeding, Math.max(2, k / 10));
    Measure.Timed<double[][]> first = Measure.once(() -> means(shallot.run(rows)));
    Measure.Timed<double[][]> second = Measure.once(() -> means(yinYang.run(rows)));
    return first.seconds() < second.seconds() ? first : second;
  }

  private static double[][] means(Clustering<KMeansModel> clustering) {
    return clustering.getAllClusters().stream()
        .map(cluster -> cluster.getModel().getMean())
        .toArray(double[][]::new);
  }

  static Measure.Timed<double[][]> bico(double[][] points, int k) throws Exception {
    BICO bico = new BICO();
    bico.numClustersOption.setValue(k);
    bico.numDimensionsOption.setValue(points[0].length);
    bico.maxNumClusterFeaturesOption.setValue(BICO_FEATURES_PER_CLUSTER * k);
    bico.prepareForUse();
    return Measure.once(
        () -> {
          for (double[] point : points) {
            bico.trainOnInstance(new DenseInstance(1, point));
          }
          return bico.getClusteringResult().getClustering().stream()
              .map(cluster -> cluster.getCenter())
              .toArray(double[][]::new);
        });
  }
}
