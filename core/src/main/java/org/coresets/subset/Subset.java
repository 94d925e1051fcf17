package org.coresets.subset;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.coresets.data.Row;
import org.coresets.data.Rows;

/** Some rows of a data set, each once and in the order of their ids. Immutable. */
public final class Subset {
  private final List<KeptRow> kept;
  private final int columns;
  private final boolean sparse;
  private final DoubleUnaryOperator weighing;

  /**
   * The given rows.
   *
   * @param weighing turns a row's weight in the data into its weight here
   */
  Subset(List<KeptRow> rows, int columns, DoubleUnaryOperator weighing) {
    kept = rows.stream().sorted(Comparator.comparingLong(row -> row.id)).toList();
    this.columns = columns;
    this.weighing = weighing;
    sparse = kept.stream().anyMatch(KeptRow::isSparse);
  }

  /** The number of rows. */
  public int size() {
    return kept.size();
  }

  /** The rows' ids, ascending. For data in memory, they are the rows' indices. */
  public long[] ids() {
    return kept.stream().mapToLong(row -> row.id).toArray();
  }

  /**
   * Copies of the rows, with their labels. Each weighs 1, as the data's weights went into the draw.
   * Only a row that outweighs a whole row's share of the data weighs more, and data that is used
   * whole keeps its weights.
   */
  public Rows rows() {
    return new Copies();
  }

  List<KeptRow> kept() {
    return kept;
  }

  @Override
  public String toString() {
    return "Subset of " + size() + " rows";
  }

  private final class Copies implements Rows {
    @Override
    public int size() {
      return kept.size();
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
      KeptRow copy = kept.get(row);
      if (copy.isSparse() == sparse) {
        copy.read(into);
        return;
      }
      // The blocks of one data set can differ in form.
      Row dense = copy.read(into.scratch());
      into.startSparse(columns);
      for (int column = 0; column < columns; column++) {
        into.add(column, dense.value(column));
      }
    }

    @Override
    public double weight(int row) {
      return weighing.applyAsDouble(kept.get(row).weight);
    }

    @Override
    public double label(int row) {
      return kept.get(row).label;
    }
  }
}
