package org.coresets.subspace;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.check.Heap;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.geometry.Means;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.spectral.Centering;
import org.coresets.internal.spectral.Scatter;
import org.coresets.internal.spectral.Spectrum;
import org.coresets.run.Run;

/**
 * A deterministic, mergeable summary for PCA: the mean, the total variance and the top m singular
 * vectors (after Feldman, Schmidt and Sohler 2013). Whenever vectors are dropped, those kept shrink
 * by the largest dropped one, as in Frequent Directions, so the bound survives any order of merges.
 *
 * <p>For every subspace of j ≤ m dimensions, {@link #cost} is at least the true cost, and exceeds
 * it by at most j / (m + 1 - j) times the best subspace's cost. So {@link #subspace} is within 1 +
 * j / (m + 1 - j) of the best. With as many directions as columns it is exact. Immutable and
 * thread-safe.
 */
public final class SvdSummary implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LEAST_BATCH = 16;
  private static final int BATCHES_PER_BLOCK = 16;

  /** A decomposition holds at least so many copies of its vectors. */
  private static final int STACK_COPIES = 4;

  private final int directions;
  private final double weight;
  private final double[] mean;
  private final double[][] vectors;

  /** The weighted sum of squares that is credited to each vector. */
  private final double[] squares;

  private final double totalSquares;

  private SvdSummary(
      int directions, double weight, double[] mean, Spectrum spectrum, double totalSquares) {
    this.directions = directions;
    this.weight = weight;
    this.mean = mean;
    this.totalSquares = totalSquares;
    double dropped = spectrum.size() > directions ? spectrum.values()[directions] : 0;
    Spectrum kept = spectrum.first(directions);
    vectors = kept.vectors();
    squares = Arrays.stream(kept.values()).map(value -> value - dropped).toArray();
  }

  /** The directions that keep subspaces of so many dimensions within a factor of 1 + ε. */
  public static int directionsFor(int dimensions, double epsilon) {
    Require.atLeast(1, dimensions, "The number of dimensions");
    return (int) (dimensions - 1 + Math.ceil(dimensions / Require.positive(epsilon, "Epsilon")));
  }

  /**
   * Summarises the rows in at most so many dense vectors. Beyond 512 columns it reads about that
   * many rows at a time, and takes as long on sparse rows as on dense ones.
   */
  public static SvdSummary of(Rows rows, int directions, Run run) {
    Require.atLeast(1, directions, "The number of directions");
    CheckedRows checked = CheckedRows.of(rows, run);
    if (rows.columns() <= Scatter.MOST_COLUMNS || directions >= rows.columns() / 2) {
      Centering centering = Centering.of(checked, run);
      Spectrum all = Spectrum.of(checked, centering, run);
      return new SvdSummary(directions, checked.totalWeight(), centering.mean(), all, all.sum());
    }
    if (checked.size() <= directions) {
      PrincipalAxes all = PrincipalAxes.ofFewRows(checked, run).orElse(null);
      if (all != null) {
        return new SvdSummary(
            directions, checked.totalWeight(), all.mean(), all.spectrum(), all.total());
      }
    }
    int batch = Math.max(LEAST_BATCH, directions);
    int stacked = (int) Math.min(checked.size(), (long) directions + batch);
    Heap.require(
        8.0 * STACK_COPIES * stacked * rows.columns(),
        "A summary of %d singular vectors with %d columns".formatted(directions, rows.columns()));
    Parallel.Partial<SvdSummary> block =
        (from, to) -> {
          SvdSummary summary = empty(directions, rows.columns());
          for (int start = from; start < to; start += batch) {
            int[] members = IntStream.range(start, Math.min(to, start + batch)).toArray();
            summary =
                summary.plusRows(
                    CheckedRows.of(checked.select(members), run.inline()), run.inline());
          }
          return summary;
        };
    return Parallel.reduce(
        run.stage("Summarising rows"),
        checked.size(),
        BATCHES_PER_BLOCK * batch,
        () -> block,
        SvdSummary::merge);
  }

  private static SvdSummary empty(int directions, int columns) {
    return new SvdSummary(
        directions, 0, new double[columns], Spectrum.ofVectors(new double[0][]), 0);
  }

  private SvdSummary plusRows(CheckedRows rows, Run run) {
    double[] centre = Means.of(rows, run);
    double[][] deviations = new double[rows.size()][];
    double sum = 0;
    Row row = new Row();
    for (int i = 0; i < deviations.length; i++) {
      rows.read(i, row);
      double[] deviation = row.toArray(centre.length);
      Vectors.addTo(deviation, centre, -1);
      deviations[i] = Vectors.times(deviation, Math.sqrt(rows.weight(i)));
      sum += Vectors.dot(deviations[i], deviations[i]);
    }
    return plus(directions, rows.totalWeight(), centre, deviations, sum);
  }

  /** The summary of both data sets, with the lesser number of directions. */
  public SvdSummary merge(SvdSummary other) {
    Require.columns(mean.length, other.mean.length, "The other summary");
    return plus(
        Math.min(directions, other.directions),
        other.weight,
        other.mean,
        other.stretched(),
        other.totalSquares);
  }

  private SvdSummary plus(
      int kept,
      double otherWeight,
      double[] otherMean,
      double[][] otherVectors,
      double otherSquares) {
    double total = weight + otherWeight;
    double[] gap = otherMean.clone();
    Vectors.addTo(gap, mean, -1);
    // Moving from the heavier mean keeps its digits.
    double[] newMean = (weight >= otherWeight ? mean : otherMean).clone();
    Vectors.addTo(newMean, gap, (weight >= otherWeight ? otherWeight : -weight) / total);
    double[] between = Vectors.times(gap, Math.sqrt(weight / total * otherWeight));
    double[][] stack =
        Stream.of(stretched(), otherVectors, new double[][] {between})
            .flatMap(Arrays::stream)
            .toArray(double[][]::new);
    return new SvdSummary(
        kept,
        total,
        newMean,
        Spectrum.ofVectors(stack),
        totalSquares + otherSquares + Vectors.dot(between, between));
  }

  private double[][] stretched() {
    return IntStream.range(0, vectors.length)
        .mapToObj(v -> Vectors.times(vectors[v], Math.sqrt(squares[v])))
        .toArray(double[][]::new);
  }

  /** The most vectors that this summary holds. */
  public int directions() {
    return directions;
  }

  /** The sum of the summarised rows' weights. */
  public double totalWeight() {
    return weight;
  }

  /**
   * The principal components, at most so many. Their variances are lower bounds unless the summary
   * is exact.
   */
  public Subspace subspace(int dimensions) {
    int count =
        Math.min(Require.atLeast(0, dimensions, "The number of dimensions"), vectors.length);
    return new Subspace(
        mean,
        Arrays.copyOf(vectors, count),
        Vectors.times(Arrays.copyOf(squares, count), 1 / weight),
        totalSquares / weight);
  }

  /** An upper bound on the summarised rows' weighted sum of squared distances from a subspace. */
  public double cost(Subspace subspace) {
    Require.columns(mean.length, subspace.columns(), "The subspace");
    double captured = 0;
    for (double[] component : subspace.components()) {
      for (int v = 0; v < vectors.length; v++) {
        captured += squares[v] * Math.pow(Vectors.dot(component, vectors[v]), 2);
      }
    }
    return Math.max(0, totalSquares - captured)
        + weight * subspace.ruler().squaredDistance(new Row().wrap(mean));
  }
}
