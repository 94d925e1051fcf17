package org.coresets.weka.clustering;

import java.io.Serializable;
import org.coresets.kmeans.KMeansModel;
import org.coresets.weka.rows.Features;
import org.coresets.weka.text.TextTable;
import weka.core.Instance;
import weka.core.Instances;

/** A trained k-means model with the encoding of its columns. */
public final class CentroidModel implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Features features;
  private final KMeansModel model;

  /** A model whose centres are points of these features. */
  public CentroidModel(Features features, KMeansModel model) {
    this.features = features;
    this.model = model;
  }

  public int clusters() {
    return model.clusters();
  }

  public int cluster(Instance instance) {
    return model.nearest(features.of(instance));
  }

  /** The centres in the user's units. */
  public Instances centroids() {
    return features.decode(model.centres());
  }

  public double[] clusterSizes() {
    return model.clusterWeights();
  }

  public double squaredError() {
    return model.trainingCost();
  }

  @Override
  public String toString() {
    return "Within-cluster sum of squared errors: %s\n\n%s"
        .formatted(TextTable.number(squaredError()), CentroidTable.of(centroids(), clusterSizes()));
  }
}
