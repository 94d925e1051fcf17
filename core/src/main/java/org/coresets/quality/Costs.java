package org.coresets.quality;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.data.RowsView;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * <em>For adapters.</em> The costs of {@link Candidates} on a part of the data. Parts add up.
 * Immutable.
 */
public final class Costs implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The number of rows that count as "a few". */
  static final int FEW_ROWS = 10;

  /** A block is read once for all candidates, and should stay in the cache. */
  private static final int BLOCK_CELLS = 1 << 16;

  private static final int LEAST_BLOCK = 512;
  private static final int LARGEST_BLOCK = 2048;

  private final long rows;
  private final double[] totals;

  /** For each candidate, the greatest costs of single rows, ascending. */
  private final double[][] greatest;

  /**
   * For each candidate, the sums of q, q y and q y² over a sample's rows, where y is a row's
   * weighted cost and q its chance of not being drawn.
   */
  private final double[][] moments;

  private Costs(long rows, double[] totals, double[][] greatest, double[][] moments) {
    this.moments = moments;
    this.rows = rows;
    this.totals = totals;
    this.greatest = greatest;
  }

  static Costs of(List<Solution> solutions, CheckedRows rows, Run run) {
    return of(solutions, rows, rows::weight, run);
  }

  /**
   * Reads each row once, whatever the number of solutions.
   *
   * @param ownWeights each row's weight in the data, which is less than its weight in a sample
   */
  static Costs of(
      List<Solution> solutions, CheckedRows rows, IntToDoubleFunction ownWeights, Run run) {
    int fitting = rows.isSparse() ? LARGEST_BLOCK : BLOCK_CELLS / Math.max(1, rows.columns());
    int blockSize = Math.max(LEAST_BLOCK, Math.min(LARGEST_BLOCK, Integer.highestOneBit(fitting)));
    Run inline = run.inline();
    Supplier<Parallel.Partial<Costs>> workers =
        () -> {
          Row[] holders = new Row[rows.isSparse() ? 0 : Math.min(blockSize, rows.size())];
          Arrays.setAll(holders, i -> new Row());
          return (from, to) -> {
            double[] own = new double[to - from];
            Arrays.setAll(own, i -> ownWeights.applyAsDouble(from + i));
            return ofBlock(solutions, held(rows, from, to, holders, inline), own, inline);
          };
        };
    return Parallel.reduce(run, rows.size(), blockSize, workers, Costs::plus);
  }

  /** A block that is cheap to read again. Dense rows stay in the holders, which are reused. */
  private static CheckedRows held(CheckedRows rows, int from, int to, Row[] holders, Run run) {
    Rows block = rows.select(IntStream.range(from, to).toArray());
    if (rows.isSparse()) {
      return CheckedRows.allowingMissing(block, run).copy();
    }
    rows.read(from, to, holders);
    Rows inHolders =
        new RowsView(block) {
          @Override
          public void read(int row, Row into) {
            into.wrap(holders[row].values());
          }
        };
    return CheckedRows.allowingMissing(inHolders, run);
  }

  private static Costs ofBlock(List<Solution> solutions, CheckedRows block, double[] own, Run run) {
    double[] totals = new double[solutions.size()];
    double[][] greatest = new double[solutions.size()][FEW_ROWS];
    double[][] moments = new double[solutions.size()][3];
    for (int c = 0; c < totals.length; c++) {
      double[] costs = solutions.get(c).rowCosts(block, run);
      for (int i = 0; i < own.length; i++) {
        if (!(costs[i] >= 0)) {
          throw new IllegalArgumentException(
              "A candidate's cost of %s is %s; costs must be at least 0"
                  .formatted(block.describeRow(i), costs[i]));
        }
        double weight = block.weight(i);
        totals[c] += weight * costs[i];
        if (weight > own[i]) {
          addMoments(moments[c], 1 - own[i] / weight, weight * costs[i]);
        }
        offer(greatest[c], own[i] * costs[i]);
      }
    }
    return new Costs(block.size(), totals, greatest, moments);
  }

  private static void addMoments(double[] sums, double missed, double cost) {
    sums[0] += missed;
    sums[1] += missed * cost;
    sums[2] += missed * cost * cost;
  }

  private static void offer(double[] ascending, double value) {
    if (value > ascending[0]) {
      int at = 0;
      for (; at + 1 < ascending.length && ascending[at + 1] < value; at++) {
        ascending[at] = ascending[at + 1];
      }
      ascending[at] = value;
    }
  }

  /** The costs on this part and another, which must be of the same candidates. */
  public Costs plus(Costs other) {
    requireCandidates(other.candidates());
    double[][] merged = new double[totals.length][];
    for (int c = 0; c < merged.length; c++) {
      merged[c] = greatest[c].clone();
      for (double value : other.greatest[c]) {
        offer(merged[c], value);
      }
    }
    return new Costs(
        rows + other.rows,
        Parallel.add(totals.clone(), other.totals),
        merged,
        Vectors.add(Vectors.copy(moments), other.moments));
  }

  void requireCandidates(int count) {
    if (count != totals.length) {
      throw new IllegalArgumentException(
          "These costs are of " + totals.length + " candidates, but " + count + " are expected");
    }
  }

  long rows() {
    return rows;
  }

  int candidates() {
    return totals.length;
  }

  double total(int candidate) {
    return totals[candidate];
  }

  /** Hájek's estimate for a sample without replacement; 0 if the rows are all of the data. */
  double standardError(int candidate) {
    double[] sums = moments[candidate];
    return sums[0] == 0 ? 0 : Math.sqrt(Math.max(0, sums[2] - sums[1] * (sums[1] / sums[0])));
  }

  /** The greatest share of any candidate's cost that {@link #FEW_ROWS} rows carry. */
  double concentration() {
    double share = 0;
    for (int c = 0; c < totals.length; c++) {
      double few = Arrays.stream(greatest[c]).sum();
      share = Math.max(share, few == 0 ? 0 : few >= totals[c] ? 1 : few / totals[c]);
    }
    return share;
  }
}
