package org.coresets.internal.sparse;

import java.util.Arrays;

/**
 * One sparse vector for each cluster, stored by {@linkplain ColumnSlots slot}, so that a row meets
 * only the clusters that share a column with it. A rare column is a list of clusters and values. A
 * common one is an array with a value for every cluster, which the JIT vectorises. Threads may read
 * it together while none writes.
 */
final class InvertedIndex {
  /** An array is about so many times faster than a list, for each value. */
  private static final int ARRAY_ADVANTAGE = 4;

  /** A sum this much smaller than its last term is what rounding left of 0. */
  private static final double RESIDUE = 1e-12;

  private final int clusters;

  /** For each slot, where its list starts and ends; a negative end is ~(number of its array). */
  private final int[] spans;

  private final int[] listClusters;
  private final double[] listValues;
  private final double[][] arrays;

  /** Vectors of zeros, of which at most {@code uses[slot]} will have a value in each slot. */
  InvertedIndex(int clusters, int[] uses) {
    this.clusters = clusters;
    spans = new int[2 * uses.length + 1];
    int listed = 0;
    int common = 0;
    for (int slot = 0; slot < uses.length; slot++) {
      boolean isCommon = isCommon(uses[slot], clusters);
      spans[2 * slot] = listed;
      spans[2 * slot + 1] = isCommon ? ~common++ : listed;
      listed = Math.addExact(listed, isCommon ? 0 : uses[slot]);
    }
    spans[2 * uses.length] = listed;
    listClusters = new int[listed];
    listValues = new double[listed];
    arrays = new double[common][clusters];
  }

  private static boolean isCommon(int uses, int clusters) {
    return (long) ARRAY_ADVANTAGE * uses >= clusters;
  }

  /** The memory of an index with these arguments. */
  static double bytes(int clusters, int[] uses) {
    double bytes = 0;
    for (int count : uses) {
      bytes += 8 + (isCommon(count, clusters) ? 20 + 8.0 * clusters : 12.0 * count);
    }
    return bytes;
  }

  void clear() {
    for (int start = 0; start + 1 < spans.length; start += 2) {
      spans[start + 1] = Math.min(spans[start], spans[start + 1]);
    }
    Arrays.stream(arrays).forEach(array -> Arrays.fill(array, 0));
  }

  /** Sets a value that has not been set before. */
  void put(int slot, int cluster, double value) {
    int end = spans[2 * slot + 1];
    if (end < 0) {
      arrays[~end][cluster] = value;
    } else {
      listClusters[end] = cluster;
      listValues[end] = value;
      spans[2 * slot + 1]++;
    }
  }

  /** Adds a row, times the factor, to a cluster's vector. Returns their inner product before. */
  double add(int[] slots, double[] values, double factor, int cluster) {
    double dot = 0;
    for (int entry = 0; entry < slots.length; entry++) {
      int end = spans[2 * slots[entry] + 1];
      double term = factor * values[entry];
      if (end < 0) {
        double[] array = arrays[~end];
        dot += values[entry] * array[cluster];
        array[cluster] += term;
      } else {
        dot += values[entry] * addToList(slots[entry], cluster, term);
      }
    }
    return dot;
  }

  /** Returns the value before. */
  private double addToList(int slot, int cluster, double term) {
    int at = find(slot, cluster);
    if (at < 0) {
      if (spans[2 * slot + 1] == spans[2 * slot + 2]) {
        // A list has room for all rows that use it, so a full one holds a residue.
        remove(slot, least(slot));
      }
      put(slot, cluster, term);
      return 0;
    }
    double before = listValues[at];
    listValues[at] += term;
    if (Math.abs(listValues[at]) <= RESIDUE * Math.abs(term)) {
      remove(slot, at);
    }
    return before;
  }

  private int find(int slot, int cluster) {
    for (int at = spans[2 * slot], end = spans[2 * slot + 1]; at < end; at++) {
      if (listClusters[at] == cluster) {
        return at;
      }
    }
    return -1;
  }

  private int least(int slot) {
    int least = spans[2 * slot];
    for (int at = least + 1; at < spans[2 * slot + 1]; at++) {
      least = Math.abs(listValues[at]) < Math.abs(listValues[least]) ? at : least;
    }
    return least;
  }

  private void remove(int slot, int at) {
    int last = --spans[2 * slot + 1];
    listClusters[at] = listClusters[last];
    listValues[at] = listValues[last];
  }

  /** A row's inner product with one cluster's vector. */
  double dot(int[] slots, double[] values, int cluster) {
    double dot = 0;
    for (int entry = 0; entry < slots.length; entry++) {
      int end = spans[2 * slots[entry] + 1];
      if (end < 0) {
        dot += values[entry] * arrays[~end][cluster];
      } else {
        int at = find(slots[entry], cluster);
        dot += at < 0 ? 0 : values[entry] * listValues[at];
      }
    }
    return dot;
  }

  /** One thread's space for a row's inner products with all vectors. */
  final class Products {
    private final double[] dots = new double[clusters];

    // The row's entries in arrays, and those in lists.
    private int[] arrayNumbers = {};
    private double[] arrayFactors = {};
    private int[] listSlots = {};
    private double[] listFactors = {};

    /** The products of the first entries, in an array that the next call overwrites. */
    double[] of(int[] slots, double[] values, int count) {
      if (listSlots.length <= count) {
        arrayNumbers = new int[2 * count + 4];
        arrayFactors = new double[arrayNumbers.length];
        listSlots = new int[2 * count + 1];
        listFactors = new double[listSlots.length];
      }
      // The first two loops have no branch that is hard to predict, so their loads wait for memory
      // together.
      int inArrays = 0;
      int inLists = 0;
      for (int entry = 0; entry < count; entry++) {
        int end = spans[2 * slots[entry] + 1];
        arrayNumbers[inArrays] = ~end;
        arrayFactors[inArrays] = values[entry];
        listSlots[inLists] = slots[entry];
        listFactors[inLists] = values[entry];
        inArrays += end >>> 31;
        inLists += ~end >>> 31;
      }
      Arrays.fill(dots, 0);
      for (int list = 0; list < inLists; list++) {
        addFirst(listSlots[list], listFactors[list]);
      }
      for (int list = 0; list < inLists; list++) {
        addRest(listSlots[list], listFactors[list]);
      }
      for (int pad = inArrays; pad % 4 != 0; pad++) {
        arrayNumbers[pad] = arrayNumbers[0];
        arrayFactors[pad] = 0;
      }
      for (int first = 0; first < inArrays; first += 4) {
        addFour(first);
      }
      return dots;
    }

    private void addFirst(int slot, double factor) {
      int start = spans[2 * slot];
      if (start < spans[2 * slot + 1]) {
        dots[listClusters[start]] += factor * listValues[start];
      }
    }

    private void addRest(int slot, double factor) {
      for (int at = spans[2 * slot] + 1, end = spans[2 * slot + 1]; at < end; at++) {
        dots[listClusters[at]] += factor * listValues[at];
      }
    }

    /** Four arrays share each load and store of a sum. */
    private void addFour(int first) {
      double[] sums = dots;
      double[] a = arrays[arrayNumbers[first]];
      double[] b = arrays[arrayNumbers[first + 1]];
      double[] c = arrays[arrayNumbers[first + 2]];
      double[] d = arrays[arrayNumbers[first + 3]];
      double fa = arrayFactors[first];
      double fb = arrayFactors[first + 1];
      double fc = arrayFactors[first + 2];
      double fd = arrayFactors[first + 3];
      for (int i = 0; i < sums.length; i++) {
        sums[i] += (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
      }
    }
  }
}
