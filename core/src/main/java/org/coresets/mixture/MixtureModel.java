package org.coresets.mixture;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.internal.check.Require;
import org.coresets.internal.dense.Vectors;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * A fitted mixture. It scores raw rows, dense or sparse, with densities in the data's own units. A
 * missing cell, or a nominal value beyond those known, counts as the training data's mean or mode.
 * Immutable and thread-safe.
 */
public final class MixtureModel implements Solution, Serializable {
  private static final long serialVersionUID = 1L;

  /** A column with a mean so many deviations from 0 is scored from its mean, not from 0. */
  private static final double FAR_FROM_ZERO = 100;

  private final Family family;
  private final Covariance covariance;

  // The columns, as in SlotSchema.
  private final ColumnKind[] kinds;
  private final double[] fills;
  private final int[] nominalValues;

  // The parameters, as in Components.
  private final double[] shares;
  private final double[][] means;
  private final double[][] covariances;

  private final double trainingLogLikelihood;
  private final transient Components components;
  private transient volatile @Nullable Densities densities;

  MixtureModel(Components components, double trainingLogLikelihood) {
    this.components = components;
    this.trainingLogLikelihood = trainingLogLikelihood;
    family = components.shape.family();
    covariance = components.shape.covariance();
    kinds = components.schema.kinds;
    fills = components.schema.fills;
    nominalValues = components.schema.values;
    shares = components.shares;
    means = components.means;
    covariances = components.covariances;
  }

  private Object readResolve() {
    SlotSchema schema = new SlotSchema(kinds, fills, nominalValues);
    return new MixtureModel(
        new Components(new ComponentShape(family, covariance), schema, shares, means, covariances),
        trainingLogLikelihood);
  }

  /**
   * The model of numeric columns with the given parameters, in the forms that {@link #shares()},
   * {@link #means()} and {@link #covariances()} return. A missing cell counts as the mixture's
   * mean.
   *
   * @throws IllegalArgumentException if they describe no mixture
   */
  public static MixtureModel of(
      Family family,
      Covariance covariance,
      double[] shares,
      double[][] means,
      double[][] covariances) {
    return new MixtureModel(
        Parameters.of(new ComponentShape(family, covariance), shares, means, covariances),
        Double.NaN);
  }

  Components parameters() {
    return components;
  }

  /** How the numeric columns are distributed. */
  public Family family() {
    return family;
  }

  /** The shape of the components; diagonal unless they are Gaussian. */
  public Covariance covariance() {
    return covariance;
  }

  /** The number of components. */
  public int components() {
    return components.count();
  }

  /** Each component's prior probability. */
  public double[] shares() {
    return shares.clone();
  }

  /**
   * The numeric columns, which the means and covariances follow. One with no values is left out.
   */
  public int[] numericColumns() {
    return components.schema.numeric.clone();
  }

  /** Each component's mean in each numeric column. For a multinomial, its probabilities. */
  public double[][] means() {
    int numeric = components.schema.numeric.length;
    return Arrays.stream(means)
        .map(slots -> Arrays.copyOf(slots, numeric))
        .toArray(double[][]::new);
  }

  /** Each component's variance in each numeric column. For a multinomial, that of one draw. */
  public double[][] variances() {
    double[][] variances = new double[components()][components.schema.numeric.length];
    for (int c = 0; c < variances.length; c++) {
      for (int j = 0; j < variances[c].length; j++) {
        variances[c][j] = components.variance(c, j);
      }
    }
    return variances;
  }

  /**
   * Each Gaussian's covariance: the matrix row by row if it is full, or else its diagonal. The
   * components of other families have empty arrays.
   */
  public double[][] covariances() {
    return Vectors.copy(covariances);
  }

  /** The probabilities of a column's values in a component; empty unless the column is nominal. */
  public double[] probabilities(int component, int column) {
    int first = components.schema.firstSlots[column];
    return Arrays.copyOfRange(means[component], first, first + nominalValues[column]);
  }

  /**
   * The log-likelihood per unit of weight of the rows that were trained on last. From a summary, an
   * optimistic estimate; NaN for a model that was made from parameters.
   */
  public double trainingLogLikelihood() {
    return trainingLogLikelihood;
  }

  /**
   * A row's log density under each component, without the shares.
   *
   * @throws IllegalArgumentException naming the row and column, if a value cannot be used
   */
  public double[] componentLogDensities(Rows rows, int row) {
    Require.columns(kinds.length, rows.columns(), "The data");
    Densities scorer = densities();
    Row raw = new Row();
    rows.read(row, raw);
    CellLayout.Cells cells = new CellLayout.Cells();
    scorer.layout().split(raw, rows, row, cells);
    double[] logDensities = new double[components()];
    for (int c = 0; c < logDensities.length; c++) {
      logDensities[c] = scorer.logDensity(c, cells);
    }
    return logDensities;
  }

  /** The same with the shares: the log of the joint density of the row and each component. */
  public double[] logJointDensities(Rows rows, int row) {
    return withShares(componentLogDensities(rows, row));
  }

  private double[] withShares(double[] logDensities) {
    Densities scorer = densities();
    for (int c = 0; c < logDensities.length; c++) {
      logDensities[c] += scorer.logShare(c);
    }
    return logDensities;
  }

  /** A row's log density under the mixture. */
  public double logDensity(Rows rows, int row) {
    return normalize(logJointDensities(rows, row));
  }

  /** The probability of each component, given a row. */
  public double[] memberships(Rows rows, int row) {
    double[] memberships = logJointDensities(rows, row);
    normalize(memberships);
    return memberships;
  }

  /** Turns log joint densities into memberships, and returns the log of their sum. */
  private static double normalize(double[] scores) {
    double top = scores[0];
    for (double score : scores) {
      top = Math.max(top, score);
    }
    double sum = 0;
    for (int c = 0; c < scores.length; c++) {
      scores[c] = Math.exp(scores[c] - top);
      sum += scores[c];
    }
    for (int c = 0; c < scores.length; c++) {
      scores[c] /= sum;
    }
    return top + Math.log(sum);
  }

  /** The rows' log-likelihood per unit of weight. */
  public double logLikelihood(Rows rows, Run run) {
    CheckedRows checked = CheckedRows.allowingMissing(rows, run);
    return WeightedDraws.total(checked, logDensities(checked, run)) / checked.totalWeight();
  }

  /**
   * Each row's negative log-likelihood, plus a constant that keeps it from being negative: the log
   * of the components' mean peak density (the paper's ln Z), or 0 for counts.
   */
  @Override
  public double[] rowCosts(CheckedRows rows, Run run) {
    double[] logPeaks = new double[components()];
    Arrays.setAll(logPeaks, densities()::logPeak);
    double logPeak = normalize(withShares(logPeaks));
    double[] costs = logDensities(rows, run);
    Arrays.setAll(costs, i -> Math.max(0, logPeak - costs[i]));
    return costs;
  }

  @Override
  public double cost(Rows rows, Run run) {
    CheckedRows checked = CheckedRows.allowingMissing(rows, run);
    return WeightedDraws.total(checked, rowCosts(checked, run));
  }

  private double[] logDensities(CheckedRows rows, Run run) {
    Densities scorer = densities();
    double[] logDensities = new double[rows.size()];
    return Slabs.streamed(scorer.layout(), rows)
        .reduce(
            run,
            components(),
            () -> logDensities,
            (slab, space, all) -> {
              scorer.expect(slab, space);
              for (int i = 0; i < slab.size; i++) {
                all[slab.from + i] = space.logDensity(slab, i);
              }
            },
            (left, right) -> left);
  }

  private Densities densities() {
    Densities built = densities;
    if (built == null) {
      boolean wide = components.schema.numeric.length > CellLayout.ALWAYS_DENSE;
      CellLayout layout =
          new CellLayout(components.shape, components.schema, j -> wide && isNearZero(j));
      built = new Densities(layout, components);
      densities = built;
    }
    return built;
  }

  private boolean isNearZero(int slot) {
    return !components.shape.isGaussian()
        || IntStream.range(0, components())
            .allMatch(
                c ->
                    Math.abs(means[c][slot])
                        < FAR_FROM_ZERO * Math.sqrt(components.variance(c, slot)));
  }
}
