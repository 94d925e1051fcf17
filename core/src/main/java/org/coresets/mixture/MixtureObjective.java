package org.coresets.mixture;

import java.util.List;
import java.util.Objects;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.internal.check.Require;
import org.coresets.internal.draw.WeightLimit;
import org.coresets.internal.rows.PerRow;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Summarises rows for a mixture model. Missing cells (NaN) are allowed. Immutable.
 *
 * <pre>{@code
 * MixtureEM em = MixtureEM.of(Family.GAUSSIAN, 10).withCovariance(Covariance.FULL);
 * Coreset coreset = em.objective().summarize(Rows.of(points), Run.seeded(1));
 * MixtureModel model = em.fit(coreset, Run.seeded(1));
 * }</pre>
 */
public final class MixtureObjective implements MeasurableObjective {
  private static final int ROWS_PER_PARAMETER = 80;
  private static final int LEAST_SIZE = 16_000;
  private static final int MOST_SIZE = 200_000;

  private static final int LEAST_CANDIDATE_ROWS = 2048;
  private static final int CANDIDATE_ROWS_PER_COMPONENT = 50;

  private final ComponentShape shape;
  private final int components;
  private final KMeansMethod method;
  private final @Nullable ColumnFacts facts;

  MixtureObjective(
      ComponentShape shape, int components, KMeansMethod method, @Nullable ColumnFacts facts) {
    this.shape = shape;
    this.components = Require.atLeast(1, components, "The number of components");
    this.method = Objects.requireNonNull(method, "method");
    this.facts = facts;
  }

  /**
   * The objective for k components on numeric columns; Gaussian ones are diagonal. For nominal
   * columns, use {@link MixtureEM#objective()}.
   */
  public static MixtureObjective of(Family family, int components) {
    return new MixtureObjective(
        new ComponentShape(family, Covariance.DIAGONAL), components, KMeansMethod.STRATIFIED, null);
  }

  /** This objective for Gaussians of another shape. Other families ignore it. */
  public MixtureObjective withCovariance(Covariance covariance) {
    return new MixtureObjective(
        new ComponentShape(shape.family(), covariance), components, method, facts);
  }

  /**
   * This objective with another method. Rows are scored as for k-means, by distances that suit the
   * family. Only {@link KMeansMethod#SENSITIVITY} has a bound, and that only for Gaussians with
   * bounded eigenvalues or for cells bounded away from 0.
   */
  public MixtureObjective withMethod(KMeansMethod method) {
    return new MixtureObjective(shape, components, method, facts);
  }

  /** A measured heuristic: 80 rows for each free parameter, from 16,000 to 200,000. */
  @Override
  public int defaultSize(Rows rows) {
    double each = facts == null ? shape.parameters(rows.columns()) : facts.schema.parameters(shape);
    double size = Math.min(MOST_SIZE, ROWS_PER_PARAMETER * each * components);
    return (int) Math.max(Math.max(LEAST_SIZE, components), size);
  }

  /** Allows missing cells, and refuses negative ones unless the family is Gaussian. */
  @Override
  public CheckedRows check(Rows rows, Run run) {
    CheckedRows checked = CheckedRows.allowingMissing(rows, run);
    if (facts != null) {
      Require.columns(facts.schema.kinds.length, rows.columns(), "The data");
    }
    // A Gaussian's cells were checked when they were profiled.
    if (!shape.isGaussian() || (facts == null && !rows.isKnownFinite())) {
      PerRow.forEach(checked, run.stage("Checking values"), (i, row) -> check(row, checked, i));
    }
    return checked;
  }

  private void check(Row row, Rows rows, int index) {
    for (int entry = 0; entry < row.count(); entry++) {
      double cell = row.value(entry);
      int column = row.column(entry);
      if (!shape.allows(cell)
          && !Double.isNaN(cell)
          && (facts == null || facts.schema.kinds[column] == ColumnKind.NUMERIC)) {
        throw shape.refusal(cell, rows.describeRow(index), rows.describeColumn(column));
      }
    }
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    ColumnFacts known = ColumnFacts.orMeasured(facts, rows, run);
    // The bound for KL and Itakura-Saito rests on distances in the data's own units.
    CheckedRows points =
        method == KMeansMethod.SENSITIVITY && !shape.isGaussian()
            ? CheckedRows.of(known.points(rows), run)
            : Geometry.forSampling(rows, shape, known, run);
    Sampler ofPoints = KMeansObjective.of(components).withMethod(method).sampler(points, size, run);
    return (drawn, draw) -> {
      Coreset coreset = ofPoints.draw(drawn, draw);
      return Coreset.of(rows, coreset.indices(), coreset.weights());
    };
  }

  /** The components of the partition that k-means++ seeds make. */
  @Override
  public Solution candidate(CheckedRows rows, Run run) {
    CheckedRows few = rows;
    int draws = Math.max(LEAST_CANDIDATE_ROWS, CANDIDATE_ROWS_PER_COMPONENT * components);
    if (rows.size() > draws) {
      int[] drawn = run.step(0).random().ints(draws, 0, rows.size()).sorted().toArray();
      few = CheckedRows.allowingMissing(WeightLimit.kept(rows.select(drawn)), run);
    }
    Training training =
        new Training(shape, ColumnFacts.orMeasured(facts, few, run), few, Double.NaN);
    return new MixtureModel(training.seed(components, run.step(1)), Double.NaN);
  }

  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    return List.of(MixtureEM.of(shape, components, facts).fit(summary, run));
  }

  @Override
  public String reportNote() {
    return "A cost is a negative log-likelihood, shifted so that no row's is below 0.";
  }
}
