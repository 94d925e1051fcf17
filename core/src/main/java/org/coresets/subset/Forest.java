package org.coresets.subset;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.coresets.data.Row;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/**
 * The pilot: a small random forest that is quick to fit and quicker to apply.
 *
 * <p>A tree is one array, with four numbers for a node. A split has its column, the least and the
 * greatest key that go to its first child, and where that child starts; the second one follows. A
 * leaf has -1, the two halves of its prediction, and its own start, so that a row can idle there.
 */
final class Forest implements Serializable {
  private static final long serialVersionUID = 1L;

  static final int NODE = 4;

  /** So many rows go down a tree together, while it is in the cache. */
  static final int TILE = 256;

  /** A row that so many trees all get right is not shown to the others. */
  private static final int SCREENING_TREES = 4;

  private final CellKeys keys;
  private final int[][] trees;

  private Forest(CellKeys keys, int[][] trees) {
    this.keys = keys;
    this.trees = trees;
  }

  /**
   * Fits unweighted rows.
   *
   * @param leastLeaf the fewest rows in a leaf
   */
  static Forest fit(List<KeptRow> rows, Task task, int treeCount, int leastLeaf, Run run) {
    Targets targets = new Targets(rows, task.classifies());
    CellKeys keys = PilotColumns.of(rows, targets, task);
    List<BinnedColumns.Column> columns = BinnedColumns.of(rows, keys, task, run);
    int[][] trees = new int[treeCount][];
    Parallel.Block building =
        (tree, next) ->
            trees[tree] = TreeBuilder.build(columns, targets, leastLeaf, run.step(tree).random());
    Parallel.forBlocks(run, treeCount, 1, () -> building);
    return new Forest(keys, trees);
  }

  static void writeSplit(int[] nodes, int node, int place, int least, int greatest, int children) {
    nodes[node] = place;
    nodes[node + 1] = least;
    nodes[node + 2] = greatest;
    nodes[node + 3] = children;
  }

  static void writeLeaf(int[] nodes, int node, double prediction) {
    long bits = Double.doubleToRawLongBits(prediction);
    writeSplit(nodes, node, -1, (int) (bits >>> 32), (int) bits, node);
  }

  private static double prediction(int[] nodes, int leaf) {
    return Double.longBitsToDouble((long) nodes[leaf + 1] << 32 | (nodes[leaf + 2] & 0xFFFFFFFFL));
  }

  /** Scratch space for one thread. */
  Poll newPoll() {
    return new Poll();
  }

  /** The trees' votes on a tile of rows. */
  final class Poll {
    private final int width = keys.width();
    private final int[] cells = new int[TILE * width];
    private final double[][] votes = new double[TILE][trees.length];

    /** The rows still to be voted on. */
    private final int[] open = new int[TILE];

    /**
     * Asks the trees about the first so many rows.
     *
     * @param labels the rows' labels, or NaN where every tree has to be asked
     */
    void take(Row[] rows, double[] labels, int count) {
      for (int row = 0; row < count; row++) {
        keys.write(rows[row], cells, row * width);
        open[row] = row;
      }
      int left = count;
      for (int tree = 0; tree < trees.length; tree++) {
        left = tree == SCREENING_TREES ? screen(labels, count) : left;
        for (int i = 0; i < left; i += 4) {
          vote(
              tree,
              open[i],
              open[Math.min(i + 1, left - 1)],
              open[Math.min(i + 2, left - 1)],
              open[Math.min(i + 3, left - 1)]);
        }
      }
    }

    private int screen(double[] labels, int count) {
      int left = 0;
      for (int row = 0; row < count; row++) {
        boolean right = true;
        for (int tree = 0; tree < SCREENING_TREES; tree++) {
          right &= votes[row][tree] == labels[row];
        }
        if (right) {
          Arrays.fill(votes[row], labels[row]);
        } else {
          open[left++] = row;
        }
      }
      return left;
    }

    /** Four rows descend side by side, without a branch, so that none waits for the memory. */
    private void vote(int tree, int first, int second, int third, int fourth) {
      int[] nodes = trees[tree];
      int a = 0;
      int b = 0;
      int c = 0;
      int d = 0;
      while ((nodes[a] & nodes[b] & nodes[c] & nodes[d]) >= 0) {
        a = child(nodes, a, first * width);
        b = child(nodes, b, second * width);
        c = child(nodes, c, third * width);
        d = child(nodes, d, fourth * width);
      }
      votes[first][tree] = prediction(nodes, a);
      votes[second][tree] = prediction(nodes, b);
      votes[third][tree] = prediction(nodes, c);
      votes[fourth][tree] = prediction(nodes, d);
    }

    private int child(int[] nodes, int node, int firstCell) {
      int isSplit = ~nodes[node] >> 31;
      long key = cells[firstCell + (nodes[node] & isSplit)];
      int isOutside = (int) (((key - nodes[node + 1]) | (nodes[node + 2] - key)) >> 63);
      return nodes[node + 3] + (NODE & isSplit & isOutside);
    }

    /** Each tree's class or number for a row. */
    double[] votes(int row) {
      return votes[row];
    }
  }
}
