package org.coresets.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.catalyst.InternalRow;
import org.coresets.data.Row;
import org.coresets.stream.StreamSummary;
import org.jspecify.annotations.Nullable;

/** Reads a partition's rows, and refuses those that Spark's learners would. */
record RowReader(FeatureType type, Fields fields, Names names, int width) implements Serializable {
  /** Up to this length dense rows are faster, whichever form Spark chose for a vector. */
  static final int ALWAYS_DENSE = 128;

  /** Where the vector, and the weight and label as doubles, lie in a row. */
  record Fields(int features, int weight, int label) implements Serializable {}

  /** The user's names of those columns, and of the vector's cells. */
  record Names(String features, @Nullable String label, @Nullable String weight, List<String> cells)
      implements Serializable {}

  /** Adds the rows to a stream whose columns are the cells, the label if any, and the cargo. */
  void feed(Iterator<InternalRow> rows, Cargo cargo, StreamSummary stream) {
    Function<InternalRow, @Nullable String[]> packer = cargo.packer();
    boolean labelled = names.label != null;
    Row cells = new Row();
    for (long position = 0; rows.hasNext(); position++) {
      InternalRow row = rows.next();
      Vector vector = vector(row, position);
      if (vector instanceof SparseVector sparse && width > ALWAYS_DENSE) {
        double[] values = sparse.values();
        cells.startSparse(values.length + 1);
        for (int entry = 0; entry < values.length; entry++) {
          cells.add(sparse.indices()[entry], values[entry]);
        }
        cells.add(width, labelled ? label(row) : 0);
      } else {
        double[] dense = cells.startDense(width + (labelled ? 1 : 0) + cargo.count());
        System.arraycopy(vector.toArray(), 0, dense, 0, width);
        if (labelled) {
          dense[width] = label(row);
        }
      }
      stream.add(cells, weight(row, position), packer.apply(row));
    }
  }

  Vector vector(InternalRow row, long position) {
    if (row.isNullAt(fields.features)) {
      throw refusal(names.features, "a null vector", position);
    }
    Vector vector = type.read(row, fields.features);
    if (vector.size() != width) {
      throw refusal(
          names.features,
          "a vector of length " + vector.size() + " in place of " + width,
          position);
    }
    double[] values = vector instanceof SparseVector sparse ? sparse.values() : vector.toArray();
    for (int entry = 0; entry < values.length; entry++) {
      if (!Double.isFinite(values[entry])) {
        int cell = vector instanceof SparseVector sparse ? sparse.indices()[entry] : entry;
        boolean isNull =
            type != FeatureType.VECTORS && row.getArray(fields.features).isNullAt(cell);
        throw refusal(
            names.features,
            "a vector with the value %s for '%s'"
                .formatted(isNull ? "null" : values[entry], names.cells.get(cell)),
            position);
      }
    }
    return vector;
  }

  double weight(InternalRow row, long position) {
    double weight = number(row, fields.weight);
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw refusal(
          names.weight, "the weight " + (row.isNullAt(fields.weight) ? "null" : weight), position);
    }
    return weight;
  }

  /** NaN if it is missing. */
  double label(InternalRow row) {
    return number(row, fields.label);
  }

  private static double number(InternalRow row, int field) {
    return row.isNullAt(field) ? Double.NaN : row.getDouble(field);
  }

  private static IllegalArgumentException refusal(
      @Nullable String column, String found, long position) {
    return new IllegalArgumentException(
        "Column '" + column + "' has " + found + " in row " + position);
  }
}
