package org.coresets.cvm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * The dual of one pair of classes: minimise αᵀ K α / 2 - Σ α over α ≥ 0, with K = y y (kernel + 1)
 * plus 1 / (2 C weight) on the diagonal. Scaled to sum 1, α is the centre of the enclosing ball. A
 * row lies outside the ball where its gradient is negative.
 *
 * <p>The rows come in random order and are scanned in prefixes that double, so that most are first
 * seen by a centre that is nearly final. Gradients are kept up only for the core set.
 */
final class PairDual {
  private static final int BLOCK = 384;

  /** The tolerance until all rows have been scanned. */
  private static final double EARLY_TOLERANCE = 0.3;

  /** Rows this close to leaving the ball join the core set too, which saves scans. */
  private static final double NEAR = 0.1;

  private static final int TARGETS_PER_TASK = 512;

  private final Rows rows;
  private final double[] signs;
  private final Kernel kernel;
  private final double cost;
  private final Run run;
  private final SplittableRandom random;
  private final double[] multipliers;
  private final double[] gradients;
  private int[] core = new int[0];

  PairDual(Rows rows, double[] signs, Kernel kernel, double cost, Run run) {
    this.rows = rows;
    this.signs = signs;
    this.kernel = kernel;
    this.cost = cost;
    this.run = run;
    random = run.random();
    multipliers = new double[signs.length];
    gradients = new double[signs.length];
  }

  /** Returns multipliers under which no row's gradient is further than the tolerance from rest. */
  double[] grow(double tolerance) {
    for (int from = 0, to = Math.min(BLOCK, signs.length); from < to; ) {
      admit(IntStream.range(from, to).toArray());
      settle(to < signs.length ? Math.max(tolerance, EARLY_TOLERANCE) : tolerance);
      from = to;
      to = (int) Math.min(2L * to, signs.length);
    }
    while (true) {
      BitSet inside = new BitSet();
      Arrays.stream(core).forEach(inside::set);
      admit(IntStream.range(0, signs.length).filter(i -> !inside.get(i)).toArray());
      if (!settle(tolerance)) {
        return multipliers;
      }
    }
  }

  /** Adds those of the rows that lie outside the ball, or nearly so. */
  private void admit(int[] scanned) {
    Arrays.stream(scanned).forEach(i -> gradients[i] = -1);
    int[] support = Arrays.stream(core).filter(i -> multipliers[i] > 0).toArray();
    for (int from = 0; from < support.length && scanned.length > 0; from += 2 * BLOCK) {
      int[] part = Arrays.copyOfRange(support, from, Math.min(from + 2 * BLOCK, support.length));
      addToGradients(scanned, part, Arrays.stream(part).mapToDouble(i -> multipliers[i]).toArray());
    }
    core =
        IntStream.concat(Arrays.stream(core), Arrays.stream(scanned))
            .filter(i -> multipliers[i] > 0 || !(gradients[i] >= NEAR))
            .toArray();
  }

  /** Solves the core set's own problem, a block at a time. Returns whether anything moved. */
  private boolean settle(double tolerance) {
    for (boolean moved = false; ; moved = true) {
      double worst = Arrays.stream(core).mapToDouble(this::violation).max().orElse(0);
      if (!Double.isFinite(worst)) {
        throw new IllegalArgumentException(
            "The kernel's values overflow, or it is not positive semi-definite");
      }
      if (worst <= tolerance) {
        return moved;
      }
      improve(nextBlock(), Math.max(tolerance / 2, worst / 20));
    }
  }

  private double violation(int row) {
    return BlockDescent.violation(multipliers[row], gradients[row]);
  }

  /** The worst rows resemble each other, so random ones make up half of a block. */
  private int[] nextBlock() {
    if (core.length <= BLOCK) {
      return core;
    }
    long[] order =
        Arrays.stream(core)
            .mapToLong(i -> (long) Float.floatToIntBits((float) violation(i)) << 32 | i)
            .sorted()
            .toArray();
    int[] block = new int[BLOCK];
    int atRest = (int) Arrays.stream(core).filter(i -> violation(i) == 0).count();
    for (int taken = 0, left = order.length; taken < BLOCK; taken++, left--) {
      int pick = taken < BLOCK / 2 || left <= atRest ? left - 1 : random.nextInt(atRest, left);
      block[taken] = (int) order[pick];
      order[pick] = order[left - 1];
    }
    return block;
  }

  private void improve(int[] block, double tolerance) {
    double[] before = Arrays.stream(block).mapToDouble(i -> multipliers[i]).toArray();
    double[] after = before.clone();
    BlockDescent.minimize(
        matrix(block),
        after,
        Arrays.stream(block).mapToDouble(i -> gradients[i]).toArray(),
        tolerance,
        random);
    int[] changed = IntStream.range(0, block.length).filter(b -> after[b] != before[b]).toArray();
    if (changed.length == 0) {
      throw new IllegalArgumentException(
          "The kernel's values are too large to solve with; scale the data");
    }
    for (int b : changed) {
      multipliers[block[b]] = after[b];
      gradients[block[b]] += (after[b] - before[b]) * slack(block[b]);
    }
    addToGradients(
        core,
        Arrays.stream(changed).map(b -> block[b]).toArray(),
        Arrays.stream(changed).mapToDouble(b -> after[b] - before[b]).toArray());
  }

  private double slack(int row) {
    return Math.min(0.5 / cost / rows.weight(row), Require.LARGEST_MAGNITUDE);
  }

  private double[][] matrix(int[] block) {
    Kernel.Against against = kernel.against(rows.select(block));
    double[] blockSigns = Arrays.stream(block).mapToDouble(i -> signs[i]).toArray();
    double[][] matrix = new double[block.length][block.length];
    Row row = new Row();
    for (int a = 0; a < block.length; a++) {
      double[] cells = matrix[a];
      rows.read(block[a], row);
      against.evaluate(row, cells);
      double sign = blockSigns[a];
      for (int b = 0; b < cells.length; b++) {
        cells[b] = sign * blockSigns[b] * (cells[b] + 1);
      }
      cells[a] += slack(block[a]);
    }
    return matrix;
  }

  /** Adds to the targets' gradients what the changes in the sources' multipliers do to them. */
  private void addToGradients(int[] targets, int[] sources, double[] changes) {
    Kernel.Against against = kernel.against(rows.select(sources));
    double[] signed = new double[sources.length];
    Arrays.setAll(signed, s -> signs[sources[s]] * changes[s]);
    double bias = Arrays.stream(signed).sum();
    Parallel.Block work =
        (from, to) -> {
          Row row = new Row();
          double[] values = new double[sources.length];
          for (int t = from; t < to; t++) {
            rows.read(targets[t], row);
            against.evaluate(row, values);
            gradients[targets[t]] += signs[targets[t]] * (Vectors.dot(values, signed) + bias);
          }
        };
    Parallel.forBlocks(run, targets.length, TARGETS_PER_TASK, () -> work);
  }
}
