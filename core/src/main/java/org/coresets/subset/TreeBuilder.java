package org.coresets.subset;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Builds one random tree on a random part of the rows, in the layout that {@link Forest} reads. */
final class TreeBuilder {
  /** As many distinct rows as a bootstrap sample has. */
  private static final double SHARE_OF_ROWS = 0.632;

  /** Sparse columns split off few rows at a time, which would take quadratic time. */
  private static final int MOST_DEPTH = 64;

  private final BinnedColumns.Column[] columns;
  private final int columnsPerSplit;
  private final SplittableRandom random;
  private final int[] order;
  private final SplitSearch search;
  private int[] nodes = new int[64 * Forest.NODE];
  private int used = Forest.NODE;

  private TreeBuilder(
      List<BinnedColumns.Column> columns, Targets targets, int leastLeaf, SplittableRandom random) {
    this.columns = columns.toArray(BinnedColumns.Column[]::new);
    this.random = random;
    int root = (int) Math.ceil(Math.sqrt(columns.size()));
    columnsPerSplit =
        targets.slots == 1 ? Math.max(root, Math.min(columns.size() / 3, 4 * root)) : root;
    int rows = targets.slot.length;
    int certain = random.nextInt(rows);
    order =
        IntStream.range(0, rows)
            .filter(row -> row == certain || random.nextDouble() < SHARE_OF_ROWS)
            .toArray();
    search = new SplitSearch(targets, order, leastLeaf);
  }

  static int[] build(
      List<BinnedColumns.Column> columns, Targets targets, int leastLeaf, SplittableRandom random) {
    TreeBuilder tree = new TreeBuilder(columns, targets, leastLeaf, random);
    tree.grow(0, 0, tree.order.length, 0);
    return Arrays.copyOf(tree.nodes, tree.used);
  }

  private void grow(int node, int from, int to, int depth) {
    if (search.start(from, to) && depth < MOST_DEPTH) {
      for (int i = 0; i < columns.length && (i < columnsPerSplit || search.column == null); i++) {
        int pick = random.nextInt(i, columns.length);
        BinnedColumns.Column picked = columns[pick];
        columns[pick] = columns[i];
        columns[i] = picked;
        search.consider(picked);
      }
    }
    BinnedColumns.Column column = search.column;
    if (column == null) {
      Forest.writeLeaf(nodes, node, search.prediction());
      return;
    }
    int children = used;
    used += 2 * Forest.NODE;
    if (used > nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * used);
    }
    int greatest = column.greatest[search.highestBin];
    Forest.writeSplit(
        nodes,
        node,
        column.place,
        column.nominal ? column.least[search.lowestBin] : Integer.MIN_VALUE,
        column.nominal ? greatest : CellKeys.between(greatest, column.least[search.binBeyond]),
        children);
    int middle = partition(column.bins, from, to);
    grow(children, from, middle, depth + 1);
    grow(children + Forest.NODE, middle, to, depth + 1);
  }

  /** Moves the rows inside the split to the front, and returns where they end. */
  private int partition(byte[] bins, int from, int to) {
    int middle = from;
    for (int i = from; i < to; i++) {
      int row = order[i];
      int bin = bins[row] & 0xFF;
      order[i] = order[middle];
      order[middle] = row;
      middle += ~((bin - search.lowestBin) | (search.highestBin - bin)) >>> 31;
    }
    return middle;
  }
}
