package org.coresets.tribuo;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.util.Arrays;
import java.util.List;

/** Protobuf fields, written and read by hand, so that the build needs no protobuf compiler. */
final class ProtoFields {
  private ProtoFields() {}

  static UnknownFieldSet.Field bytes(ByteString value) {
    return UnknownFieldSet.Field.newBuilder().addLengthDelimited(value).build();
  }

  static UnknownFieldSet.Field doubles(double[] values) {
    UnknownFieldSet.Field.Builder field = UnknownFieldSet.Field.newBuilder();
    Arrays.stream(values).mapToLong(Double::doubleToLongBits).forEach(field::addFixed64);
    return field.build();
  }

  static ByteString single(UnknownFieldSet fields, int number)
      throws InvalidProtocolBufferException {
    List<ByteString> values = fields.getField(number).getLengthDelimitedList();
    if (values.size() != 1) {
      throw new InvalidProtocolBufferException("The model needs exactly one field " + number);
    }
    return values.get(0);
  }

  static double[] readDoubles(UnknownFieldSet.Field field) {
    return field.getFixed64List().stream().mapToDouble(Double::longBitsToDouble).toArray();
  }
}
