package org.coresets.tribuo;

import java.lang.reflect.Constructor;
import java.util.Locale;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Tribuo;
import org.tribuo.classification.Label;
import org.tribuo.classification.sgd.linear.LinearSGDModel;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.kmeans.KMeansModel;
import org.tribuo.math.LinearParameters;
import org.tribuo.math.distance.Distance;
import org.tribuo.math.la.DenseMatrix;
import org.tribuo.math.la.DenseVector;
import org.tribuo.math.util.ExpNormalizer;
import org.tribuo.provenance.ModelProvenance;

/**
 * Makes Tribuo's own models, whose constructors are hidden. Its one public way, through protobuf,
 * is slow for many features, loses a hasher's salt, and fails on provenance that cannot be saved.
 */
final class NativeModels {
  private NativeModels() {}

  /** Tribuo's centroids are dense, however sparse the examples are. */
  static void requireRoomForCentroids(int clusters, int features) {
    long needed = (long) (8.0 * clusters * features) >> 20;
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    // The examples and the fit need room too.
    if (needed > heap * 3 / 4) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "Tribuo's KMeansModel holds dense centroids, and %d of them with %d features need %,d MB;"
                  + " the heap has %,d MB for them and the data. Ask for fewer, give Java more (-Xmx), or use the core's"
                  + " KMeans, whose centres are sparse",
              clusters,
              features,
              needed,
              heap));
    }
  }

  static KMeansModel kMeans(
      Rows centres,
      Distance distance,
      ImmutableFeatureMap features,
      ImmutableOutputInfo<ClusterID> clusters,
      ModelProvenance provenance) {
    DenseVector[] centroids = new DenseVector[centres.size()];
    Row centre = new Row();
    for (int c = 0; c < centroids.length; c++) {
      centres.read(c, centre);
      centroids[c] = DenseVector.createDenseVector(centre.toArray(centres.columns()));
    }
    return construct(
        KMeansModel.class,
        "coreset-k-means-model",
        provenance,
        features,
        clusters,
        centroids,
        distance);
  }

  /**
   * A softmax model.
   *
   * @param weights for each label, a weight for each feature and then the bias
   */
  static LinearSGDModel softmax(
      double[][] weights,
      ImmutableFeatureMap features,
      ImmutableOutputInfo<Label> labels,
      ModelProvenance provenance) {
    return construct(
        LinearSGDModel.class,
        "coreset-logistic-regression-model",
        provenance,
        features,
        labels,
        new LinearParameters(DenseMatrix.createDenseMatrix(weights)),
        new ExpNormalizer(),
        true);
  }

  private static <M> M construct(Class<M> type, Object... arguments) {
    try {
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        if (constructor.getParameterCount() == arguments.length) {
          constructor.setAccessible(true);
          return type.cast(constructor.newInstance(arguments));
        }
      }
      throw new NoSuchMethodException("No constructor takes " + arguments.length + " arguments");
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new IllegalStateException(
          "Could not make a %s of Tribuo %s; this library is built for Tribuo 4.3"
              .formatted(type.getSimpleName(), Tribuo.VERSION),
          e);
    }
  }
}
