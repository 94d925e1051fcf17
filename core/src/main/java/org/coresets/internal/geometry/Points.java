package org.coresets.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Rows made ready for passes against centres: dense ones by tiles, sparse or very wide ones one by
 * one.
 */
public final class Points {
  /** About 100 MB of copies and tiles. */
  private static final long MOST_CACHED_CELLS = 1 << 23;

  private static final int MOST_CACHED_ROWS = 1 << 17;
  private static final int BLOCK = 2048;

  /** Beyond this width, the least tile takes over 12 MB for each thread. */
  private static final int MOST_TILED_COLUMNS = 1 << 14;

  private static final int WIDE_BLOCK = 8;

  /** Less work than this is done before another thread has started. */
  private static final double LEAST_PARALLEL_PRODUCTS = 1 << 20;

  private final CheckedRows rows;
  private final Tile @Nullable [] cache;
  private final int tileRows;

  private Points(CheckedRows rows, Tile @Nullable [] cache) {
    this.rows = rows;
    this.cache = cache;
    tileRows = Tile.capacity(rows.columns(), rows.size());
  }

  /** Reads the rows anew in each pass, and so needs no memory for them. */
  public static Points streamed(CheckedRows rows) {
    return new Points(rows, null);
  }

  /** For many passes: copies and lays out the rows once, unless they are too many. */
  public static Points cached(CheckedRows rows) {
    if (!isWorthCopying(rows)) {
      return streamed(rows);
    }
    CheckedRows copy = rows.copy();
    if (rows.isSparse()) {
      return streamed(copy);
    }
    int tileRows = Tile.capacity(rows.columns(), rows.size());
    Tile[] tiles = new Tile[Tile.roundUp(rows.size(), tileRows) / tileRows];
    for (int t = 0; t < tiles.length; t++) {
      int from = t * tileRows;
      tiles[t] =
          new Tile(rows.columns(), tileRows)
              .load(copy, from, Math.min(from + tileRows, rows.size()));
    }
    return new Points(copy, tiles);
  }

  /** Whether the rows are few enough to be copied for many passes. */
  public static boolean isWorthCopying(Rows rows) {
    long denseCells = rows.isSparse() ? 0 : (long) rows.size() * rows.columns();
    return rows.size() <= MOST_CACHED_ROWS && denseCells <= MOST_CACHED_CELLS && !isVeryWide(rows);
  }

  private static boolean isVeryWide(Rows rows) {
    return !rows.isSparse() && rows.columns() > MOST_TILED_COLUMNS;
  }

  private boolean goByRow() {
    return rows.isSparse() || isVeryWide(rows);
  }

  public CheckedRows rows() {
    return rows;
  }

  /** Writes each row's nearest centre, the first among equals. */
  public void label(Centres centres, int[] labels, Run run) {
    if (goByRow() && !suitPanels(centres)) {
      forRows(centres, run, (i, nearest, toCentres) -> labels[i] = nearest);
    } else if (suitPanels(centres)) {
      PanelSearch.forRows(rows, centres, run, (search, at, i) -> labels[i] = search.nearest(at));
    } else {
      forTiles(centres, run, (bench, tile) -> bench.search.label(tile, centres, labels));
    }
  }

  /** The same with each row's squared distance. */
  public void nearest(Centres centres, int[] labels, double[] distances, Run run) {
    if (goByRow() && !suitPanels(centres)) {
      forRows(
          centres,
          run,
          (i, nearest, toCentres) -> {
            labels[i] = nearest;
            distances[i] = toCentres[nearest];
          });
    } else if (suitPanels(centres)) {
      PanelSearch.forRows(
          rows,
          centres,
          run,
          (search, at, i) -> {
            labels[i] = search.nearest(at);
            distances[i] = search.distance(at, labels[i]);
          });
    } else {
      forTiles(
          centres,
          run,
          (bench, tile) -> {
            bench.search.label(tile, centres, labels);
            TileSearch.measure(tile, centres, labels, distances);
          });
    }
  }

  /** The same with sides, and in less time, but a distance may be off by up to 1%. */
  public void nearestRoughly(
      Centres centres, int[] labels, double[] distances, Sides sides, Run run) {
    if (goByRow() || (suitPanels(centres) && sides.count() == 1)) {
      nearest(centres, labels, distances, run);
    } else {
      forTiles(
          centres,
          run,
          (bench, tile) -> {
            bench.search.label(tile, centres, labels);
            bench.search.estimate(tile, centres, labels, distances);
            sides.note(tile, centres, labels);
          });
    }
  }

  /**
   * Those of the centres that may lower the weighted sum of the caps the most, in their order. Most
   * often that is one.
   */
  Centres promising(Centres centres, double[] caps, Run run) {
    if (goByRow()) {
      return centres;
    }
    double[][] byTile = new double[Tile.roundUp(rows.size(), tileRows) / tileRows][];
    forTiles(
        centres,
        run,
        (bench, tile) ->
            byTile[tile.first / tileRows] = bench.caps.savings(tile, centres, rows, caps));
    double[] savings = byTile[0];
    for (int t = 1; t < byTile.length; t++) {
      Parallel.add(savings, byTile[t]);
    }
    double most = 0;
    for (int c = 0; c < centres.count(); c++) {
      most = Math.max(most, savings[c]);
    }
    double needed = most - 2 * savings[centres.count()];
    if (!Double.isFinite(needed)) {
      return centres;
    }
    List<double[]> kept = new ArrayList<>();
    for (int c = 0; c < centres.count(); c++) {
      if (savings[c] >= needed) {
        kept.add(centres.point(c));
      }
    }
    return new Centres(kept.toArray(new double[0][]));
  }

  /** Writes, for each centre and row, the squared distance or the row's cap if that is less. */
  public void capped(Centres centres, double[] caps, double[][] distances, Run run) {
    if (goByRow()) {
      forRows(
          centres,
          run,
          (i, nearest, toCentres) -> {
            for (int c = 0; c < toCentres.length; c++) {
              distances[c][i] = Math.min(caps[i], toCentres[c]);
            }
          });
    } else {
      forTiles(centres, run, (bench, tile) -> bench.caps.capped(tile, centres, caps, distances));
    }
  }

  /** Panels do not check the values that they read. */
  private boolean suitPanels(Centres centres) {
    return centres.areMany() && rows.isKnownFinite() && !rows.isSparse();
  }

  private interface RowWork {
    void run(int row, int nearest, double[] toCentres);
  }

  private interface TileWork {
    void run(Workbench bench, Tile tile);
  }

  private void forRows(Centres centres, Run run, RowWork work) {
    CheckedRows.of(rows, run);
    Parallel.Block block =
        (from, to) -> {
          Row row = new Row();
          double[] toCentres = new double[centres.count()];
          for (int i = from; i < to; i++) {
            rows.read(i, row);
            work.run(i, centres.nearest(row, toCentres), toCentres);
          }
        };
    Parallel.forBlocks(run, rows.size(), isVeryWide(rows) ? WIDE_BLOCK : BLOCK, () -> block);
  }

  private void forTiles(Centres centres, Run run, TileWork work) {
    double products = (double) rows.size() * centres.count() * rows.columns();
    Parallel.Block block =
        (from, to) -> {
          Workbench bench = Workbench.borrow(rows.columns(), tileRows);
          for (int offset = 0; offset < to - from; offset += tileRows) {
            work.run(bench, tileAt(from + offset, bench));
          }
          bench.giveBack();
        };
    Run sized = products < LEAST_PARALLEL_PRODUCTS ? run.withThreads(1) : run;
    int blockSize = products / rows.size() * tileRows < LEAST_PARALLEL_PRODUCTS ? BLOCK : tileRows;
    Parallel.forBlocks(sized, rows.size(), blockSize, () -> block);
  }

  private Tile tileAt(int from, Workbench bench) {
    return cache != null
        ? cache[from / tileRows]
        : bench.tile().load(rows, from, from + Math.min(tileRows, rows.size() - from));
  }
}
