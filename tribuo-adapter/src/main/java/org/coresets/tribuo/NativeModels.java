package org.coresets.tribuo;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Map;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Tribuo;
import org.tribuo.classification.Label;
import org.tribuo.classification.sgd.linear.LinearSGDModel;
import org.tribuo.classification.sgd.protos.ClassificationLinearSGDProto;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.kmeans.KMeansModel;
import org.tribuo.clustering.kmeans.protos.KMeansModelProto;
import org.tribuo.ensemble.WeightedEnsembleModel;
import org.tribuo.hash.HashedFeatureMap;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.math.LinearParameters;
import org.tribuo.math.distance.L2Distance;
import org.tribuo.math.la.DenseMatrix;
import org.tribuo.math.la.DenseVector;
import org.tribuo.math.util.ExpNormalizer;
import org.tribuo.protos.core.ModelDataProto;
import org.tribuo.protos.core.ModelProto;
import org.tribuo.provenance.EnsembleModelProvenance;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.impl.EmptyDatasetProvenance;
import org.tribuo.provenance.impl.TimestampedTrainerProvenance;

/** Makes Tribuo's own models, whose constructors are hidden, from their protobuf form. */
final class NativeModels {
  /** The form that is written here, which later versions of Tribuo go on reading. */
  private static final int PROTO_VERSION = 0;

  private NativeModels() {}

  static KMeansModel kMeans(
      double[][] centres,
      ImmutableFeatureMap features,
      ImmutableOutputInfo<ClusterID> clusters,
      ModelProvenance provenance) {
    KMeansModelProto.Builder proto =
        KMeansModelProto.newBuilder()
            .setMetadata(metadata("coreset-k-means-model", features, clusters, false))
            .setDistance(new L2Distance().serialize());
    for (double[] centre : centres) {
      proto.addCentroidVectors(DenseVector.createDenseVector(centre).serialize());
    }
    return withProvenance(load(KMeansModel.class, proto.build(), features), provenance);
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
    Message proto =
        ClassificationLinearSGDProto.newBuilder()
            .setMetadata(metadata("coreset-logistic-regression-model", features, labels, true))
            .setParams(new LinearParameters(DenseMatrix.createDenseMatrix(weights)).serialize())
            .setNormalizer(new ExpNormalizer().serialize())
            .build();
    return withProvenance(load(LinearSGDModel.class, proto, features), provenance);
  }

  /** A copy of any model, of the same class, that tells another story of its training. */
  @SuppressWarnings("unchecked") // A model's copy has the model's class.
  static <M extends Model<?>> M withProvenance(M model, ModelProvenance provenance) {
    ModelProvenance full =
        model.getProvenance() instanceof EnsembleModelProvenance ensemble
            ? new EnsembleModelProvenance(
                provenance.getClassName(),
                provenance.getTrainingTime(),
                provenance.getDatasetProvenance(),
                provenance.getTrainerProvenance(),
                Map.copyOf(provenance.getInstanceProvenance().getMap()),
                ensemble.getMemberProvenance())
            : provenance;
    try {
      Method copy = Model.class.getDeclaredMethod("copy", String.class, ModelProvenance.class);
      copy.setAccessible(true);
      Object copied = copy.invoke(model, model.getName(), full);
      if (model instanceof WeightedEnsembleModel) {
        // Its copy gives all members the same weight.
        Field weights = protectedField(WeightedEnsembleModel.class, "weights");
        weights.set(copied, weights.get(model));
      }
      return (M) copied;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Could not copy the " + model.getClass().getName(), e);
    }
  }

  /** The provenance is a stand-in: the user's can be huge, and need not survive serialisation. */
  private static <T extends Output<T>> ModelDataProto metadata(
      String name,
      ImmutableFeatureMap features,
      ImmutableOutputInfo<T> outputs,
      boolean probabilities) {
    ModelProvenance standIn =
        new ModelProvenance(
            name,
            OffsetDateTime.now(ZoneId.systemDefault()),
            new EmptyDatasetProvenance(),
            new TimestampedTrainerProvenance());
    return new ModelDataCarrier<>(name, standIn, features, outputs, probabilities, Tribuo.VERSION)
        .serialize();
  }

  private static <M extends Model<?>> M load(
      Class<M> type, Message parameters, ImmutableFeatureMap features) {
    M model =
        type.cast(
            Model.deserialize(
                ModelProto.newBuilder()
                    .setVersion(PROTO_VERSION)
                    .setClassName(type.getName())
                    .setSerializedData(Any.pack(parameters))
                    .build()));
    if (features instanceof HashedFeatureMap) {
      // Serialising drops the hasher's salt, without which the model cannot predict.
      try {
        protectedField(Model.class, "featureIDMap").set(model, features);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Could not give the model its hashed features", e);
      }
    }
    return model;
  }

  private static Field protectedField(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
