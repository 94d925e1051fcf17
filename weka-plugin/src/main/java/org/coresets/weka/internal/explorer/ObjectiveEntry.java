package org.coresets.weka.internal.explorer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coresets.catalog.ObjectiveType;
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
record ObjectiveEntry(
    String name, Supplier<FilterScheme> filter, List<String> options, String countOption) {
  /** The choices of ClusteringCoreset, and then the rest of the catalogue. */
  static List<ObjectiveEntry> all() {
    List<ObjectiveEntry> entries = new ArrayList<>();
    Set<ObjectiveType> others = EnumSet.allOf(ObjectiveType.class);
    for (ClusteringObjective choice : ClusteringObjective.values()) {
      String name = OptionTable.spell(choice);
      boolean counted =
          choice.type().count() != ObjectiveType.Count.NONE
              && choice != ClusteringObjective.ENCLOSING_BALL;
      entries.add(
          new ObjectiveEntry(
              name, ClusteringCoreset::new, List.of("-objective", name), counted ? "-N" : ""));
      others.remove(choice.type());
    }
    others.forEach(type -> entries.add(of(type)));
    return entries;
  }

  private static ObjectiveEntry of(ObjectiveType type) {
    String name = type.id();
    return switch (type.target()) {
      case CLASS ->
          new ObjectiveEntry(name, ClassificationCoreset::new, List.of("-objective", name), "");
      case NUMBER -> new ObjectiveEntry(name, RegressionCoreset::new, List.of(), "");
      case NONE -> new ObjectiveEntry(name, SubspaceCoreset::new, List.of(), "-M");
    };
  }

  /** Whether the filter is one of this entry. */
  boolean describes(Object candidate) {
    return candidate.getClass() == filter.get().getClass()
        && IntStream.range(0, options.size() / 2)
            .allMatch(
                i ->
                    Flags.get((FilterScheme) candidate, options.get(2 * i))
                        .equals(options.get(2 * i + 1)));
  }

  boolean needsClass() {
    return filter.get() instanceof SupervisedFilter;
  }

  @Override
  public String toString() {
    return name;
  }
}
