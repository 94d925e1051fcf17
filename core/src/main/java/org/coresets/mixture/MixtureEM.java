package org.coresets.mixture;

import java.util.function.Consumer;
import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.encoding.Profile;
import org.coresets.internal.check.Require;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Weighted EM for mixtures, in log space, on dense or sparse rows. It finds a local optimum, from
 * several starts. A missing cell (NaN) counts as its column's mean or mode. Immutable and
 * thread-safe.
 *
 * <p>A model has fewer components than asked for only if the rows leave some without weight.
 */
public final class MixtureEM {
  /** The number of starts unless {@link #withRestarts} says otherwise. A measured heuristic. */
  public static final int DEFAULT_RESTARTS = 8;

  /** The most iterations unless {@link #withMaxIterations} says otherwise. */
  public static final int DEFAULT_MAX_ITERATIONS = 300;

  /** Where the number of components is to be chosen, the summary is sized for this many. */
  private static final int EXPECTED_COMPONENTS = 10;

  private static final double POLISHING_TOLERANCE = 1e-7;

  /** A summary's rows lie scattered in memory and are read often, so small ones are copied. */
  private static final int MOST_COPIED_CELLS = 1 << 20;

  /** Changed only on a fresh copy, before a solver holds it. */
  private static final class Settings {
    ComponentShape shape = new ComponentShape(Family.GAUSSIAN, Covariance.DIAGONAL);
    int components;
    boolean choosing;
    double ridge = Double.NaN;
    int restarts = DEFAULT_RESTARTS;
    int maxIterations = DEFAULT_MAX_ITERATIONS;
    int polishingPasses;
    @Nullable ColumnFacts facts;
  }

  private final Settings settings;

  private MixtureEM(Settings settings) {
    this.settings = settings;
  }

  /** A solver for k components. Gaussian ones are diagonal. */
  public static MixtureEM of(Family family, int components) {
    return of(new ComponentShape(family, Covariance.DIAGONAL), components, null);
  }

  static MixtureEM of(ComponentShape shape, int components, @Nullable ColumnFacts facts) {
    Settings settings = new Settings();
    settings.shape = shape;
    settings.facts = facts;
    settings.components = Require.atLeast(1, components, "The number of components");
    return new MixtureEM(settings);
  }

  /**
   * A solver that chooses the number of components, by a BIC that charges each component for the
   * rows it rests on rather than for their weight. Scaling all weights does not change the charge.
   */
  public static MixtureEM choosingUpTo(Family family, int mostComponents) {
    return of(family, mostComponents).with(copy -> copy.choosing = true);
  }

  private MixtureEM with(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.shape = settings.shape;
    copy.components = settings.components;
    copy.choosing = settings.choosing;
    copy.ridge = settings.ridge;
    copy.restarts = settings.restarts;
    copy.maxIterations = settings.maxIterations;
    copy.polishingPasses = settings.polishingPasses;
    copy.facts = settings.facts;
    change.accept(copy);
    return new MixtureEM(copy);
  }

  /** This solver for Gaussians of another shape. Other families ignore it. */
  public MixtureEM withCovariance(Covariance covariance) {
    return with(copy -> copy.shape = new ComponentShape(copy.shape.family(), covariance));
  }

  /**
   * This solver with so much added to every Gaussian variance, in the data's own units. Otherwise
   * each column gets the variance of rounding to its finest step, kept between a millionth and a
   * thousandth of its own variance.
   */
  public MixtureEM withRegularization(double variance) {
    return with(copy -> copy.ridge = Require.notNegative(variance, "The regularization"));
  }

  /** This solver with the given number of starts. */
  public MixtureEM withRestarts(int restarts) {
    return with(copy -> copy.restarts = Require.atLeast(1, restarts, "The number of restarts"));
  }

  /** This solver with a limit on the iterations that take the best start to its end. */
  public MixtureEM withMaxIterations(int most) {
    return with(copy -> copy.maxIterations = Require.atLeast(1, most, "The number of iterations"));
  }

  /** This solver with up to so many iterations over all rows after fitting a coreset. */
  public MixtureEM withPolishingPasses(int passes) {
    Require.atLeast(0, passes, "The number of polishing passes");
    return with(copy -> copy.polishingPasses = passes);
  }

  /**
   * This solver for data with the given profile, as it is now. It says which columns are nominal or
   * ignored, and gives the full data's means and variances when a summary is fitted. Without one,
   * all columns are numeric.
   */
  public MixtureEM withProfile(Profile profile) {
    return withProfile(profile, new int[profile.kinds().size()]);
  }

  /**
   * The same with each nominal column's number of values, so that unseen ones get a probability.
   */
  public MixtureEM withProfile(Profile profile, int[] nominalValues) {
    return with(copy -> copy.facts = new ColumnFacts(profile, nominalValues));
  }

  /** The objective that summarises raw rows for this solver. */
  public MixtureObjective objective() {
    int most = settings.choosing ? EXPECTED_COMPONENTS : Integer.MAX_VALUE;
    return new MixtureObjective(
        settings.shape,
        Math.min(settings.components, most),
        KMeansMethod.STRATIFIED,
        settings.facts);
  }

  /** Fits the coreset's rows, then polishes on its source if asked to. */
  public MixtureModel fit(Coreset coreset, Run run) {
    MixtureEM informed = informedOf(coreset, run);
    return informed.polish(informed.fit(coreset.rows(), run), coreset.source(), run);
  }

  /**
   * Fits the rows.
   *
   * @throws IllegalArgumentException naming the row and column, if a value cannot be used
   */
  public MixtureModel fit(Rows rows, Run run) {
    if (settings.choosing) {
      return sweep(rows, run).model();
    }
    Training training = checkedTraining(rows, run);
    PartialMixture fit =
        training.fit(settings.components, settings.restarts, settings.maxIterations, run.step(2));
    return training.model(fit.components().heaviestFirst(), run);
  }

  /**
   * As {@link #sweep(Rows, Run)} on the coreset's rows, then polishes on its source if asked to.
   */
  public MixtureSweep sweep(Coreset coreset, Run run) {
    MixtureEM informed = informedOf(coreset, run);
    MixtureSweep sweep = informed.sweep(coreset.rows(), run);
    return sweep.with(informed.polish(sweep.model(), coreset.source(), run));
  }

  /**
   * Chooses the number of components, up to this solver's, as one made by {@link #choosingUpTo}
   * does, and also gives the BIC of each number.
   */
  public MixtureSweep sweep(Rows rows, Run run) {
    return checkedTraining(rows, run)
        .choose(settings.components, settings.restarts, settings.maxIterations, run.step(2));
  }

  private MixtureEM informedOf(Coreset coreset, Run run) {
    ColumnFacts facts = ColumnFacts.orMeasured(settings.facts, coreset.source(), run);
    return with(copy -> copy.facts = facts);
  }

  private Training checkedTraining(Rows rows, Run run) {
    CheckedRows checked = objective().check(rows, run);
    boolean small = (long) checked.size() * checked.columns() <= MOST_COPIED_CELLS;
    return training(small ? checked.copy() : checked, run);
  }

  /**
   * The mixture that is likeliest under given memberships, such as another clusterer's.
   *
   * @param memberships for each row, its probability of belonging to each component
   */
  public MixtureModel estimate(Rows rows, double[][] memberships, Run run) {
    CheckedRows checked = objective().check(rows, run);
    if (memberships.length != rows.size()) {
      throw new IllegalArgumentException(
          "There are memberships for " + memberships.length + " of " + rows.size() + " rows");
    }
    int count = memberships[0].length;
    for (int i = 0; i < memberships.length; i++) {
      Require.columns(count, memberships[i].length, "The membership list of row " + i);
      Parameters.requireDistribution(memberships[i], "The memberships of " + rows.describeRow(i));
    }
    Iterations.Memberships given =
        (slab, space) -> {
          for (int i = 0; i < slab.size; i++) {
            for (int c = 0; c < count; c++) {
              space.memberships[c][i] = memberships[checked.sourceRow(slab.from + i)][c];
            }
          }
        };
    Training training = training(checked, run);
    return training.model(training.iterations().estimate(given, count, run), run);
  }

  /** Improves a model of this solver's by its polishing passes over the rows, if it has any. */
  public MixtureModel polish(MixtureModel model, Rows rows, Run run) {
    if (settings.polishingPasses == 0) {
      return model;
    }
    Training training = training(CheckedRows.allowingMissing(rows, run), run);
    PartialMixture fit =
        training
            .iterations()
            .run(
                PartialMixture.start(training.requireAlike(model.parameters())),
                settings.polishingPasses,
                POLISHING_TOLERANCE,
                run.stage("Polishing on all rows"));
    return training.model(fit.components(), run);
  }

  private Training training(CheckedRows rows, Run run) {
    ColumnFacts facts = ColumnFacts.orMeasured(settings.facts, rows, run);
    return new Training(settings.shape, facts, rows, settings.ridge);
  }
}
