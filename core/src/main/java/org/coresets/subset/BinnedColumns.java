package org.coresets.subset;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.coresets.data.Row;
import org.coresets.encoding.ColumnKind;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * The pilot's training rows, with one byte for a cell. The bins are quantiles of these rows, so
 * they become finer wherever hard rows gather.
 */
final class BinnedColumns {
  static final int BINS = 256;
  private static final int QUANTILE_ROWS = 4096;

  /** One column's bin for each row, and each bin's least and greatest key. */
  static final class Column {
    final int place;
    final boolean nominal;
    final byte[] bins;
    final int[] least = new int[BINS];
    final int[] greatest = new int[BINS];

    private Column(int place, boolean nominal, int[] keys) {
      this.place = place;
      this.nominal = nominal;
      bins = new byte[keys.length];
      Arrays.fill(least, Integer.MAX_VALUE);
      Arrays.fill(greatest, Integer.MIN_VALUE);
      int[] edges = edges(keys);
      for (int row = 0; row < keys.length; row++) {
        int bin = 0;
        for (int step = edges.length / 2; step > 0; step /= 2) {
          bin += step & (int) ((edges[bin + step - 1] - (long) keys[row]) >> 63);
        }
        bins[row] = (byte) bin;
        least[bin] = Math.min(least[bin], keys[row]);
        greatest[bin] = Math.max(greatest[bin], keys[row]);
      }
    }
  }

  private BinnedColumns() {}

  /** The columns that are not constant. */
  static List<Column> of(List<KeptRow> rows, CellKeys keys, Task task, Run run) {
    int[][] byColumn = new int[keys.width()][rows.size()];
    Parallel.forBlocks(
        run,
        rows.size(),
        (from, to) -> {
          Row row = new Row();
          int[] cells = new int[keys.width()];
          for (int i = from; i < to; i++) {
            keys.write(rows.get(i).read(row), cells, 0);
            for (int place = 0; place < cells.length; place++) {
              byColumn[place][i] = cells[place];
            }
          }
        });
    Column[] columns = new Column[keys.width()];
    Parallel.Block binning =
        (place, next) -> {
          if (varies(byColumn[place])) {
            boolean nominal = task.kinds().get(keys.column(place)) == ColumnKind.NOMINAL;
            columns[place] = new Column(place, nominal, byColumn[place]);
          }
        };
    Parallel.forBlocks(run, columns.length, 1, () -> binning);
    return Arrays.stream(columns).filter(Objects::nonNull).toList();
  }

  private static boolean varies(int[] keys) {
    for (int key : keys) {
      if (key != keys[0]) {
        return true;
      }
    }
    return false;
  }

  /** The bins' greatest keys, padded to a power of two. Distinct values count, not rows. */
  private static int[] edges(int[] keys) {
    int[] sample = new int[Math.min(keys.length, QUANTILE_ROWS)];
    SplittableRandom random = new SplittableRandom(0);
    Arrays.setAll(
        sample, i -> keys[sample.length == keys.length ? i : random.nextInt(keys.length)]);
    Arrays.sort(sample);
    int distinct = 1;
    for (int key : sample) {
      if (key != sample[distinct - 1]) {
        sample[distinct++] = key;
      }
    }
    int count = Math.min(distinct, BINS - 1);
    int[] edges = new int[2 * Integer.highestOneBit(count)];
    Arrays.fill(edges, Integer.MAX_VALUE);
    for (int bin = 0; bin < count; bin++) {
      edges[bin] = sample[bin * distinct / count];
    }
    return edges;
  }
}
