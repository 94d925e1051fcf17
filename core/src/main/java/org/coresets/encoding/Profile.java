package org.coresets.encoding;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * Statistics of every raw column, from which an {@link Encoding} is fitted. Rows can be added and
 * profiles merged at any time. Not thread-safe.
 */
public final class Profile {
  /** Every block has statistics for all columns, so wide data needs larger ones. */
  private static final int BLOCK = 4 * Parallel.BLOCK;

  private static final int BATCH = 128;

  private static final int MOST_NOMINAL_VALUES = 1 << 24;

  private final ColumnKind[] kinds;
  private final ColumnStatistics[] stored;
  private long rowCount;
  private double totalWeight;
  private boolean sparse;

  /** An empty profile of columns of these kinds. */
  public Profile(List<ColumnKind> kinds) {
    this.kinds = kinds.toArray(new ColumnKind[0]);
    stored = new ColumnStatistics[this.kinds.length];
    Arrays.setAll(stored, column -> new ColumnStatistics());
  }

  /**
   * Profiles the rows in one pass. Rows of weight 0 are left out.
   *
   * @throws IllegalArgumentException naming the row and column, if a weight or value cannot be used
   */
  public static Profile of(Rows rows, List<ColumnKind> kinds, Run run) {
    CheckedRows checked = CheckedRows.allowingMissing(rows, run);
    Parallel.Partial<Profile> block = (from, to) -> new Profile(kinds).add(checked, from, to);
    return Parallel.reduce(
        run.stage("Measuring columns"), checked.size(), BLOCK, () -> block, Profile::merge);
  }

  /** Adds the rows {@code from} (inclusive) to {@code to} (exclusive), and returns this profile. */
  public Profile add(CheckedRows rows, int from, int to) {
    Require.columns(kinds.length, rows.columns(), "The data");
    sparse |= rows.isSparse();
    if (rows.isSparse()) {
      addByRow(rows, from, to);
      return this;
    }
    Row[] batch = new Row[Math.min(BATCH, to - from)];
    Arrays.setAll(batch, i -> new Row());
    double[] weights = new double[5];
    int next = from;
    while (to - next >= 4) {
      int count = Math.min(BATCH, to - next) / 4 * 4;
      rows.read(next, next + count, batch);
      for (int i = 0; i < count; i += 4, next += 4) {
        if (!addFour(rows, next, batch, i, weights)) {
          // Going by row throws for the earliest bad cell, which may be another.
          addByRow(rows, next, next + 4);
        }
      }
    }
    addByRow(rows, next, to);
    return this;
  }

  /** Four rows share each visit to a column's sums. Returns false if a cell cannot be used. */
  private boolean addFour(CheckedRows rows, int first, Row[] batch, int at, double[] weights) {
    double[] a = batch[at].values();
    double[] b = batch[at + 1].values();
    double[] c = batch[at + 2].values();
    double[] d = batch[at + 3].values();
    weights[0] = rows.weight(first);
    weights[1] = rows.weight(first + 1);
    weights[2] = rows.weight(first + 2);
    weights[3] = rows.weight(first + 3);
    weights[4] = (weights[0] + weights[1]) + (weights[2] + weights[3]);
    rowCount += 4;
    totalWeight += weights[4];
    for (int j = 0; j < kinds.length; j++) {
      if (kinds[j] == ColumnKind.NUMERIC && stored[j].addKnown(a[j], b[j], c[j], d[j], weights)) {
        continue;
      }
      for (int i = 0; i < 4; i++) {
        if (!addCell(j, batch[at + i].value(j), weights[i])) {
          return false;
        }
      }
    }
    return true;
  }

  private void addByRow(CheckedRows rows, int from, int to) {
    Row row = new Row();
    for (int i = from; i < to; i++) {
      rows.read(i, row);
      int badEntry = add(row, rows.weight(i));
      if (badEntry >= 0) {
        int column = row.column(badEntry);
        throw badCell(
            column, row.value(badEntry), rows.describeRow(i), rows.describeColumn(column));
      }
    }
  }

  /**
   * Adds one row of positive weight.
   *
   * @throws IllegalArgumentException with the given names, if a value cannot be used. The profile
   *     is then as it was.
   */
  public void add(
      Row row, double weight, Supplier<String> rowName, IntFunction<String> columnName) {
    for (int entry = 0; entry < row.count(); entry++) {
      int column = row.column(entry);
      double value = row.value(entry);
      boolean usable =
          kinds[column] == ColumnKind.NOMINAL ? isIndex(value) : Require.isUsable(value);
      if (!usable && !Double.isNaN(value) && kinds[column] != ColumnKind.IGNORED) {
        throw badCell(column, value, rowName.get(), columnName.apply(column));
      }
    }
    sparse |= row.isSparse();
    add(row, weight);
  }

  private static boolean isIndex(double value) {
    return value == (int) value && value >= 0 && value < MOST_NOMINAL_VALUES;
  }

  /** Returns the entry that cannot be used, or -1. */
  private int add(Row row, double weight) {
    rowCount++;
    totalWeight += weight;
    double[] values = row.values();
    for (int entry = 0; entry < row.count(); entry++) {
      if (!addCell(row.column(entry), values[entry], weight)) {
        return entry;
      }
    }
    return -1;
  }

  private boolean addCell(int column, double value, double weight) {
    ColumnKind kind = kinds[column];
    return kind == ColumnKind.NUMERIC
        ? stored[column].addNumber(value, weight)
        : kind == ColumnKind.IGNORED || addNominal(stored[column], value, weight);
  }

  private static boolean addNominal(ColumnStatistics column, double value, double weight) {
    if (!Double.isNaN(value)) {
      if (!isIndex(value)) {
        return false;
      }
      column.addValue((int) value, weight);
    }
    return column.addNumber(value, weight);
  }

  private IllegalArgumentException badCell(int column, double value, String row, String name) {
    if (kinds[column] == ColumnKind.NUMERIC) {
      return Require.unusable(value, row, name);
    }
    return new IllegalArgumentException(
        "The nominal value in %s, %s is %s; it must be a whole number from 0 to %d"
            .formatted(row, name, value, MOST_NOMINAL_VALUES - 1));
  }

  /** Adds the rows of a profile with the same kinds of columns, and returns this profile. */
  public Profile merge(Profile other) {
    if (!Arrays.equals(kinds, other.kinds)) {
      throw new IllegalArgumentException("The profiles have different columns");
    }
    for (int column = 0; column < stored.length; column++) {
      stored[column].merge(other.stored[column]);
    }
    rowCount += other.rowCount;
    totalWeight += other.totalWeight;
    sparse |= other.sparse;
    return this;
  }

  /**
   * <em>For adapters.</em> A copy whose column c is of the given kind and has the statistics of
   * column {@code sources[c]}. A column that changes its kind must be ignored from now on, or have
   * had no values.
   */
  public Profile rearranged(int[] sources, List<ColumnKind> newKinds) {
    Profile copy = new Profile(newKinds);
    for (int column = 0; column < sources.length; column++) {
      if (copy.kinds[column] != ColumnKind.IGNORED) {
        copy.stored[column].merge(stored[sources[column]]);
      }
    }
    copy.rowCount = rowCount;
    copy.totalWeight = totalWeight;
    copy.sparse = sparse;
    return copy;
  }

  /** An independent copy. */
  public Profile copy() {
    return ignoring(column -> false);
  }

  /** <em>For adapters.</em> A copy in which some more columns are ignored. */
  public Profile ignoring(IntPredicate ignored) {
    List<ColumnKind> newKinds = new ArrayList<>();
    int[] same = new int[kinds.length];
    for (int column = 0; column < kinds.length; column++) {
      newKinds.add(ignored.test(column) ? ColumnKind.IGNORED : kinds[column]);
      same[column] = column;
    }
    return rearranged(same, newKinds);
  }

  /**
   * <em>For adapters.</em> Gives each value of a nominal column the new index that the array has
   * for it.
   */
  public void renumber(int column, int[] newIndices) {
    stored[column] = column(column).renumbered(newIndices);
  }

  /**
   * <em>For adapters.</em> Writes the statistics, but not the kinds, as a saved summary holds them.
   */
  public void write(DataOutput out) throws IOException {
    out.writeLong(rowCount);
    out.writeDouble(totalWeight);
    out.writeBoolean(sparse);
    for (ColumnStatistics column : stored) {
      StatisticsCodec.write(column, out);
    }
  }

  /**
   * <em>For adapters.</em> Reads what {@link #write} wrote for columns of these kinds.
   *
   * @throws IllegalArgumentException if no rows can have such statistics
   * @throws java.nio.BufferUnderflowException if the bytes end early
   */
  public static Profile read(ByteBuffer in, List<ColumnKind> kinds) {
    Profile profile = new Profile(kinds);
    profile.rowCount = in.getLong();
    profile.totalWeight = Require.notNegative(in.getDouble(), "The total weight");
    profile.sparse = in.get() != 0;
    Arrays.setAll(profile.stored, c -> StatisticsCodec.read(in, kinds.get(c), profile.rowCount));
    return profile;
  }

  /** The kind of each column. */
  public List<ColumnKind> kinds() {
    return List.of(kinds);
  }

  /** The number of rows of weight above 0. */
  public long rowCount() {
    return rowCount;
  }

  /** The sum of the rows' weights. */
  public double totalWeight() {
    return totalWeight;
  }

  /** Whether any of the rows were sparse. */
  public boolean isSparse() {
    return sparse;
  }

  /**
   * A snapshot of one column, with the zeros that sparse rows leave out. Empty if it is ignored.
   */
  public ColumnStatistics column(int column) {
    ColumnStatistics seen = stored[column];
    ColumnStatistics all = new ColumnStatistics();
    long zeros = rowCount - seen.count - seen.missingCount;
    if (zeros > 0 && kinds[column] != ColumnKind.IGNORED) {
      // The difference can round to nothing where weights lie many orders apart.
      double weight = Math.max(totalWeight - seen.weight - seen.missingWeight, Double.MIN_NORMAL);
      all.addNumber(0, weight);
      all.count = zeros;
      if (kinds[column] == ColumnKind.NOMINAL) {
        all.addValue(0, weight);
      }
    }
    all.merge(seen);
    return all;
  }
}
