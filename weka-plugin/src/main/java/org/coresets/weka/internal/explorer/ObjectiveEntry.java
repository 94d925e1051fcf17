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
import org.coresets.weka.internal.scheme.SupervisedCoreset;
import org.jspecify.annotations.Nullable;
import weka.filters.SupervisedFilter;
import weka.filters.supervised.instance.ClassificationCoreset;
import weka.filters.supervised.instance.RegressionCoreset;
import weka.filters.unsupervised.instance.ClusteringCoreset;
import weka.filters.unsupervised.instance.SubspaceCoreset;

/**
 * An entry of the tab's list of objectives: a filter and its options.
 *
 * @param countOption the option that takes the number k; empty if there is none
 * @param grows whether it is a grown subset, and no weighted summary
 */
record ObjectiveEntry(
    String name,
    Supplier<FilterScheme> filter,
    List<String> options,
    String countOption,
    boolean grows) {
  ObjectiveEntry(
      String name, Supplier<FilterScheme> filter, List<String> options, String countOption) {
    this(name, filter, options, countOption, false);
  }

  /** The choices of ClusteringCoreset, the rest of the catalogue, and the grown subsets. */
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
    entries.add(
        new ObjectiveEntry("trees (classes)", ClassificationCoreset::new, List.of(), "", true));
    entries.add(new ObjectiveEntry("trees (numbers)", RegressionCoreset::new, List.of(), "", true));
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

  /**
   * A filter for this entry: the given one if it is of the right kind, and so with its other
   * options.
   */
  FilterScheme adopt(@Nullable Object before) throws Exception {
    FilterScheme adopted =
        before != null && isOfKind(before) ? (FilterScheme) before : filter.get();
    Flags.set(adopted, options);
    if (adopted instanceof SupervisedCoreset supervised) {
      supervised.setGrow(grows);
    }
    return adopted;
  }

  private boolean isOfKind(Object candidate) {
    return candidate.getClass() == filter.get().getClass()
        && grows == (candidate instanceof SupervisedCoreset supervised && supervised.getGrow());
  }

  /** Whether the filter is one of this entry. */
  boolean describes(Object candidate) {
    return isOfKind(candidate)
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
