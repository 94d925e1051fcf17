package org.coresets.weka.internal.profile;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.ColumnStatistics;
import org.coresets.encoding.Profile;
import org.coresets.stream.Column;
import org.coresets.stream.Summary;
import org.coresets.weka.internal.io.InstanceTables;
import org.coresets.weka.internal.rows.Columns;
import weka.core.Instances;

/**
 * The rows that a clusterer was trained on, and what is known exactly of those that they stand for.
 *
 * @param rows gives the rows with their weights in the summary. It is asked once at most
 * @param position each row's index in the input
 * @param all each column's statistics in the input
 * @param weighted whether the input had weights of its own
 */
public record KeptRows(
    Supplier<Instances> rows,
    IntToLongFunction position,
    List<ColumnKind> kinds,
    IntFunction<ColumnStatistics> all,
    long rowsIn,
    boolean weighted) {

  /** A coreset of data with this profile. Later changes to the data do not reach it. */
  public static KeptRows of(Instances data, Profile profile, Coreset coreset) {
    int[] indices = coreset.indices();
    double[] weights = coreset.weights();
    boolean weighted = profile.totalWeight() != profile.rowCount();
    Instances rows = new Instances(data, indices.length);
    for (int i = 0; i < indices.length; i++) {
      weighted |= data.get(indices[i]).weight() != 1;
      rows.add(data.get(indices[i]));
      rows.get(i).setWeight(weights[i]);
    }
    return new KeptRows(
        () -> rows,
        i -> indices[i],
        profile.kinds(),
        profile::column,
        profile.rowCount(),
        weighted);
  }

  /** The summary of a stream of this format. */
  public static KeptRows of(Instances header, Summary summary) {
    List<ColumnKind> all = Columns.all(header);
    List<ColumnKind> kinds =
        IntStream.range(0, all.size())
            .mapToObj(
                c ->
                    summary.columns().get(c).role() == Column.Role.FEATURE
                        ? all.get(c)
                        : ColumnKind.IGNORED)
            .toList();
    return new KeptRows(
        () -> InstanceTables.append(summary, header.stringFreeStructure()),
        summary::position,
        kinds,
        summary::statistics,
        summary.rowsSeen(),
        Math.abs(summary.totalWeight() - summary.rowsSeen()) > 1e-9 * summary.rowsSeen());
  }
}
