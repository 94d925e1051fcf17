package org.coresets.weka.internal.mixture;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coresets.data.Rows;
import org.coresets.mixture.Family;
import org.coresets.mixture.MixtureModel;
import org.coresets.mixture.MixtureSweep;
import org.coresets.quality.ModelCost;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.profile.ChoiceCurve;
import org.coresets.weka.internal.profile.Clusters;
import org.coresets.weka.internal.rows.InstanceRows;
import org.coresets.weka.internal.text.ColumnFormat;
import org.coresets.weka.internal.text.TextTable;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** A mixture that scores instances of one format. It keeps no row or text of the training data. */
public final class MixtureClusters implements Clusters, Serializable {
  private static final long serialVersionUID = 1L;

  private final Instances header;
  private final MixtureModel model;
  private final int chosenUpTo;
  private final transient @Nullable ChoiceCurve choice;

  /**
   * Clusters of data in the header's format.
   *
   * @param sweep what chose the number of clusters, under the limit; null if it was given
   */
  public MixtureClusters(
      Instances header, MixtureModel model, @Nullable MixtureSweep sweep, int limit) {
    this.header = header.stringFreeStructure();
    this.model = model;
    chosenUpTo = sweep == null ? 0 : limit;
    choice = sweep == null ? null : ChoiceCurve.of(sweep);
  }

  @Override
  public int clusters() {
    return model.components();
  }

  @Override
  public int[] assign(Instances rows, Run run) {
    Rows raw = InstanceRows.of(rows);
    int[] labels = new int[raw.size()];
    for (int i = 0; i < labels.length; i++) {
      run.stopIfInterrupted();
      labels[i] = Utils.maxIndex(model.logJointDensities(raw, i));
    }
    return labels;
  }

  @Override
  public Optional<ChoiceCurve> choice() {
    return Optional.ofNullable(choice);
  }

  /** The parameters. Its columns are the attributes. */
  public MixtureModel model() {
    return model;
  }

  @Override
  public List<String> fitNames() {
    return IntStream.range(0, clusters()).mapToObj(c -> "membership_" + c).toList();
  }

  @Override
  public double[][] fits(Instances rows, Run run) {
    return rows.stream().map(this::memberships).toArray(double[][]::new);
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

  /** The likelihood on all rows, from this model's costs there and on the summary that it fits. */
  public String describeLikelihood(ModelCost cost, double weight) {
    String likelihood =
        TextTable.number(
            model.trainingLogLikelihood() - (cost.onData() - cost.onSummary()) / weight);
    return "Log likelihood on all rows: %s\n"
        .formatted(
            cost.isExact()
                ? likelihood
                : "about %s (standard error %s)"
                    .formatted(likelihood, ColumnFormat.digits(cost.standardError() / weight, 2)));
  }

  @Override
  public String headline() {
    String family = OptionTable.spell(model.family());
    if (model.family() == Family.GAUSSIAN) {
      family += ", " + OptionTable.spell(model.covariance()) + " covariance";
    }
    String how = chosenUpTo == 0 ? "" : " (chosen by BIC)";
    if (chosenUpTo == model.components()) {
      how = " (chosen by BIC, which reached its limit)";
    }
    return "Family: %s\nNumber of clusters: %s%s\nLog likelihood: %s"
        .formatted(
            family, model.components(), how, TextTable.number(model.trainingLogLikelihood()));
  }

  @Override
  public String parameters(boolean complete) {
    return MixtureTable.of(header, model, complete);
  }
}
