package weka.clusterers;

import java.util.List;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Profile;
import org.coresets.kmeans.KMeansMethod;
import org.coresets.mixture.Covariance;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureEM;
import org.coresets.mixture.MixtureModel;
import org.coresets.mixture.MixtureObjective;
import org.coresets.mixture.MixtureSweep;
import org.coresets.run.Run;
import org.coresets.weka.internal.clustering.ClusteringOptions;
import org.coresets.weka.internal.clustering.HostClusterer;
import org.coresets.weka.internal.mixture.HostMemberships;
import org.coresets.weka.internal.mixture.MixtureClusters;
import org.coresets.weka.internal.mixture.MixtureOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.scheme.ChoiceOptions;
import org.coresets.weka.internal.stream.SchemeObjective;
import org.jspecify.annotations.NullMarked;
import weka.core.Instances;

/** What CoresetEM's options ask for: how to summarise raw rows, and how to fit a summary. */
@NullMarked
final class MixtureTraining {

  private final int clusters;
  private final int mostClusters;
  private final int seed;
  private final Family family;
  private final Covariance covariance;
  private final KMeansMethod method;
  private final Clusterer learner;
  private final MixtureEM solver;

  /** Checks the options against each other, and takes a copy of the learner. */
  MixtureTraining(CoresetEM options) throws Exception {
    clusters = options.getNumClusters();
    mostClusters = options.getMaximumNumberOfClusters();
    seed = options.getSeed();
    family = options.getFamily();
    covariance = options.getCovariance();
    method = options.getMethod();
    ClusteringOptions.requireRoom(options.getSize(), clusters);
    requireCompatible(options);
    learner = HostClusterer.configuredCopy(options.getClusterer(), Math.max(1, clusters), seed);
    MixtureEM em =
        MixtureOptions.solver(family, clusters, mostClusters)
            .withCovariance(covariance)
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
  List<ColumnKind> columnKinds(Instances data) {
    return Columns.requireSome(Columns.all(data));
  }

  /** What summarises raw rows that have this profile. */
  Objective objective(Profile profile) {
    return solver.withProfile(profile).objective().withMethod(method);
  }

  /** The objective for a stream, whose profile is not known until its end. */
  SchemeObjective schemeObjective() {
    int k = clusters == ChoiceOptions.CHOOSE ? mostClusters : clusters;
    Objective objective =
        MixtureObjective.of(family, k).withCovariance(covariance).withMethod(method);
    // Unlike the filter's, these families have a term for nominal columns too.
    return SchemeObjective.of(ObjectiveType.of(family), k, false, features -> objective)
        .withKinds(this::columnKinds);
  }

  /** Fits the summary of all raw rows, and polishes on those if asked to. */
  MixtureClusters fit(Instances header, Profile profile, Rows summary, Rows all, Run run)
      throws Exception {
    MixtureEM em = MixtureOptions.forData(solver, header, profile);
    MixtureSweep sweep = clusters == ChoiceOptions.CHOOSE ? em.sweep(summary, run) : null;
    MixtureModel model;
    if (learner instanceof WeightedEM) {
      model = sweep == null ? em.fit(summary, run) : sweep.model();
    } else {
      // A host's own choice would take the summary's weights for repeated rows.
      int count = sweep == null ? clusters : sweep.model().components();
      Clusterer host = HostClusterer.configuredCopy(learner, count, seed);
      model = em.estimate(summary, HostMemberships.of(host, profile, summary, header, run), run);
    }
    return new MixtureClusters(header, em.polish(model, all, run), sweep, mostClusters);
  }
}
