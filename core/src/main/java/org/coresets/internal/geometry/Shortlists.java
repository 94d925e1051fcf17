package org.coresets.internal.geometry;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.internal.rows.Members;
import org.coresets.run.Run;

/**
 * For each cluster, the few centres that its rows should meet, and passes over dense rows that meet
 * only those. Rows of nearby clusters share a tile, and the tile meets the centres on any of their
 * lists. Such a pass takes no longer with more centres.
 */
public final class Shortlists {
  /** A centre is on the lists of so many of the coarse centres around it. */
  private static final int COARSE_LISTS = 4;

  /** A larger tile would hold more clusters, and so meet more centres. */
  private static final int MOST_TILE_ROWS = 256;

  /** Judges a row's move from its own centre to the nearest other one that it met. */
  @FunctionalInterface
  public interface Rival {
    /** The squared distances may be off by up to 1%. Called from several threads. */
    void offer(int row, double ownDistance, int other, double otherDistance);
  }

  private final int[][] lists;

  private Shortlists(int[][] lists) {
    this.lists = lists;
  }

  /** For each centre, so many of those nearest to it. It counts as one of them. */
  public static Shortlists of(double[][] centres, IntUnaryOperator length, Run run) {
    return new Shortlists(nearest(Rows.of(centres), new Centres(centres), length, run));
  }

  /** For each of the coarse centres, which are the first of the fine ones, those around it. */
  static Shortlists around(Centres coarse, Centres fine, Run run) {
    double[][] points = new double[fine.count()][];
    Arrays.setAll(points, fine::point);
    int[][] nearest = nearest(Rows.of(points), coarse, row -> COARSE_LISTS, run);
    int each = nearest[0].length;
    int[] flat = Arrays.stream(nearest).flatMapToInt(Arrays::stream).toArray();
    int[][] lists = Members.of(flat, coarse.count());
    for (int[] list : lists) {
      Arrays.setAll(list, i -> list[i] / each);
    }
    return new Shortlists(lists);
  }

  private static int[][] nearest(Rows points, Centres centres, IntUnaryOperator length, Run run) {
    int[][] nearest = new int[points.size()][];

    PanelSearch.forRows(
        points,
        centres,
        run,
        (search, at, row) ->
            nearest[row] = search.nearest(at, Math.min(length.applyAsInt(row), centres.count())));
    return nearest;
  }

  /** A cluster's list. Read it only. */
  public int[] list(int cluster) {
    return lists[cluster];
  }

  /** Offers every row the nearest centre but its own. There must be at least two. */
  public void offerRivals(CheckedRows rows, Centres centres, int[] labels, Rival rival, Run run) {
    forTiles(
        rows,
        centres,
        labels,
        run,
        (batch, search) -> {
          int[] own = new int[batch.rows.length];
          double[] ownDistances = new double[own.length];
          Arrays.setAll(own, i -> batch.places[labels[batch.rows[i]]]);
          search.labelOther(batch.tile, batch.met, own, ownDistances, batch.found);
          search.estimate(batch.tile, batch.met, batch.found, batch.distances);
          for (int i = 0; i < own.length; i++) {
            if (batch.found[i] != own[i]) {
              int other = batch.names[batch.found[i]];
              rival.offer(batch.rows[i], ownDistances[i], other, batch.distances[i]);
            }
          }
        });
  }

  /** Gives every row the nearest centre that it meets, with a distance that may be off by 1%. */
  void reassign(
      CheckedRows rows, Centres centres, int[] labels, double[] distances, Sides sides, Run run) {
    forTiles(
        rows,
        centres,
        labels,
        run,
        (batch, search) -> {
          search.label(batch.tile, batch.met, batch.found);
          search.estimate(batch.tile, batch.met, batch.found, batch.distances);
          for (int i = 0; i < batch.rows.length; i++) {
            labels[batch.rows[i]] = batch.names[batch.found[i]];
            distances[batch.rows[i]] = batch.distances[i];
            sides.note(batch.rows[i], batch.tile.cells[i], batch.met.point(batch.found[i]));
          }
        });
  }

  /**
   * A tile of the given rows, and the centres that it meets. A centre's name is its index among
   * all, and its place that among those met. The last two arrays are room for results.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Batch(
      Tile tile,
      int[] rows,
      Centres met,
      int[] names,
      int[] places,
      int[] found,
      double[] distances) {}

  private void forTiles(
      CheckedRows rows,
      Centres centres,
      int[] labels,
      Run run,
      BiConsumer<Batch, TileSearch> work) {
    int tileRows = Math.min(MOST_TILE_ROWS, Tile.capacity(rows.columns(), rows.size()));
    int[] order = order(Members.of(labels, lists.length), labels.length);
    Parallel.forBlocks(
        run,
        order.length,
        tileRows,
        () -> {
          int[] places = new int[centres.count()];
          int[] room = new int[centres.count()];
          int[] found = new int[tileRows];
          double[] distances = new double[tileRows];
          return (from, to) -> {
            int[] chosen = Arrays.copyOfRange(order, from, to);
            int[] names = union(chosen, labels, places, room);
            Workbench bench = Workbench.borrow(rows.columns(), tileRows);
            Tile tile = bench.tile().load(rows.select(chosen), 0, chosen.length);
            Centres met = centres.select(names);
            work.accept(
                new Batch(tile, chosen, met, names, places, found, distances), bench.search);
            bench.giveBack();
          };
        });
  }

  /** All rows by cluster. A cluster is followed by the first on its list that has no place yet. */
  private int[] order(int[][] members, int rows) {
    int[] order = new int[rows];
    boolean[] placed = new boolean[lists.length];
    int filled = 0;
    for (int first = 0; first < lists.length; first++) {
      for (int c = first; c >= 0 && !placed[c]; c = firstUnplaced(lists[c], placed)) {
        placed[c] = true;
        System.arraycopy(members[c], 0, order, filled, members[c].length);
        filled += members[c].length;
      }
    }
    return order;
  }

  private static int firstUnplaced(int[] list, boolean[] placed) {
    for (int c : list) {
      if (c < placed.length && !placed[c]) {
        return c;
      }
    }
    return -1;
  }

  /** The rows' own centres and those on their lists. Notes the place of each. */
  private int[] union(int[] rows, int[] labels, int[] places, int[] names) {
    int count = 0;
    int last = -1;
    for (int row : rows) {
      if (labels[row] != last) {
        last = labels[row];
        count = include(last, places, names, count);
        for (int c : lists[last]) {
          count = include(c, places, names, count);
        }
      }
    }
    return Arrays.copyOf(names, count);
  }

  /** A place that an earlier tile left behind does not point back to its centre. */
  private static int include(int centre, int[] places, int[] names, int count) {
    if (places[centre] < count && names[places[centre]] == centre) {
      return count;
    }
    places[centre] = count;
    names[count] = centre;
    return count + 1;
  }

  /** Whether a centre is among the first so many on a cluster's list. */
  public boolean hasAmongFirst(int cluster, int centre, int count) {
    int[] list = lists[cluster];
    for (int i = 0; i < Math.min(count, list.length); i++) {
      if (list[i] == centre) {
        return true;
      }
    }
    return false;
  }
}
