package org.coresets.weka.internal.profile;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coresets.clustering.ClusterProfiles;
import org.coresets.weka.internal.text.ColumnFormat;
import org.coresets.weka.internal.text.Lines;
import org.coresets.weka.internal.text.TextTable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** The parts of the printed profiles that have a few lines for each cluster. */
final class ProfileText {
  private static final int TRAITS = 3;
  private static final int LONGEST_CELL = 40;

  /** A wider row is shown by its first cells that are not 0, with their names. */
  private static final int MOST_UNNAMED_CELLS = 24;

  private static final int MOST_NAMED_CELLS = 14;

  private final Instances kept;
  private final ClusterProfiles profiles;
  private final TraitNames names;
  private final boolean weighted;

  ProfileText(Instances kept, ClusterProfiles profiles, boolean weighted) {
    this.kept = kept;
    this.profiles = profiles;
    this.weighted = weighted;
    names = new TraitNames(kept, profiles);
  }

  /** Each cluster's size, and what sets it apart. */
  String overview(boolean withTraits) {
    TextTable table = new TextTable();
    List<String> titles =
        profiles.isExact() ? List.of("Share", weighted ? "Weight" : "Rows") : List.of("Share");
    table.addRow("Cluster", titles.size(), titles::get);
    for (int c = 0; c < profiles.clusters(); c++) {
      List<String> cells = List.of(names.share(c), ColumnFormat.digits(profiles.weight(c), 6));
      table.addRow(Integer.toString(c), titles.size(), cells::get);
    }
    List<String> leads = table.toString().lines().toList();
    StringBuilder text = new StringBuilder(Lines.wrap(basis())).append('\n').append(leads.get(0));
    text.append(withTraits ? "  Set apart by (all the data)\n" : "\n");
    text.append("=".repeat(withTraits ? Lines.WIDTH : leads.get(0).length())).append('\n');
    for (int c = 0; c < profiles.clusters(); c++) {
      text.append(Lines.hanging(leads.get(c + 1) + "  ", withTraits ? traits(c) : List.of(), ","));
    }
    return text.toString();
  }

  private String basis() {
    String basis =
        profiles.isExact()
            ? "The clusters, exactly, from all rows."
            : "The clusters, estimated from the summary; ± gives two standard errors. The command"
                + " line and -report full make them exact, if all rows can be read again.";
    return weighted
        ? basis
            + " The rows have weights: these shares are by weight, but Weka's \"Clustered Instances\" counts rows."
        : basis;
  }

  private List<String> traits(int cluster) {
    List<String> traits =
        profiles.traits(cluster).stream()
            .limit(TRAITS)
            .map(
                trait ->
                    "%s %s (%s)"
                        .formatted(names.name(trait), names.level(trait), names.overall(trait)))
            .toList();
    return traits.isEmpty() ? List.of("-") : traits;
  }

  /** The given kept row of each cluster, with its number in the input. */
  String typicalRows(int[] typical, IntToLongFunction position) {
    boolean named = kept.numAttributes() > MOST_UNNAMED_CELLS;
    StringBuilder text = new StringBuilder("A typical row of each cluster");
    text.append(named ? ", without its zeros:\n\n" : ":\n\n");
    TextTable table = new TextTable();
    table.addRow("Cluster", 1, i -> "Row");
    for (int c = 0; c < typical.length; c++) {
      int row = typical[c];
      table.addRow(
          Integer.toString(c),
          1,
          i -> row < 0 ? "-" : Long.toString(position.applyAsLong(row) + 1));
    }
    List<String> leads = table.toString().lines().map(lead -> lead + "  ").toList();
    List<String> titles =
        named
            ? List.of()
            : IntStream.range(0, kept.numAttributes()).mapToObj(names::column).toList();
    text.append(Lines.hanging(leads.get(0), titles, ","))
        .append("=".repeat(Lines.WIDTH))
        .append('\n');
    for (int c = 0; c < typical.length; c++) {
      List<String> cells = typical[c] < 0 ? List.of() : cells(kept.get(typical[c]), named);
      text.append(Lines.hanging(leads.get(c + 1), cells, ","));
    }
    return text.toString();
  }

  private List<String> cells(Instance row, boolean named) {
    List<String> cells =
        IntStream.range(0, row.numAttributes())
            .filter(
                j -> !named || row.value(j) != 0 || row.attribute(j).type() != Attribute.NUMERIC)
            .mapToObj(j -> (named ? names.column(j) + " " : "") + cell(row, j))
            .toList();
    return named && cells.size() > MOST_NAMED_CELLS
        ? Stream.concat(cells.stream().limit(MOST_NAMED_CELLS), Stream.of("...")).toList()
        : cells;
  }

  private static String cell(Instance row, int column) {
    Attribute attribute = row.attribute(column);
    // A stream keeps no text.
    if (row.isMissing(column)
        || (attribute.isString() && row.value(column) >= attribute.numValues())) {
      return "?";
    }
    return attribute.type() == Attribute.NUMERIC
        ? ColumnFormat.digits(row.value(column), 6)
        : Lines.shorten(row.stringValue(column), LONGEST_CELL);
  }
}
