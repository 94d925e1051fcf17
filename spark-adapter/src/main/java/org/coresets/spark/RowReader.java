package org.coresets.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.VectorUDT;
import org.apache.spark.sql.catalyst.InternalRow;
import org.coresets.data.Row;
import org.coresets.stream.Column;
import org.coresets.stream.StreamSummary;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a partition's rows to a node of the tree, and refuses those that Spark's learners would.
 */
record RowReader(Fields fields, Names names, int width, Cargo cargo) implements Serializable {
  /** Up to this length dense rows are faster, whichever form Spark chose for a vector. */
  private static final int ALWAYS_DENSE = 128;

  private static final int VECTOR_FIELDS = 4;

  /** Where the vector, and the weight and label as doubles, lie in a row. */
  record Fields(int features, int weight, int label) implements Serializable {}

  /** The user's names of those columns, and the summary's, which start with the vector's cells. */
  record Names(String features, @Nullable String label, @Nullable String weight, List<Column> cells)
      implements Serializable {}

  void feed(Iterator<InternalRow> rows, StreamSummary node) {
    VectorUDT vectors = new VectorUDT();
    Function<InternalRow, @Nullable String[]> packer = cargo.packer();
    Row cells = new Row();
    for (long position = 0; rows.hasNext(); position++) {
      InternalRow row = rows.next();
      if (row.isNullAt(fields.features)) {
        throw refusal(names.features, "a null vector", position);
      }
      Vector vector = vectors.deserialize(row.getStruct(fields.features, VECTOR_FIELDS));
      if (vector.size() != width) {
        throw refusal(
            names.features,
            "a vector of length " + vector.size() + " in place of " + width,
            position);
      }
      copy(vector, number(row, fields.label), cells, position);
      double weight = number(row, fields.weight);
      if (!(weight >= 0 && Double.isFinite(weight))) {
        throw refusal(
            names.weight,
            "the weight " + (row.isNullAt(fields.weight) ? "null" : weight),
            position);
      }
      node.add(cells, weight, packer.apply(row));
    }
  }

  private static double number(InternalRow row, int field) {
    return row.isNullAt(field) ? Double.NaN : row.getDouble(field);
  }

  private void copy(Vector vector, double label, Row into, long position) {
    double[] values = vector instanceof SparseVector sparse ? sparse.values() : vector.toArray();
    for (int entry = 0; entry < values.length; entry++) {
      if (!Double.isFinite(values[entry])) {
        int cell = vector instanceof SparseVector sparse ? sparse.indices()[entry] : entry;
        String name = names.cells.get(cell).name();
        throw refusal(
            names.features,
            "a vector with the value " + values[entry] + " for '" + name + "'",
            position);
      }
    }
    boolean labelled = names.label != null;
    if (vector instanceof SparseVector sparse && width > ALWAYS_DENSE) {
      into.startSparse(values.length + 1);
      for (int entry = 0; entry < values.length; entry++) {
        into.add(sparse.indices()[entry], values[entry]);
      }
      into.add(width, labelled ? label : 0);
    } else {
      double[] cells = into.startDense(width + (labelled ? 1 : 0) + cargo.count());
      System.arraycopy(vector.toArray(), 0, cells, 0, width);
      if (labelled) {
        cells[width] = label;
      }
    }
  }

  private static IllegalArgumentException refusal(
      @Nullable String column, String found, long position) {
    return new IllegalArgumentException(
        "Column '" + column + "' has " + found + " in row " + position);
  }
}
