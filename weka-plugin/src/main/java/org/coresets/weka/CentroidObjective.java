package org.coresets.weka;

import org.coresets.catalog.ObjectiveType;

/** The choices of CoresetKMeans's {@code -objective}. */
public enum CentroidObjective {
  /** The sum of squared distances, or of another divergence. */
  K_MEANS(ObjectiveType.K_MEANS),

  /** The sum of L1 distances. */
  K_MEDIAN(ObjectiveType.K_MEDIAN),

  /** The greatest distance. */
  K_CENTER(ObjectiveType.K_CENTER);

  private final ObjectiveType type;

  CentroidObjective(ObjectiveType type) {
    this.type = type;
  }

  /** Its entry in the catalogue. */
  public ObjectiveType type() {
    return type;
  }
}
