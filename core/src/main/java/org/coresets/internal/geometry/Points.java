package org.coresets.internal.geometry;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntFunction;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.kernel.Kernels;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** Rows made ready for passes against centres: dense ones by tiles, sparse ones one by one. */
public final class Points {
  /** About 100 MB of copies and tiles. */
  private static final long MOST_CACHED_CELLS = 1 << 23;

  private static final int MOST_CACHED_ROWS = 1 << 17;
  private static final int BLOCK = 2048;

  /** Less work than this is done before another thread has started. */
  private static final double LEAST_PARALLEL_PRODUCTS = 1 << 20;

  private final CheckedRows rows;
  private final Tile @Nullable [] cache;
  private final int tileRows;
  private final Deque<TileSearch> idleSearches = new ConcurrentLinkedDeque<>();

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
    long denseCells = rows.isSparse() ? 0 : (long) rows.size() * rows.columns();
    if (rows.size() > MOST_CACHED_ROWS || denseCells > MOST_CACHED_CELLS) {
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

  public CheckedRows rows() {
    return rows;
  }

  /** Writes each row's nearest centre, the first among equals, and its squared distance. */
  public void nearest(Centres centres, int[] labels, double[] distances, Run run) {
    nearest(centres, labels, distances, true, run);
  }

  /** The same, but unless {@code exact} a distance may be off by up to 1%. Labels are exact. */
  public void nearest(Centres centres, int[] labels, double[] distances, boolean exact, Run run) {
    if (rows.isSparse()) {
      forRows(
          centres,
          run,
          (i, nearest, toCentres) -> {
            labels[i] = nearest;
            distances[i] = toCentres[nearest];
          });
    } else {
      forTiles(centres, run, (search, tile) -> search.nearest(tile, labels, distances, exact));
    }
  }

  /** Writes, for each centre and row, the squared distance or the row's cap if that is less. */
  public void capped(Centres centres, double[] caps, double[][] distances, Run run) {
    if (rows.isSparse()) {
      forRows(
          centres,
          run,
          (i, nearest, toCentres) -> {
            for (int c = 0; c < toCentres.length; c++) {
              distances[c][i] = Math.min(caps[i], toCentres[c]);
            }
          });
    } else {
      forTiles(centres, run, (search, tile) -> search.capped(tile, caps, distances));
    }
  }

  private interface RowWork {
    void run(int row, int nearest, double[] toCentres);
  }

  private interface TileWork {
    void run(TileSearch search, Tile tile);
  }

  private void forRows(Centres centres, Run run, RowWork work) {
    Parallel.Block block =
        (from, to) -> {
          Row row = new Row();
          double[] toCentres = new double[centres.count()];
          for (int i = from; i < to; i++) {
            rows.read(i, row);
            work.run(i, centres.nearest(row, toCentres), toCentres);
          }
        };
    Parallel.forBlocks(run, rows.size(), BLOCK, () -> block);
  }

  private void forTiles(Centres centres, Run run, TileWork work) {
    double products = (double) rows.size() * centres.count() * rows.columns();
    Parallel.forBlocks(
        products < LEAST_PARALLEL_PRODUCTS ? run.withThreads(1) : run,
        rows.size(),
        BLOCK,
        () -> {
          IntFunction<Tile> tileAt = tileSource();
          return (from, to) -> {
            TileSearch search = idleSearches.poll();
            if (search == null) {
              search = new TileSearch(centres, Kernels.best(), tileRows);
            }
            search.aimAt(centres);
            for (int offset = 0; offset < to - from; offset += tileRows) {
              work.run(search, tileAt.apply(from + offset));
            }
            idleSearches.push(search);
          };
        });
  }

  private IntFunction<Tile> tileSource() {
    Tile[] tiles = cache;
    if (tiles != null) {
      return from -> tiles[from / tileRows];
    }
    Tile reused = new Tile(rows.columns(), tileRows);
    return from -> reused.load(rows, from, from + Math.min(tileRows, rows.size() - from));
  }
}
