package org.coresets.stream;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.encoding.Profile;

/**
 * Checks that a summary with a stream's columns can join it, and translates its categories to the
 * stream's.
 */
final class Alignment {
  private final ColumnLayout layout;
  private final Profile profile;

  /** For each category whose indices change, the new index of each old one. */
  private final SortedMap<Integer, int[]> newIndices = new TreeMap<>();

  Alignment(SummarySettings settings, ColumnLayout own, Profile ownProfile, Summary other) {
    requireSamePurpose(settings, other);
    Map<Integer, List<String>> values = new HashMap<>();
    profile = other.measured().copy();
    for (int c : own.categories()) {
      List<String> ours = own.columns().get(c).values();
      List<String> theirs = other.columns().get(c).values();
      if (ours.isEmpty() && theirs.isEmpty()) {
        continue;
      }
      if (ours.size() < ownProfile.column(c).values()
          || theirs.size() < profile.column(c).values()) {
        throw mismatch("not all values of " + own.describe(c) + " have names to match them by");
      }
      values.put(c, unite(c, ours, theirs));
    }
    newIndices.forEach(profile::renumber);
    layout = own.withValues(values);
  }

  private static void requireSamePurpose(SummarySettings own, Summary other) {
    if (!own.objective().equals(other.objective())) {
      throw mismatch("one is for " + own.objective() + " and the other for " + other.objective());
    }
    if (other.k() < own.k()) {
      throw mismatch("one for k = " + other.k() + " cannot serve for k = " + own.k());
    }
    if (own.scaling() != other.scaling()) {
      throw mismatch("one has the scaling " + own.scaling() + " and the other " + other.scaling());
    }
  }

  static IllegalArgumentException mismatch(String cause) {
    return new IllegalArgumentException("The summaries do not match: " + cause);
  }

  private List<String> unite(int column, List<String> ours, List<String> theirs) {
    Map<String, Integer> united = new LinkedHashMap<>();
    ours.forEach(value -> united.put(value, united.size()));
    theirs.forEach(value -> united.putIfAbsent(value, united.size()));
    int[] indices = theirs.stream().mapToInt(united::get).toArray();
    if (IntStream.range(0, indices.length).anyMatch(i -> indices[i] != i)) {
      newIndices.put(column, indices);
    }
    return List.copyOf(united.keySet());
  }

  /** The stream's columns with the values of both. */
  ColumnLayout layout() {
    return layout;
  }

  /** The other summary's profile, in the stream's indices. */
  Profile profile() {
    return profile;
  }

  /** A row of the other summary in the stream's indices. */
  Row apply(Row row) {
    if (newIndices.isEmpty()) {
      return row;
    }
    // Through a dense row, as a sparse one leaves out index 0, which may become another.
    double[] cells = row.isSparse() ? row.toArray(layout.width()) : row.values().clone();
    newIndices.forEach(
        (c, indices) -> cells[c] = Double.isNaN(cells[c]) ? Double.NaN : indices[(int) cells[c]]);
    return like(row, cells);
  }

  /** The cells as a row that is sparse if the other is. */
  static Row like(Row row, double[] cells) {
    if (!row.isSparse()) {
      return new Row().wrap(cells);
    }
    Row sparse = new Row();
    sparse.startSparse(cells.length);
    for (int c = 0; c < cells.length; c++) {
      sparse.add(c, cells[c]);
    }
    return sparse;
  }
}
