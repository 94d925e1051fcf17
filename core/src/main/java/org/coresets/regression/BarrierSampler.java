package org.coresets.regression;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.internal.check.Require;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.spectral.Projection;
import org.coresets.internal.spectral.Scatter;
import org.coresets.run.Run;

/**
 * The deterministic construction: spectral sparsification of an orthonormal basis of the columns,
 * targets and intercept. Each step adds one row that keeps all eigenvalues between two moving
 * barriers. Such a row always exists, and any will do, so a short list is searched before all rows.
 */
final class BarrierSampler implements Sampler {
  private static final int LISTED_PER_STEP = 8;

  /** A step takes the best of so many rows, or else the first after them that fits. */
  private static final int COMPARED = 32;

  private final CheckedRows rows;
  private final CheckedRows joined;
  private final Projection whitened;
  private final double[] leverages;

  /** A row with the range that one over its weight may have. */
  private record Choice(int row, double least, double greatest) {
    double room() {
      return greatest / least;
    }
  }

  BarrierSampler(CheckedRows rows, Run run) {
    if (rows.columns() >= Scatter.MOST_COLUMNS) {
      throw new IllegalArgumentException(
          "The deterministic method serves fewer than %d columns, but there are %d; choose another"
              .formatted(Scatter.MOST_COLUMNS, rows.columns()));
    }
    this.rows = rows;
    joined = Targets.joined(rows, run);
    Whitening whitening = Whitening.of(joined, 0, run);
    whitened = whitening.exact().orElseThrow();
    leverages = whitening.leverages(run);
  }

  @Override
  public Coreset draw(int size, Run run) {
    int rank = whitened.size() + 1;
    Require.atLeast(rank + 1, size, "The size of a deterministic summary of this data");
    double root = Math.sqrt((double) rank * size);
    double upperStride = (size + root) / (size - root);
    Barrier lower = new Barrier(rank, -root, 1);
    Barrier upper = new Barrier(rank, upperStride * root, upperStride);
    Scatter sum = new Scatter(rank);
    Tour listed = new Tour(shortList((int) Math.min(rows.size(), (long) LISTED_PER_STEP * size)));
    Tour all = new Tour(IntStream.range(0, rows.size()).toArray());
    int[] indices = new int[size];
    double[] weights = new double[size];
    for (int step = 0; step < size; step++) {
      run.stage("Choosing rows").report((double) step / size);
      lower.advance(sum);
      upper.advance(sum);
      Choice choice = listed.choose(lower, upper, run);
      choice = choice.room() >= 1 ? choice : all.choose(lower, upper, run);
      indices[step] = choice.row;
      weights[step] = 2 / (choice.least + choice.greatest);
      double[] vector = vector(choice.row);
      lower.add(vector, weights[step]);
      upper.add(vector, weights[step]);
      sum.add(vector, weights[step]);
    }
    return Coreset.of(rows, indices, weights).scaledTo(rows.totalWeight());
  }

  /** Rows drawn by leverage. The seed is fixed, as the method is deterministic. */
  private int[] shortList(int count) {
    double total = WeightedDraws.total(rows, leverages);
    return WeightedDraws.draw(rows, leverages, total, count, new SplittableRandom(0));
  }

  private double[] vector(int row) {
    double[] vector = Arrays.copyOf(whitened.apply(joined, row), whitened.size() + 1);
    vector[whitened.size()] = 1 / Math.sqrt(rows.totalWeight());
    return vector;
  }

  /** Goes round some rows in long strides, so that sorted data is met evenly. */
  private final class Tour {
    private final int[] candidates;
    private final long stride;
    private long position;

    Tour(int[] candidates) {
      this.candidates = candidates;
      long coprime = (long) (0.618 * candidates.length);
      while (BigInteger.valueOf(coprime).gcd(BigInteger.valueOf(candidates.length)).intValue()
          != 1) {
        coprime++;
      }
      stride = coprime;
    }

    Choice choose(Barrier lower, Barrier upper, Run run) {
      Choice best = next(lower, upper);
      for (int seen = 1; seen < candidates.length && (seen < COMPARED || best.room() < 1); seen++) {
        run.stopIfInterrupted();
        Choice choice = next(lower, upper);
        best = choice.room() > best.room() ? choice : best;
      }
      return best;
    }

    private Choice next(Barrier lower, Barrier upper) {
      position = (position + stride) % candidates.length;
      int row = candidates[(int) position];
      double[] vector = vector(row);
      return new Choice(row, upper.limit(vector), lower.limit(vector));
    }
  }
}
