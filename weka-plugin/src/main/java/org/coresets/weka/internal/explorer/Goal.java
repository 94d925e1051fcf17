package org.coresets.weka.internal.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.coresets.weka.ClusteringObjective;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.scheme.FilterScheme;
import weka.filters.SupervisedFilter;
import weka.filters.supervised.instance.ClassificationCoreset;
import weka.filters.supervised.instance.RegressionCoreset;
import weka.filters.unsupervised.instance.ClusteringCoreset;
import weka.filters.unsupervised.instance.SubspaceCoreset;

/**
 * An entry of the tab's list of objectives: a filter and its options.
 *
 * @param countOption the option that takes the number k; empty if there is none
 */
record Goal(String name, Supplier<FilterScheme> filter, List<String> options, String countOption) {
  static List<Goal> all() {
    List<Goal> goals = new ArrayList<>();
    for (ClusteringObjective objective : ClusteringObjective.values()) {
      String name = OptionTable.spell(objective);
      boolean counted =
          objective != ClusteringObjective.DP_MEANS
              && objective != ClusteringObjective.ENCLOSING_BALL;
      goals.add(
          new Goal(name, ClusteringCoreset::new, List.of("-objective", name), counted ? "-N" : ""));
    }
    goals.add(new Goal("logistic", ClassificationCoreset::new, List.of(), ""));
    goals.add(new Goal("least-squares", RegressionCoreset::new, List.of(), ""));
    goals.add(new Goal("subspace", SubspaceCoreset::new, List.of(), "-M"));
    return goals;
  }

  boolean needsClass() {
    return filter.get() instanceof SupervisedFilter;
  }

  @Override
  public String toString() {
    return name;
  }
}
