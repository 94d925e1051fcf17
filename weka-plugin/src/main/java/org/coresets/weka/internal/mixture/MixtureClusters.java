package org.coresets.weka.internal.mixture;

import java.io.Serializable;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureModel;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.text.TextTable;
import weka.core.Instance;
import weka.core.Instances;

/** A mixture that scores instances of one format. It keeps no row or text of the training data. */
public final class MixtureClusters implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Instances header;
  private final MixtureModel model;
  private final int chosenUpTo;

  /**
   * Clusters of data in the header's format.
   *
   * @param chosenUpTo the limit under which the number of clusters was chosen; 0 if it was given
   */
  public MixtureClusters(Instances header, MixtureModel model, int chosenUpTo) {
    this.header = header.stringFreeStructure();
    this.model = model;
    this.chosenUpTo = chosenUpTo;
  }

  /** The parameters. Its columns are the attributes. */
  public MixtureModel model() {
    return model;
  }

  /** The probability of each cluster, given the instance. */
  public double[] memberships(Instance instance) {
    return model.memberships(InstanceRows.of(header, instance), 0);
  }

  /** The log density under the whole mixture. */
  public double logDensity(Instance instance) {
    return model.logDensity(InstanceRows.of(header, instance), 0);
  }

  /** The log density under each cluster, without its prior. */
  public double[] logDensities(Instance instance) {
    return model.componentLogDensities(InstanceRows.of(header, instance), 0);
  }

  /** The same with the priors. */
  public double[] logJointDensities(Instance instance) {
    return model.logJointDensities(InstanceRows.of(header, instance), 0);
  }

  @Override
  public String toString() {
    String family = OptionTable.spell(model.family());
    if (model.family() == Family.GAUSSIAN) {
      family += ", " + OptionTable.spell(model.covariance()) + " covariance";
    }
    String choice = chosenUpTo == 0 ? "" : " (chosen by BIC)";
    if (chosenUpTo == model.components()) {
      choice = " (chosen by BIC, which reached its limit)";
    }
    return "Family: %s\nNumber of clusters: %s%s\nLog likelihood of the rows last fitted: %s\n\n%s"
        .formatted(
            family,
            model.components(),
            choice,
            TextTable.number(model.trainingLogLikelihood()),
            MixtureTable.of(header, model));
  }
}
