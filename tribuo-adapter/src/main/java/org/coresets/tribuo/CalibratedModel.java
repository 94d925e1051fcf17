package org.coresets.tribuo;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.coresets.subset.Calibrator;
import org.tribuo.Example;
import org.tribuo.Excuse;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Model;
import org.tribuo.Prediction;
import org.tribuo.classification.ImmutableLabelInfo;
import org.tribuo.classification.Label;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.protos.core.ModelDataProto;
import org.tribuo.protos.core.ModelProto;
import org.tribuo.provenance.ModelProvenance;

/**
 * A classifier from {@link CoresetLearnerTrainer}: the wrapped trainer's model, with probabilities
 * that were calibrated on held-out examples. Margins and votes become probabilities too. It is as
 * thread-safe as that model.
 */
public final class CalibratedModel extends Model<Label> {
  private static final long serialVersionUID = 1L;

  // message CalibratedModelProto {
  //   tribuo.core.ModelDataProto metadata = 1;
  //   tribuo.core.ModelProto inner = 2;
  //   repeated double calibration = 3 [packed = false];
  // }
  private static final String TYPE_URL = "type.googleapis.com/coresets.tribuo.CalibratedModelProto";
  private static final int PROTO_VERSION = 0;
  private static final int METADATA = 1;
  private static final int INNER = 2;
  private static final int CALIBRATION = 3;

  private final Model<Label> inner;
  private final double[] calibration;

  CalibratedModel(
      String name,
      ModelProvenance provenance,
      ImmutableFeatureMap features,
      ImmutableOutputInfo<Label> labels,
      Model<Label> inner,
      Calibrator calibrator) {
    super(name, provenance, features, labels, true);
    this.inner = inner;
    calibration = calibrator.parameters();
  }

  /** For Tribuo's deserialisation. Call {@link Model#deserialize} instead. */
  public static CalibratedModel deserializeFromProto(int version, String className, Any message)
      throws InvalidProtocolBufferException {
    if (version != PROTO_VERSION || !message.getTypeUrl().equals(TYPE_URL)) {
      throw new InvalidProtocolBufferException(
          "This release reads a calibrated model of version %d, not a %s of version %d"
              .formatted(PROTO_VERSION, message.getTypeUrl(), version));
    }
    UnknownFieldSet fields = UnknownFieldSet.parseFrom(message.getValue());
    ModelDataCarrier<?> data =
        ModelDataCarrier.deserialize(
            ModelDataProto.parseFrom(ProtoFields.single(fields, METADATA)));
    Model<?> inner = Model.deserialize(ModelProto.parseFrom(ProtoFields.single(fields, INNER)));
    if (!(data.outputDomain() instanceof ImmutableLabelInfo labels)) {
      throw new InvalidProtocolBufferException("A calibrated model's outputs must be labels");
    }
    return new CalibratedModel(
        data.name(),
        data.provenance(),
        data.featureDomain(),
        labels,
        inner.castModel(Label.class),
        Calibrator.of(ProtoFields.readDoubles(fields.getField(CALIBRATION))));
  }

  /** The wrapped trainer's model. Its own probabilities are those of the subset, not the data's. */
  public Model<Label> getInnerModel() {
    return inner;
  }

  @Override
  public Prediction<Label> predict(Example<Label> example) {
    return calibrated(inner.predict(example));
  }

  /** Some models, such as XGBoost's, are far faster on many examples at once. */
  @Override
  protected List<Prediction<Label>> innerPredict(Iterable<Example<Label>> examples) {
    return inner.predict(examples).stream()
        .map(this::calibrated)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Prediction<Label> calibrated(Prediction<Label> raw) {
    double[] shares = Calibrator.of(calibration).apply(TribuoLearner.shares(raw, outputIDInfo));
    Map<String, Label> scores = new LinkedHashMap<>();
    int best = 0;
    for (int id = 0; id < shares.length; id++) {
      String label = outputIDInfo.getOutput(id).getLabel();
      scores.put(label, new Label(label, shares[id]));
      best = shares[id] > shares[best] ? id : best;
    }
    Label choice = new Label(outputIDInfo.getOutput(best).getLabel(), shares[best]);
    return new Prediction<>(choice, scores, raw.getNumActiveFeatures(), raw.getExample(), true);
  }

  @Override
  public Map<String, List<Pair<String, Double>>> getTopFeatures(int n) {
    return inner.getTopFeatures(n);
  }

  @Override
  public Optional<Excuse<Label>> getExcuse(Example<Label> example) {
    return inner.getExcuse(example);
  }

  @Override
  public ModelProto serialize() {
    UnknownFieldSet fields =
        UnknownFieldSet.newBuilder()
            .addField(METADATA, ProtoFields.bytes(createDataCarrier().serialize().toByteString()))
            .addField(INNER, ProtoFields.bytes(inner.serialize().toByteString()))
            .addField(CALIBRATION, ProtoFields.doubles(calibration))
            .build();
    return ModelProto.newBuilder()
        .setVersion(PROTO_VERSION)
        .setClassName(CalibratedModel.class.getName())
        .setSerializedData(Any.newBuilder().setTypeUrl(TYPE_URL).setValue(fields.toByteString()))
        .build();
  }

  @Override
  protected CalibratedModel copy(String newName, ModelProvenance newProvenance) {
    return new CalibratedModel(
        newName, newProvenance, featureIDMap, outputIDInfo, inner, Calibrator.of(calibration));
  }
}
