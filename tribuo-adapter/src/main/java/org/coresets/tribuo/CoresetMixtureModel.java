package org.coresets.tribuo;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureModel;
import org.jspecify.annotations.Nullable;
import org.tribuo.Example;
import org.tribuo.Excuse;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Model;
import org.tribuo.Prediction;
import org.tribuo.clustering.ClusterID;
import org.tribuo.clustering.ImmutableClusteringInfo;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.protos.core.ModelProto;
import org.tribuo.provenance.ModelProvenance;

/**
 * A mixture from {@link CoresetEMTrainer}. A prediction is the likeliest component, and its output
 * scores are the probabilities of all components, under their ids. Thread-safe.
 *
 * <p>An example with no known feature, or with a value that the family does not allow, is refused
 * with an {@link IllegalArgumentException}.
 */
public final class CoresetMixtureModel extends Model<ClusterID> {
  private static final long serialVersionUID = 1L;
  private static final int PROTO_VERSION = 0;

  private transient MixtureModel mixture;
  private transient volatile @Nullable FeatureColumns columns;

  CoresetMixtureModel(
      String name,
      ModelProvenance provenance,
      ImmutableFeatureMap features,
      ImmutableOutputInfo<ClusterID> components,
      MixtureModel mixture) {
    super(name, provenance, features, components, true);
    this.mixture = mixture;
  }

  /** For Tribuo's deserialisation. Call {@link Model#deserialize} instead. */
  public static CoresetMixtureModel deserializeFromProto(int version, String className, Any message)
      throws InvalidProtocolBufferException {
    if (version < 0 || version > PROTO_VERSION) {
      throw new IllegalArgumentException(
          "The mixture is saved in version %d, but this release reads up to version %d"
              .formatted(version, PROTO_VERSION));
    }
    MixtureMessage saved = MixtureMessage.unpack(message);
    ModelDataCarrier<?> data = ModelDataCarrier.deserialize(saved.metadata());
    if (!(data.outputDomain() instanceof ImmutableClusteringInfo components)
        || components.size() != saved.mixture().components()
        || data.featureDomain().size() != saved.mixture().numericColumns().length) {
      throw new InvalidProtocolBufferException("The mixture does not fit its features and outputs");
    }
    return new CoresetMixtureModel(
        data.name(), data.provenance(), data.featureDomain(), components, saved.mixture());
  }

  /** The shares, means and covariances. Column j is the feature with id j. */
  public MixtureModel getMixture() {
    return mixture;
  }

  /** The probability of each component, given the example. */
  public double[] memberships(Example<ClusterID> example) {
    return mixture.memberships(read(example), 0);
  }

  /** The natural logarithm of the mixture's density at the example, in the features' own units. */
  public double logDensity(Example<ClusterID> example) {
    return mixture.logDensity(read(example), 0);
  }

  @Override
  public Prediction<ClusterID> predict(Example<ClusterID> example) {
    ExampleRow row = read(example);
    double[] memberships = mixture.memberships(row, 0);
    Map<String, ClusterID> scores = new LinkedHashMap<>();
    int best = 0;
    for (int id = 0; id < memberships.length; id++) {
      scores.put(Integer.toString(id), new ClusterID(id, memberships[id]));
      best = memberships[id] > memberships[best] ? id : best;
    }
    return new Prediction<>(
        new ClusterID(best, memberships[best]), scores, row.knownFeatures(), example, true);
  }

  private ExampleRow read(Example<ClusterID> example) {
    FeatureColumns built = columns;
    if (built == null) {
      built = new FeatureColumns(featureIDMap);
      columns = built;
    }
    return new ExampleRow(example, built);
  }

  /** Empty: a mixture ranks no features. */
  @Override
  public Map<String, List<Pair<String, Double>>> getTopFeatures(int n) {
    return Map.of();
  }

  /** Empty: a mixture ranks no features. */
  @Override
  public Optional<Excuse<ClusterID>> getExcuse(Example<ClusterID> example) {
    return Optional.empty();
  }

  @Override
  public ModelProto serialize() {
    return ModelProto.newBuilder()
        .setVersion(PROTO_VERSION)
        .setClassName(CoresetMixtureModel.class.getName())
        .setSerializedData(new MixtureMessage(createDataCarrier().serialize(), mixture).pack())
        .build();
  }

  @Override
  protected CoresetMixtureModel copy(String newName, ModelProvenance newProvenance) {
    return new CoresetMixtureModel(newName, newProvenance, featureIDMap, outputIDInfo, mixture);
  }

  /** Java serialisation, too, holds the parameters alone. */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeObject(mixture.family());
    out.writeObject(mixture.covariance());
    out.writeObject(mixture.shares());
    out.writeObject(mixture.means());
    out.writeObject(mixture.covariances());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    mixture =
        MixtureModel.of(
            (Family) in.readObject(),
            (Covariance) in.readObject(),
            (double[]) in.readObject(),
            (double[][]) in.readObject(),
            (double[][]) in.readObject());
  }
}
