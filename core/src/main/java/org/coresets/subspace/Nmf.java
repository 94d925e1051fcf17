package org.coresets.subspace;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.spectral.Vectors;
import org.coresets.run.Run;

/**
 * Weighted non-negative matrix factorisation in squared error: alternating non-negative least
 * squares, best of several starts. It finds a local optimum. Sparse rows stay sparse. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Nmf nmf = Nmf.of(5);
 * NmfModel model = nmf.fit(nmf.objective().summarize(Rows.of(counts), run).rows(), run);
 * }</pre>
 */
public final class Nmf {
  /** The number of starts unless {@link #withRestarts} says otherwise. */
  public static final int DEFAULT_RESTARTS = 8;

  private static final int MOST_STEPS = 300;
  private static final double COMPARING_TOLERANCE = 1e-3;
  private static final double FINAL_TOLERANCE = 1e-6;

  private final int parts;
  private final int restarts;

  private Nmf(int parts, int restarts) {
    this.parts = Require.atLeast(1, parts, "The number of parts");
    this.restarts = Require.atLeast(1, restarts, "The number of restarts");
  }

  /** A solver for so many parts. */
  public static Nmf of(int parts) {
    return new Nmf(parts, DEFAULT_RESTARTS);
  }

  /** This solver with the given number of starts. */
  public Nmf withRestarts(int restarts) {
    return new Nmf(parts, restarts);
  }

  /** The objective that summarises rows for this solver, with the stratified method. */
  public MeasurableObjective objective() {
    return objective(SubspaceMethod.STRATIFIED);
  }

  /**
   * The objective that summarises rows for this solver. It draws as {@link SubspaceObjective} does,
   * and refuses negative values. The guarantee covers the distance from the parts' span, but not
   * the further error that non-negative amounts cause.
   */
  public MeasurableObjective objective(SubspaceMethod method) {
    return new NmfObjective(SubspaceObjective.of(parts).withMethod(method), withRestarts(1));
  }

  /** Fits the rows, which must have no negative value. */
  public NmfModel fit(Rows rows, Run run) {
    CheckedRows checked = check(rows, run);
    NmfFit best =
        Parallel.best(
            run.step(2).stage("Factorising"),
            restarts,
            start ->
                new NmfFit(checked, seeds(checked, start), start)
                    .iterate(MOST_STEPS, COMPARING_TOLERANCE, start),
            Comparator.comparingDouble(NmfFit::cost));
    return best.iterate(MOST_STEPS, FINAL_TOLERANCE, run).model();
  }

  /** Rows as parts, each drawn by its cost under those before it. */
  private double[][] seeds(CheckedRows rows, Run run) {
    SplittableRandom random = run.random();
    double[][] seeds = new double[parts][rows.columns()];
    Row row = new Row();
    for (int a = 0; a < parts; a++) {
      double[] costs = new NmfModel(Arrays.copyOf(seeds, a + 1)).rowCosts(rows, run);
      double total = WeightedDraws.total(rows, costs);
      if (total > 0) {
        rows.read(WeightedDraws.draw(rows, costs, total, 1, random)[0], row);
        row.addTo(seeds[a], 1);
        seeds[a] = Vectors.times(seeds[a], 1 / Math.sqrt(Vectors.dot(seeds[a], seeds[a])));
      }
    }
    return seeds;
  }

  private static CheckedRows check(Rows rows, Run run) {
    CheckedRows checked = CheckedRows.of(rows, run);
    Parallel.forBlocks(
        run,
        checked.size(),
        (from, to) -> {
          Row row = new Row();
          for (int i = from; i < to; i++) {
            checked.read(i, row);
            for (int entry = 0; entry < row.count(); entry++) {
              if (row.value(entry) < 0) {
                throw new IllegalArgumentException(
                    "The value in %s, %s is negative; NMF needs values of at least 0"
                        .formatted(
                            checked.describeRow(i), checked.describeColumn(row.column(entry))));
              }
            }
          }
        });
    return checked;
  }

  private record NmfObjective(SubspaceObjective subspace, Nmf quickSolver)
      implements MeasurableObjective {
    @Override
    public int defaultSize(Rows rows) {
      return subspace.defaultSize(rows);
    }

    @Override
    public CheckedRows check(Rows rows, Run run) {
      return Nmf.check(rows, run);
    }

    @Override
    public Sampler sampler(CheckedRows rows, int size, Run run) {
      return subspace.sampler(rows, size, run);
    }

    @Override
    public Solution candidate(CheckedRows rows, Run run) {
      return new NmfFit(rows, quickSolver.seeds(rows, run), run).iterate(3, 0, run).model();
    }
  }
}
