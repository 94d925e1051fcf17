package org.coresets.learn;

import java.util.Arrays;
import java.util.Objects;
import org.coresets.Coreset;
import org.coresets.Objective;
import org.coresets.clustering.BregmanObjective;
import org.coresets.clustering.ClusterModel;
import org.coresets.clustering.DPMeans;
import org.coresets.clustering.DPMeansObjective;
import org.coresets.clustering.Divergence;
import org.coresets.clustering.EnclosingBall;
import org.coresets.clustering.HardClustering;
import org.coresets.clustering.KCenter;
import org.coresets.clustering.KCenterObjective;
import org.coresets.clustering.KMedianObjective;
import org.coresets.cvm.CoreVectorModel;
import org.coresets.cvm.CoreVectorSolver;
import org.coresets.cvm.Kernel;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeans;
import org.coresets.kmeans.KMeansModel;
import org.coresets.kmeans.KMeansObjective;
import org.coresets.kmeans.KMeansSweep;
import org.coresets.logistic.BayesianLogisticRegression;
import org.coresets.logistic.LogisticModel;
import org.coresets.logistic.LogisticObjective;
import org.coresets.logistic.LogisticPosterior;
import org.coresets.logistic.LogisticRegression;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureEM;
import org.coresets.mixture.MixtureModel;
import org.coresets.regression.LeastSquares;
import org.coresets.regression.LinearModel;
import org.coresets.regression.RegressionObjective;
import org.coresets.run.Run;
import org.coresets.subspace.Nmf;
import org.coresets.subspace.NmfModel;
import org.coresets.subspace.ProjectiveClustering;
import org.coresets.subspace.ProjectiveModel;
import org.coresets.subspace.Subspace;
import org.coresets.subspace.SubspaceObjective;
import org.coresets.topics.Lda;
import org.coresets.topics.TopicModel;

/**
 * One line from an array to a fitted model, with the default summary and solver. Immutable and
 * thread-safe, as are the models. The rows are not copied, and their columns are not scaled for
 * distances.
 *
 * <pre>{@code
 * KMeansModel clusters = Learn.from(points).kMeans(20);
 * LogisticModel classifier = Learn.from(points).logisticRegression(classes);
 * }</pre>
 *
 * <p>Each method names the solver to use for other settings. All throw an {@link
 * IllegalArgumentException} that names the row and column if the data cannot be used.
 */
public final class Learn {
  private final Rows rows;
  private final Run run;

  private Learn(Rows rows, Run run) {
    this.rows = Objects.requireNonNull(rows, "rows");
    this.run = Objects.requireNonNull(run, "run");
  }

  /** Learns from rows of equal length. */
  public static Learn from(double[][] rows) {
    return from(Rows.of(rows));
  }

  /** Learns from rows of equal length. */
  public static Learn from(float[][] rows) {
    return from(Rows.of(rows));
  }

  /** Learns from rows that may be sparse or weighted. */
  public static Learn from(Rows rows) {
    return new Learn(rows, Run.seeded(1));
  }

  /** The same with another seed, thread count or listener than seed 1 on all cores. */
  public Learn with(Run run) {
    return new Learn(rows, run);
  }

  /** Centres with a small sum of squared distances, by {@link KMeans}. */
  public KMeansModel kMeans(int clusters) {
    return KMeans.of(clusters).fit(summary(KMeansObjective.of(clusters)), run);
  }

  /** The same for every k up to a limit, with a choice among them. */
  public KMeansSweep kMeansUpTo(int mostClusters) {
    return KMeansSweep.of(summary(KMeansObjective.of(mostClusters)).rows(), mostClusters, run);
  }

  /** Centres with a small sum of L1 distances, by {@link HardClustering}. */
  public ClusterModel kMedian(int clusters) {
    return HardClustering.kMedian(clusters).fit(summary(KMedianObjective.of(clusters)), run);
  }

  /** Centres with a small sum of divergences, by {@link HardClustering}. */
  public ClusterModel bregman(int clusters, Divergence divergence) {
    Coreset summary = summary(BregmanObjective.of(clusters, divergence));
    return HardClustering.bregman(clusters, divergence).fit(summary, run);
  }

  /** Centres from which no row is far, by {@link KCenter}. */
  public ClusterModel kCenter(int clusters) {
    return KCenter.of(clusters).fit(summary(KCenterObjective.of(clusters)), run);
  }

  /** As many centres as are worth the default price, by {@link DPMeans}. */
  public ClusterModel dpMeans() {
    double lambda = DPMeans.defaultLambda(rows, run);
    return DPMeans.of(lambda).fit(summary(DPMeansObjective.of(lambda)), run);
  }

  /** A ball around all rows, within 1% of the smallest radius. */
  public EnclosingBall enclosingBall() {
    return EnclosingBall.of(rows, 0.01, run);
  }

  /** A mixture of so many components, by {@link MixtureEM}. */
  public MixtureModel mixture(Family family, int components) {
    MixtureEM solver = MixtureEM.of(family, components);
    return solver.fit(summary(solver.objective()), run);
  }

  /** Class probabilities, by {@link LogisticRegression}. Classes are counted from 0. */
  public LogisticModel logisticRegression(int[] classes) {
    Rows labelled = labelled(classes);
    return LogisticRegression.create()
        .fit(LogisticObjective.create().summarize(labelled, run), run);
  }

  /**
   * Draws of a logistic model, by {@link BayesianLogisticRegression}. Classes are counted from 0.
   */
  public LogisticPosterior logisticPosterior(int[] classes) {
    BayesianLogisticRegression sampler = BayesianLogisticRegression.create();
    return sampler.fit(sampler.objective().summarize(labelled(classes), run), run);
  }

  /** A kernel classifier, by {@link CoreVectorSolver}. Classes are counted from 0. */
  public CoreVectorModel coreVectorMachine(int[] classes, Kernel kernel) {
    return CoreVectorSolver.of(kernel).fit(labelled(classes), run);
  }

  /** Linear regression, by {@link LeastSquares}. */
  public LinearModel leastSquares(double[] targets) {
    Coreset summary = RegressionObjective.create().summarize(rows.withLabels(targets), run);
    return LeastSquares.create().fit(summary, run);
  }

  /** The leading principal components. */
  public Subspace pca(int dimensions) {
    return Subspace.fit(summary(SubspaceObjective.of(dimensions)).rows(), dimensions, run);
  }

  /** Non-negative parts of non-negative rows, by {@link Nmf}. */
  public NmfModel nmf(int parts) {
    Nmf solver = Nmf.of(parts);
    return solver.fit(summary(solver.objective()), run);
  }

  /** Topics of rows of word counts, by {@link Lda}. */
  public TopicModel topics(int topics) {
    Lda solver = Lda.of(topics);
    return solver.fit(summary(solver.objective()), run);
  }

  /** Clusters around subspaces, by {@link ProjectiveClustering}. */
  public ProjectiveModel projectiveClustering(int clusters, int dimensions) {
    ProjectiveClustering solver = ProjectiveClustering.of(clusters, dimensions);
    return solver.fit(summary(solver.objective()), run);
  }

  private Coreset summary(Objective objective) {
    return objective.summarize(rows, run);
  }

  private Rows labelled(int[] classes) {
    return rows.withLabels(Arrays.stream(classes).asDoubleStream().toArray());
  }
}
