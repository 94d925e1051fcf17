package org.coresets.weka.internal.clustering;

import org.coresets.kmeans.KMeansMethod;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.scheme.CoresetClusterer;
import org.coresets.weka.internal.stream.SchemeObjective;
import weka.core.OptionMetadata;

/** A clusterer whose rows are chosen by a k-means sampler, and that can finish on all rows. */
public abstract class PolishingClusterer extends CoresetClusterer {
  private static final long serialVersionUID = 1L;

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(ClusteringOptions.METHOD, ClusteringOptions.POLISH);
    super.declareOptions(table);
  }

  /** The objective for an updateable clusterer's stream, which leaves no rows to polish on. */
  protected final SchemeObjective forStream(SchemeObjective wanted) {
    ClusteringOptions.POLISH.require(
        getPolishingPasses() == 0,
        "0, as an updateable clusterer does not keep all rows",
        getPolishingPasses());
    return sized(wanted);
  }

  @Override
  protected final boolean polishes() {
    return getPolishingPasses() > 0;
  }

  /** Returns how rows are chosen. */
  @OptionMetadata(displayName = "method", description = "How rows are chosen", displayOrder = 50)
  public KMeansMethod getMethod() {
    return settings().get(ClusteringOptions.METHOD);
  }

  /** Sets how rows are chosen. */
  public void setMethod(KMeansMethod method) {
    settings().set(ClusteringOptions.METHOD, method);
  }

  /** The tool tip in the GUI. */
  public String methodTipText() {
    return ClusteringOptions.METHOD.help();
  }

  /** Returns the most iterations over all rows. */
  @OptionMetadata(
      displayName = "polishingPasses",
      description = "The most iterations over all rows, after training on the summary",
      displayOrder = 80,
      category = "Advanced")
  public int getPolishingPasses() {
    return settings().get(ClusteringOptions.POLISH);
  }

  /** Sets the most iterations over all rows. */
  public void setPolishingPasses(int polishingPasses) {
    settings().set(ClusteringOptions.POLISH, polishingPasses);
  }

  /** The tool tip in the GUI. */
  public String polishingPassesTipText() {
    return ClusteringOptions.POLISH.help();
  }
}
