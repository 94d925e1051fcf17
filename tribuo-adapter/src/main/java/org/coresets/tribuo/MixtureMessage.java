package org.coresets.tribuo;

import static org.coresets.tribuo.ProtoFields.bytes;
import static org.coresets.tribuo.ProtoFields.doubles;
import static org.coresets.tribuo.ProtoFields.readDoubles;
import static org.coresets.tribuo.ProtoFields.single;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.util.ArrayList;
import java.util.List;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureModel;
import org.tribuo.protos.core.ModelDataProto;

/**
 * A saved mixture.
 *
 * <pre>
 * package coresets.tribuo;
 *
 * message MixtureModelProto {
 *   tribuo.core.ModelDataProto metadata = 1;
 *   string family = 2;                            // a constant of Family
 *   string covariance = 3;                        // a constant of Covariance
 *   repeated double shares = 4 [packed = false];
 *   repeated Vector means = 5;                    // one for each component
 *   repeated Vector covariances = 6;              // one for each component
 * }
 *
 * message Vector {
 *   repeated double values = 1 [packed = false];
 * }
 * </pre>
 */
record MixtureMessage(ModelDataProto metadata, MixtureModel mixture) {
  private static final String TYPE_URL = "type.googleapis.com/coresets.tribuo.MixtureModelProto";

  private static final int METADATA = 1;
  private static final int FAMILY = 2;
  private static final int COVARIANCE = 3;
  private static final int SHARES = 4;
  private static final int MEANS = 5;
  private static final int COVARIANCES = 6;
  private static final int VECTOR_VALUES = 1;

  Any pack() {
    UnknownFieldSet fields =
        UnknownFieldSet.newBuilder()
            .addField(METADATA, bytes(metadata.toByteString()))
            .addField(FAMILY, bytes(ByteString.copyFromUtf8(mixture.family().name())))
            .addField(COVARIANCE, bytes(ByteString.copyFromUtf8(mixture.covariance().name())))
            .addField(SHARES, doubles(mixture.shares()))
            .addField(MEANS, vectors(mixture.means()))
            .addField(COVARIANCES, vectors(mixture.covariances()))
            .build();
    return Any.newBuilder().setTypeUrl(TYPE_URL).setValue(fields.toByteString()).build();
  }

  static MixtureMessage unpack(Any message) throws InvalidProtocolBufferException {
    if (!message.getTypeUrl().equals(TYPE_URL)) {
      throw new InvalidProtocolBufferException("This is no mixture but a " + message.getTypeUrl());
    }
    UnknownFieldSet fields = UnknownFieldSet.parseFrom(message.getValue());
    return new MixtureMessage(
        ModelDataProto.parseFrom(single(fields, METADATA)),
        MixtureModel.of(
            Family.valueOf(single(fields, FAMILY).toStringUtf8()),
            Covariance.valueOf(single(fields, COVARIANCE).toStringUtf8()),
            readDoubles(fields.getField(SHARES)),
            readVectors(fields.getField(MEANS)),
            readVectors(fields.getField(COVARIANCES))));
  }

  private static UnknownFieldSet.Field vectors(double[][] vectors) {
    UnknownFieldSet.Field.Builder field = UnknownFieldSet.Field.newBuilder();
    for (double[] vector : vectors) {
      field.addLengthDelimited(
          UnknownFieldSet.newBuilder()
              .addField(VECTOR_VALUES, doubles(vector))
              .build()
              .toByteString());
    }
    return field.build();
  }

  private static double[][] readVectors(UnknownFieldSet.Field field)
      throws InvalidProtocolBufferException {
    List<double[]> vectors = new ArrayList<>();
    for (ByteString vector : field.getLengthDelimitedList()) {
      vectors.add(readDoubles(UnknownFieldSet.parseFrom(vector).getField(VECTOR_VALUES)));
    }
    return vectors.toArray(new double[0][]);
  }
}
