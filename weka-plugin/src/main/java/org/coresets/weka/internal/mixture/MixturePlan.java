package org.coresets.weka.internal.mixture;

import java.util.List;
import org.coresets.Objective;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Profile;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureEM;
import org.coresets.mixture.MixtureModel;
import org.coresets.run.Run;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.clustering.HostClusterer;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Columns;
import weka.clusterers.Clusterer;
import weka.clusterers.CoresetEM;
import weka.clusterers.WeightedEM;
import weka.core.Instances;

/** What CoresetEM's options ask for: how to summarise raw rows, and how to fit a summary. */
public final class MixturePlan {
  /** The value of {@code -N} that has the number of clusters chosen. */
  public static final int CHOOSE = -1;

  private final int clusters;
  private final int mostClusters;
  private final int seed;
  private final KMeansMethod method;
  private final Clusterer learner;
  private final MixtureEM solver;

  /** Checks the options against each other, and takes a copy of the learner. */
  public MixturePlan(CoresetEM options) throws Exception {
    clusters = options.getNumClusters();
    mostClusters = options.getMaximumNumberOfClusters();
    seed = options.getSeed();
    method = options.getMethod();
    ClusteringOptions.requireRoom(options.getSize(), clusters);
    requireCompatible(options);
    learner = HostClusterer.configuredCopy(options.getClusterer(), Math.max(1, clusters), seed);
    MixtureEM em =
        MixtureOptions.solver(options.getFamily(), clusters, mostClusters)
            .withCovariance(options.getCovariance())
            .withPolishingPasses(options.getPolishingPasses());
    if (options.getRegCovar() >= 0) {
      em = em.withRegularization(options.getRegCovar());
    }
    if (learner instanceof WeightedEM own) {
      em = em.withRestarts(own.getRestarts()).withMaxIterations(own.getMaxIterations());
    }
    solver = em;
  }

  private static void requireCompatible(CoresetEM options) {
    boolean gaussian = options.getFamily() == Family.GAUSSIAN;
    boolean diagonal = options.getCovariance() == Covariance.DIAGONAL;
    if (!gaussian && (!diagonal || options.getRegCovar() >= 0)) {
      throw new IllegalArgumentException(
          "Option -%s is for -family gaussian, but the family is %s"
              .formatted(
                  diagonal ? "reg-covar" : "covariance", OptionTable.spell(options.getFamily())));
    }
    if (!(gaussian && diagonal) && !(options.getClusterer() instanceof WeightedEM)) {
      throw new IllegalArgumentException(
          "Option -W: %s serves only for diagonal Gaussians. Leave -W out for -%s %s."
              .formatted(
                  options.getClusterer().getClass().getName(),
                  gaussian ? "covariance" : "family",
                  OptionTable.spell(gaussian ? options.getCovariance() : options.getFamily())));
    }
  }

  /** The part that each attribute takes. A header alone will do. */
  public List<ColumnKind> columnKinds(Instances data) {
    return Columns.requireSome(Columns.all(data));
  }

  /** What summarises raw rows that have this profile. */
  public Objective objective(Profile profile) {
    return solver.withProfile(profile).objective().withMethod(method);
  }

  /** Fits weighted raw rows, given the profile of the rows behind them, which are gone. */
  public MixtureClusters fit(Instances header, Profile profile, Rows summary, Run run)
      throws Exception {
    return fit(header, profile, summary, summary, run);
  }

  /** Fits the summary of all raw rows, and polishes on those if asked to. */
  public MixtureClusters fit(Instances header, Profile profile, Rows summary, Rows all, Run run)
      throws Exception {
    MixtureEM em = MixtureOptions.forData(solver, header, profile);
    MixtureModel model;
    if (learner instanceof WeightedEM) {
      model = em.fit(summary, run);
    } else {
      // A host's own choice would take the summary's weights for repeated rows.
      int count = clusters == CHOOSE ? em.fit(summary, run).components() : clusters;
      Clusterer host = HostClusterer.configuredCopy(learner, count, seed);
      model = em.estimate(summary, HostMemberships.of(host, profile, summary, header, run), run);
    }
    return new MixtureClusters(
        header, em.polish(model, all, run), clusters == CHOOSE ? mostClusters : 0);
  }
}
