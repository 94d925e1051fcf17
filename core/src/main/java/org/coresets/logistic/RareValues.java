package org.coresets.logistic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coresets.Coreset;
import org.coresets.Importance;
import org.coresets.Sampler;
import org.coresets.Strata;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.classify.Origin;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * A stratified sampler that loses no column: where a column varies in the data but not in the
 * sample, as the indicator of a rare value may, a row that differs is forced in.
 */
final class RareValues implements Sampler {
  private static final int MOST_REDRAWS = 8;

  /** Forced rows may take up to one in so many places. */
  private static final int PLACES_PER_FORCED_ROW = 3;

  private final CheckedRows rows;
  private final double[] scores;
  private final Strata strata;

  /** Keeps the scores, so leave them unchanged. */
  RareValues(CheckedRows rows, double[] scores, Strata strata) {
    this.rows = rows;
    this.scores = scores;
    this.strata = strata;
  }

  @Override
  public Coreset draw(int size, Run run) {
    Coreset coreset = Importance.stratified(rows, scores, strata).draw(size, run);
    int[] lost = lostRows(coreset, run);
    int room = size / PLACES_PER_FORCED_ROW;
    double[] raised = scores;
    for (int round = 0; round < MOST_REDRAWS && lost.length > 0 && lost.length <= room; round++) {
      raised = raised == scores ? scores.clone() : raised;
      double certainMass = WeightedDraws.total(rows, scores);
      for (int row : lost) {
        raised[row] = Math.min(certainMass / rows.weight(row), Double.MAX_VALUE);
      }
      room -= lost.length;
      coreset = Importance.stratified(rows, raised, strata).draw(size, run);
      lost = lostRows(coreset, run);
    }
    return coreset;
  }

  /** For each column that is constant in the coreset alone, the first row that differs. */
  private int[] lostRows(Coreset coreset, Run run) {
    Rows kept = coreset.rows();
    Origin origin = Origin.of(kept);
    int[] differing = firstDiffering(kept, origin, 0, kept.size());
    if (Arrays.stream(differing).noneMatch(row -> row == Integer.MAX_VALUE)) {
      return new int[0];
    }
    Parallel.Partial<int[]> block = (from, to) -> firstDiffering(rows, origin, from, to);
    int[] inData =
        Parallel.reduce(
            run,
            rows.size(),
            block,
            (left, right) -> {
              Arrays.setAll(left, column -> Math.min(left[column], right[column]));
              return left;
            });
    return IntStream.range(0, differing.length)
        .filter(c -> differing[c] == Integer.MAX_VALUE && inData[c] != Integer.MAX_VALUE)
        .map(c -> inData[c])
        .distinct()
        .toArray();
  }

  private static int[] firstDiffering(Rows rows, Origin origin, int from, int to) {
    int[] first = new int[origin.width()];
    Arrays.fill(first, Integer.MAX_VALUE);
    Row row = new Row();
    Row moved = new Row();
    for (int i = from; i < to; i++) {
      rows.read(i, row);
      origin.move(row, moved);
      for (int entry = 0; entry < moved.count(); entry++) {
        first[moved.column(entry)] = Math.min(first[moved.column(entry)], i);
      }
    }
    return first;
  }
}
