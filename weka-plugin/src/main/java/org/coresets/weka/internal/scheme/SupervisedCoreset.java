package org.coresets.weka.internal.scheme;

import java.util.List;
import java.util.Optional;
import org.coresets.io.internal.read.GrownRows;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.run.Run;
import org.coresets.subset.Passes;
import org.coresets.subset.Subset;
import org.coresets.subset.SubsetFit;
import org.coresets.subset.SubsetGrower;
import org.coresets.subset.SubsetKind;
import org.coresets.weka.internal.io.InstanceTables;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.rows.InstanceRows;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.filters.SupervisedFilter;

/**
 * A filter for data with a class. It keeps a weighted summary for a linear learner, or a grown,
 * unweighted subset for trees and forests.
 */
public abstract class SupervisedCoreset extends CoresetFilter implements SupervisedFilter {
  private static final long serialVersionUID = 1L;

  /** For the filters' descriptions. */
  protected static final String NOT_FOR_TREES =
      " That subset is not for trees or forests, which do worse on it than on a uniform sample. For"
          + " them, turn on grow, or use the CoresetLearner classifier.";

  private static final Setting<Boolean> GROW =
      Setting.toggle(
          "grow",
          "Keeps unweighted rows for trees and forests, which the usual weighted summary harms. They"
              + " are grown from the rows that a pilot forest gets wrong, and checked against a"
              + " uniform sample. For any other learner, use CoresetLearner.");

  private static final Setting<Boolean> MEAN_ONE =
      Setting.toggle(
          "mean-one",
          "Scales the weights to a mean of 1, for a learner that reads them as counts, as J48 does"
              + " when it prunes. They no longer sum to the data's, so a ridge or C acts differently.");

  private transient @Nullable SubsetFit<Subset> fit;

  /** The options that shape the weighted summary, and so have no bearing on a grown subset. */
  protected abstract List<Setting<?>> summaryOptions();

  @Override
  protected void declareOptions(OptionTable table) {
    summaryOptions().forEach(table::add);
    table.add(MEAN_ONE, GROW, Subsets.TOLERANCE);
    super.declareOptions(table);
  }

  @Override
  protected final boolean merges() {
    return !getGrow();
  }

  @Override
  public boolean setInputFormat(Instances format) throws Exception {
    fit = null;
    Subsets.TOLERANCE.require(
        getGrow() || getTolerance() == Subsets.TOLERANCE.byDefault(),
        "given only with -grow",
        getTolerance());
    return super.setInputFormat(format);
  }

  @Override
  final Instances keep(Instances data, Run run) {
    if (!getGrow()) {
      return super.keep(data, run);
    }
    SubsetGrower grower = grower(data);
    if (data.isEmpty()) {
      return new Instances(data, 0);
    }
    SubsetFit<Subset> grown = grower.select(Passes.over(InstanceRows.of(data)), run);
    announce(grown);
    return Subsets.instances(data, grown.subset());
  }

  /** Takes the files as the first batch, whose kept rows are returned and not queued. */
  final Instances grow(StreamedFiles files) throws Exception {
    GrownRows grown =
        files.grow(schema -> grower(InstanceTables.header(schema)), RunOptions.silent(settings()));
    setInputFormat(InstanceTables.header(files.schema()));
    batchFinished();
    announce(grown.fit());
    return rescaled(InstanceTables.instances(grown.table()));
  }

  private SubsetGrower grower(Instances header) {
    summaryOptions().forEach(this::requireUnused);
    requireUnused(SummaryOptions.EPSILON);
    return Subsets.grower(header, getSize(), settings());
  }

  private <T> void requireUnused(Setting<T> option) {
    T value = settings().get(option);
    option.require(value.equals(option.byDefault()), "left out with -grow", value);
  }

  private void announce(SubsetFit<Subset> grown) {
    fit = grown;
    FilterReports.say(this, grown.toString());
    SubsetKind kind = grown.chosen().kind();
    if (kind != SubsetKind.UNIFORM && kind != SubsetKind.ALL) {
      FilterReports.say(
          this,
          "These rows are for trees and forests, and are no fair sample: do not test or"
              + " cross-validate on them. CoresetLearner checks other learners, calibrates"
              + " probabilities and ranks parameters.\n");
    }
  }

  @Override
  final Instances rescaled(Instances kept) {
    if (getMeanOne()) {
      double mean = kept.sumOfWeights() / kept.size();
      kept.forEach(row -> row.setWeight(row.weight() / mean));
    }
    return kept;
  }

  /** What was compared and chosen for the last grown subset. It is not saved. */
  Optional<SubsetFit<Subset>> subsetFit() {
    return Optional.ofNullable(fit);
  }

  /** Returns whether an unweighted subset is grown for trees and forests. */
  @OptionMetadata(
      displayName = "grow",
      description =
          "Keeps unweighted rows for trees and forests, which the usual weighted summary "
              + "harms",
      displayOrder = 33)
  public boolean getGrow() {
    return settings().get(GROW);
  }

  /** Sets whether an unweighted subset is grown for trees and forests. */
  public void setGrow(boolean grow) {
    settings().set(GROW, grow);
  }

  /** The tool tip in the GUI. */
  public String growTipText() {
    return GROW.help();
  }

  /** Returns the share of the error that more rows have to save. */
  @OptionMetadata(
      displayName = "tolerance",
      description =
          "Without a size, a grown subset doubles until two doublings in a row have not "
              + "lowered the held-out error by this share of it",
      displayOrder = 34)
  public double getTolerance() {
    return settings().get(Subsets.TOLERANCE);
  }

  /** Sets the share of the error that more rows have to save. */
  public void setTolerance(double tolerance) {
    settings().set(Subsets.TOLERANCE, tolerance);
  }

  /** The tool tip in the GUI. */
  public String toleranceTipText() {
    return Subsets.TOLERANCE.help();
  }

  /** Returns whether the weights are scaled to a mean of 1. */
  @OptionMetadata(
      displayName = "meanOne",
      description =
          "Scales the weights to a mean of 1, for a learner that reads them as counts, as "
              + "J48 does when it prunes",
      displayOrder = 32)
  public boolean getMeanOne() {
    return settings().get(MEAN_ONE);
  }

  /** Sets whether the weights are scaled to a mean of 1. */
  public void setMeanOne(boolean meanOne) {
    settings().set(MEAN_ONE, meanOne);
  }

  /** The tool tip in the GUI. */
  public String meanOneTipText() {
    return MEAN_ONE.help();
  }
}
