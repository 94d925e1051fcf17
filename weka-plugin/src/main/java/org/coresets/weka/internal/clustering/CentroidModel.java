package org.coresets.weka.internal.clustering;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coresets.Solution;
import org.coresets.clustering.ClusterModel;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansModel;
import org.coresets.kmeans.KMeansSweep;
import org.coresets.run.Run;
import org.coresets.weka.internal.profile.ChoiceCurve;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.text.CentroidTable;
import org.coresets.weka.internal.text.ColumnFormat;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** Trained centres with the encoding of their columns. */
public final class CentroidModel implements Clusters, Serializable {
  private static final long serialVersionUID = 1L;

  /** With more attributes, sparse data is printed as terms and not as a table. */
  private static final int MOST_TABLE_LINES = 100;

  private final Features features;
  private final ClusterModel model;

  /** Null if the model's own centres are shown. */
  private final double @Nullable [][] shownCentres;

  /** The printed text that leads up to the cost. */
  private final String caption;

  /** Whether the centres are the means that the profiles show anyway. */
  private final boolean means;

  private final transient @Nullable ChoiceCurve choice;

  /** A k-means model whose centres are points of these features. */
  public CentroidModel(Features features, KMeansModel model) {
    this(
        features, ClusterModel.of(model), null, "Within-cluster sum of squared errors", true, null);
  }

  /** A model for any cost, which is printed after the caption. */
  public CentroidModel(Features features, ClusterModel model, String caption) {
    this(features, model, null, caption, false, null);
  }

  private CentroidModel(
      Features features,
      ClusterModel model,
      double @Nullable [][] shownCentres,
      String caption,
      boolean means,
      @Nullable ChoiceCurve choice) {
    this.features = features;
    this.model = model;
    this.shownCentres = shownCentres;
    this.caption = caption;
    this.means = means;
    this.choice = choice;
  }

  /** This model, whose centres are its clusters' means. */
  public CentroidModel ofMeans() {
    return new CentroidModel(features, model, shownCentres, caption, true, choice);
  }

  /** This model, with the sweep that chose its number of clusters. */
  public CentroidModel chosenBy(KMeansSweep sweep) {
    return new CentroidModel(features, model, shownCentres, caption, means, ChoiceCurve.of(sweep));
  }

  /**
   * This model, showing each cluster's heaviest nominal values among the rows. Medians of
   * indicators name no value unless it has the majority.
   */
  public CentroidModel showingModesOf(Rows rows, Run run) {
    int[] nominal =
        IntStream.range(0, rows.columns())
            .filter(j -> features.encoding().valueOf(j) >= 0)
            .toArray();
    if (nominal.length == 0) {
      return this;
    }
    int[] labels = model.assign(rows, run);
    double[][] sums = new double[clusters()][rows.columns()];
    double[] weights = new double[clusters()];
    Row row = new Row();
    for (int i = 0; i < labels.length; i++) {
      rows.read(i, row);
      row.addTo(sums[labels[i]], rows.weight(i));
      weights[labels[i]] += rows.weight(i);
    }
    double[][] shown = model.centres();
    for (int c = 0; c < shown.length; c++) {
      for (int j : nominal) {
        shown[c][j] = weights[c] > 0 ? sums[c][j] / weights[c] : shown[c][j];
      }
    }
    return new CentroidModel(features, model, shown, caption, means, choice);
  }

  @Override
  public int clusters() {
    return model.clusters();
  }

  @Override
  public int[] assign(Instances rows, Run run) {
    return model.assign(features.encoding().apply(InstanceRows.of(rows)), run);
  }

  @Override
  public double[][] fits(Instances rows, Run run) {
    double[] distances = model.distances(features.encoding().apply(InstanceRows.of(rows)), run);
    return Arrays.stream(distances)
        .mapToObj(distance -> new double[] {distance})
        .toArray(double[][]::new);
  }

  @Override
  public Optional<ChoiceCurve> choice() {
    return Optional.ofNullable(choice);
  }

  /** The centres as a solution for encoded points. */
  public Solution solution() {
    return model;
  }

  public int cluster(Instance instance) {
    return model.nearest(
        features.encoding().apply(InstanceRows.of(features.header(), instance)), 0);
  }

  /** The centres in the user's units. They are sparse instances if the model holds them so. */
  public Instances centroids() {
    Rows centres = shown();
    return centres.isSparse()
        ? features.decodeSparse(centres)
        : features.decode(shownCentres == null ? model.centres() : shownCentres);
  }

  private Rows shown() {
    return shownCentres == null ? model.centreRows() : Rows.of(shownCentres);
  }

  public double[] clusterSizes() {
    return model.clusterWeights();
  }

  /** The cost of the training rows, in scaled units. */
  public double cost() {
    return model.trainingCost();
  }

  @Override
  public Optional<Features> geometry() {
    return Optional.of(features);
  }

  @Override
  public String headline() {
    return caption + ": " + ColumnFormat.digits(cost(), 6);
  }

  @Override
  public String parameters(boolean complete) {
    if (features.header().numAttributes() > MOST_TABLE_LINES && features.areSparse()) {
      return TopTerms.of(features, shown(), clusterSizes());
    }
    return complete || !means ? CentroidTable.of(centroids()) : "";
  }
}
