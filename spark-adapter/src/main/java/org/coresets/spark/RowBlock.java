package org.coresets.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.catalyst.InternalRow;
import org.coresets.data.Row;
import org.coresets.data.Rows;

/** Consecutive rows of a partition, checked and copied. */
final class RowBlock implements Rows, Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MOST_ROWS = 8192;

  /** About 8 MB. */
  private static final int MOST_CELLS = 1 << 20;

  private static final int POSITION_BITS = 36;

  private final int partition;
  private final long firstPosition;
  private final int columns;
  private final Vector[] vectors;
  private final double[] weights;
  private final double[] labels;
  private final boolean sparse;

  private RowBlock(
      int partition, long firstPosition, Iterator<InternalRow> rows, RowReader reader) {
    this.partition = partition;
    this.firstPosition = firstPosition;
    columns = reader.width();
    weights = new double[MOST_ROWS];
    labels = new double[MOST_ROWS];
    List<Vector> read = new ArrayList<>();
    for (long cells = 0; read.size() < MOST_ROWS && cells < MOST_CELLS && rows.hasNext(); ) {
      InternalRow row = rows.next();
      long position = firstPosition + read.size();
      Vector vector = reader.vector(row, position);
      weights[read.size()] = reader.weight(row, position);
      labels[read.size()] = reader.label(row);
      read.add(vector);
      cells += vector.numActives();
    }
    sparse =
        columns > RowReader.ALWAYS_DENSE && read.stream().anyMatch(SparseVector.class::isInstance);
    if (sparse) {
      read.replaceAll(vector -> vector instanceof SparseVector ? vector : vector.toSparse());
    }
    vectors = read.toArray(new Vector[0]);
  }

  /** A partition's blocks, each made when it is asked for. */
  static Iterator<RowBlock> split(int partition, Iterator<InternalRow> rows, RowReader reader) {
    return new Iterator<>() {
      private long position;

      @Override
      public boolean hasNext() {
        return rows.hasNext();
      }

      @Override
      public RowBlock next() {
        RowBlock block =
            Refusals.inPartition(partition, () -> new RowBlock(partition, position, rows, reader));
        position += block.size();
        return block;
      }
    };
  }

  /** A number for the first row that no other row of the data has, nor counts up to. */
  long firstId() {
    return ((long) partition << POSITION_BITS) + firstPosition;
  }

  long rowsWithoutLabel() {
    return Arrays.stream(labels, 0, size()).filter(Double::isNaN).count();
  }

  @Override
  public int size() {
    return vectors.length;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public boolean isSparse() {
    return sparse;
  }

  @Override
  public void read(int row, Row into) {
    if (!(vectors[row] instanceof SparseVector entries)) {
      into.wrap(vectors[row].toArray());
    } else if (sparse) {
      into.wrap(entries.indices(), entries.values());
    } else {
      double[] cells = into.startDense(columns);
      Arrays.fill(cells, 0);
      into.scratch().wrap(entries.indices(), entries.values()).addTo(cells, 1);
    }
  }

  @Override
  public double weight(int row) {
    return weights[row];
  }

  @Override
  public double label(int row) {
    return labels[row];
  }

  @Override
  public String describeRow(int row) {
    return "row " + (firstPosition + row) + " of partition " + partition;
  }
}
