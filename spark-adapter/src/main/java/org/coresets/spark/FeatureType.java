package org.coresets.spark;

import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.VectorUDT;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** The column types that hold features: those that Spark's KMeans takes. */
enum FeatureType {
  VECTORS,
  FLOATS,
  DOUBLES;

  private static final VectorUDT VECTOR_CODEC = new VectorUDT();
  private static final int VECTOR_FIELDS = 4;

  /** Null for any other type. */
  static @Nullable FeatureType of(DataType type) {
    if (!(type instanceof ArrayType array)) {
      return type.equals(SQLDataTypes.VectorType()) ? VECTORS : null;
    }
    if (array.elementType().equals(DataTypes.FloatType)) {
      return FLOATS;
    }
    return array.elementType().equals(DataTypes.DoubleType) ? DOUBLES : null;
  }

  /** A copy of a field that is not null. An array's null element becomes NaN. */
  Vector read(InternalRow row, int field) {
    if (this == VECTORS) {
      return VECTOR_CODEC.deserialize(row.getStruct(field, VECTOR_FIELDS));
    }
    ArrayData array = row.getArray(field);
    double[] cells = new double[array.numElements()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] =
          array.isNullAt(i) ? Double.NaN : this == FLOATS ? array.getFloat(i) : array.getDouble(i);
    }
    return Vectors.dense(cells);
  }
}
