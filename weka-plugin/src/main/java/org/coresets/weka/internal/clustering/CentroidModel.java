package org.coresets.weka.internal.clustering;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.coresets.clustering.ClusterModel;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.kmeans.KMeansModel;
import org.coresets.run.Run;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.text.TextTable;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** Trained centres with the encoding of their columns. */
public final class CentroidModel implements Serializable {
  private static final long serialVersionUID = 1L;

  /** With more attributes, sparse data is printed as terms and not as a table. */
  private static final int MOST_TABLE_LINES = 100;

  private final Features features;
  private final ClusterModel model;

  /** Null if the model's own centres are shown. */
  private final double @Nullable [][] shownCentres;

  /** The printed text that leads up to the cost. */
  private final String caption;

  /** A k-means model whose centres are points of these features. */
  public CentroidModel(Features features, KMeansModel model) {
    this(features, ClusterModel.of(model), "Within-cluster sum of squared errors");
  }

  /** A model for any cost, which is printed after the caption. */
  public CentroidModel(Features features, ClusterModel model, String caption) {
    this(features, model, null, caption);
  }

  private CentroidModel(
      Features features, ClusterModel model, double @Nullable [][] shownCentres, String caption) {
    this.features = features;
    this.model = model;
    this.shownCentres = shownCentres;
    this.caption = caption;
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
    return new CentroidModel(features, model, shown, caption);
  }

  public int clusters() {
    return model.clusters();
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
  public String toString() {
    boolean asTerms = features.header().numAttributes() > MOST_TABLE_LINES && features.areSparse();
    String centres =
        asTerms
            ? TopTerms.of(features, shown(), clusterSizes())
            : CentroidTable.of(centroids(), clusterSizes());
    return "%s: %s\n\n%s".formatted(caption, TextTable.number(cost()), centres);
  }
}
