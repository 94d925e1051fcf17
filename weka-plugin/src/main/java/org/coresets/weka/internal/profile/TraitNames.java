package org.coresets.weka.internal.profile;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.coresets.clustering.ClusterProfiles;
import org.coresets.clustering.ClusterProfiles.Trait;
import org.coresets.weka.internal.text.ColumnFormat;
import org.coresets.weka.internal.text.Lines;
import weka.core.Instances;

/** Puts the columns and figures of profiles into words. */
public record TraitNames(Instances header, ClusterProfiles profiles) {
  private static final int LONGEST_NAME = 26;
  private static final int LONGEST_VALUE = 20;

  String column(int column) {
    return Lines.shorten(header.attribute(column).name(), LONGEST_NAME);
  }

  String value(int column, int value) {
    return Lines.shorten(header.attribute(column).value(value), LONGEST_VALUE);
  }

  /** The column, with its value if it is nominal. */
  public String name(Trait trait) {
    return column(trait.column())
        + (trait.value() < 0 ? "" : " = " + value(trait.column(), trait.value()));
  }

  ColumnFormat format(int column) {
    double[] means =
        IntStream.range(0, profiles.clusters())
            .mapToDouble(c -> profiles.statistics(c, column).mean())
            .toArray();
    return ColumnFormat.of(header.attribute(column), profiles.overall(column), means);
  }

  /** The cluster's mean or share, with its margin. */
  public String level(Trait trait) {
    if (trait.value() >= 0) {
      return ColumnFormat.percent(trait.level(), trait.margin());
    }
    ColumnFormat format = format(trait.column());
    return format.level(trait.level()) + format.margin(trait.margin());
  }

  /** That of all the data. */
  public String overall(Trait trait) {
    return trait.value() >= 0
        ? ColumnFormat.percent(trait.overall(), 0)
        : format(trait.column()).level(trait.overall());
  }

  /** The cluster's share of all weight, with its margin. */
  public String share(int cluster) {
    return ColumnFormat.share(profiles.share(cluster), profiles.shareMargin(cluster));
  }

  /** So many columns or values that set clusters apart: each cluster's first, then its second. */
  public List<Trait> mostTelling(int most) {
    List<List<Trait>> all =
        IntStream.range(0, profiles.clusters()).mapToObj(profiles::traits).toList();
    Map<List<Integer>, Trait> found = new LinkedHashMap<>();
    for (int rank = 0; rank < most; rank++) {
      for (List<Trait> traits : all) {
        if (rank < traits.size() && found.size() < most) {
          Trait trait = traits.get(rank);
          // One of two values says all about the other.
          int value = profiles.overall(trait.column()).values() > 2 ? trait.value() : 0;
          found.putIfAbsent(List.of(trait.column(), value), trait);
        }
      }
    }
    return found.values().stream()
        .sorted(Comparator.comparingInt(Trait::column).thenComparingInt(Trait::value))
        .toList();
  }
}
