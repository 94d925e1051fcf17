package org.coresets;

import org.coresets.data.CheckedRows;
import org.coresets.run.Run;

/**
 * <em>For adapters.</em> A rough solution that gives any row a group, such as its nearest centre,
 * and a cost. A long stream rates its rows by one, and keeps fewer of those that are cheap and in a
 * large group. So the cost must bound a row's sensitivity, as distances to rough centres do.
 */
public interface RowRater {
  /** The number of groups. */
  int groups();

  /** Writes each row's group and its cost for a weight of 1. */
  void rate(CheckedRows rows, int[] groups, double[] costs, Run run);
}
