package org.coresets.tribuo;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Tribuo;
import org.tribuo.classification.Label;
import org.tribuo.classification.sgd.linear.LinearSGDModel;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.kmeans.KMeansModel;
import org.tribuo.math.LinearParameters;
import org.tribuo.math.distance.L2Distance;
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

  static KMeansModel kMeans(
      double[][] centres,
      ImmutableFeatureMap features,
      ImmutableOutputInfo<ClusterID> clusters,
      ModelProvenance provenance) {
    return construct(
        KMeansModel.class,
        "coreset-k-means-model",
        provenance,
        features,
        clusters,
        Arrays.stream(centres).map(DenseVector::createDenseVector).toArray(DenseVector[]::new),
        new L2Distance());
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
