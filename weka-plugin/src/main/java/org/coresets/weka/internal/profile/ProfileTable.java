package org.coresets.weka.internal.profile;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coresets.clustering.ClusterProfiles;
import org.coresets.clustering.ClusterProfiles.Trait;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.weka.internal.text.ColumnFormat;
import org.coresets.weka.internal.text.Lines;
import org.coresets.weka.internal.text.TextTable;
import weka.core.Instances;

/** Prints each column's mean or commonest value, for all the data and for each cluster. */
final class ProfileTable {
  /**
   * Of wider data, only so many columns that set clusters apart are shown, unless all are asked
   * for.
   */
  private static final int MOST_COLUMNS = 60;

  private static final int MOST_VALUES = 50;

  private final ClusterProfiles profiles;
  private final TraitNames names;
  private final TextTable table = new TextTable();

  private ProfileTable(Instances header, ClusterProfiles profiles) {
    this.profiles = profiles;
    names = new TraitNames(header, profiles);
  }

  static String of(Instances header, ClusterProfiles profiles, boolean detailed) {
    return new ProfileTable(header, profiles).print(detailed);
  }

  private String print(boolean detailed) {
    Map<Boolean, List<Integer>> used =
        IntStream.range(0, profiles.kinds().size())
            .boxed()
            .collect(Collectors.partitioningBy(j -> profiles.overall(j).presentWeight() > 0));
    List<Integer> all = used.getOrDefault(true, List.of());
    List<Integer> shown =
        detailed || all.size() <= MOST_COLUMNS
            ? all
            : names.mostTelling(MOST_COLUMNS).stream().map(Trait::column).distinct().toList();
    addRow("Cluster", "All", Integer::toString);
    table.addRule();
    for (int column : shown) {
      if (profiles.kinds().get(column) == ColumnKind.NUMERIC) {
        addNumeric(column, detailed);
      } else {
        addNominal(column, detailed);
      }
      if (detailed && profiles.overall(column).missingWeight() > 0) {
        addRow(
            names.column(column) + " missing",
            missing(profiles.overall(column)),
            c -> roughly(missing(profiles.statistics(c, column))));
      }
    }
    List<String> leftOut = used.getOrDefault(false, List.of()).stream().map(names::column).toList();
    String title = "Means and commonest values";
    if (shown.size() < all.size()) {
      title += " of the %s most telling columns out of %s".formatted(shown.size(), all.size());
    }
    return Lines.wrap(
            title
                + (detailed
                    ? ", with deviations (sd) and shares:"
                    : " (-V adds deviations and shares):"))
        + "\n"
        + table.fitted()
        + (leftOut.isEmpty() ? "" : "\n" + Lines.hanging("Left out: ", leftOut, ","));
  }

  private void addNumeric(int column, boolean detailed) {
    addTrait(column, -1);
    if (detailed) {
      ColumnFormat format = names.format(column);
      addRow(
          names.column(column) + " sd",
          format.length(deviation(profiles.overall(column))),
          c -> roughly(format.length(deviation(profiles.statistics(c, column)))));
    }
  }

  private void addNominal(int column, boolean detailed) {
    ColumnStatistics all = profiles.overall(column);
    addRow(names.column(column), names.value(column, all.mode()), c -> mode(c, column));
    if (detailed) {
      IntStream.range(0, all.values())
          .filter(value -> all.valueWeight(value) > 0)
          .boxed()
          .sorted(Comparator.comparingDouble(value -> -all.valueWeight(value)))
          .limit(MOST_VALUES)
          .forEach(value -> addTrait(column, value));
    }
  }

  private String mode(int cluster, int column) {
    ColumnStatistics own = profiles.statistics(cluster, column);
    return own.presentWeight() > 0 ? names.value(column, own.mode()) : "?";
  }

  private void addTrait(int column, int value) {
    Trait first = profiles.trait(0, column, value);
    addRow(
        names.name(first),
        names.overall(first),
        c -> names.level(profiles.trait(c, column, value)));
  }

  private void addRow(String label, String all, IntFunction<String> cluster) {
    table.addRow(label, profiles.clusters() + 1, i -> i == 0 ? all : cluster.apply(i - 1));
  }

  /** Marks an estimate whose error is not known. */
  private String roughly(String figure) {
    return profiles.isExact() || figure.equals("?") ? figure : "~" + figure;
  }

  private static double deviation(ColumnStatistics column) {
    return Math.sqrt(column.variance());
  }

  private static String missing(ColumnStatistics column) {
    return ColumnFormat.percent(
        column.missingWeight() / (column.missingWeight() + column.presentWeight()), 0);
  }
}
