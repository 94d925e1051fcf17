package org.coresets.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.data.CheckedRows;
import org.coresets.data.Row;
import org.coresets.internal.draw.WeightedDraws;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** Centres, with every row's nearest one and its squared distance. More centres can be added. */
public final class Assignment {
  /** For fewer added centres, laying out the rows costs more than it saves. */
  private static final int LEAST_FOR_KERNEL = 6;

  private final CheckedRows rows;
  private final List<double[]> centres = new ArrayList<>();
  private final int[] labels;
  private final double[] distances;
  private final Sides sides;

  private Assignment(CheckedRows rows, Centres first, Sides sides) {
    this.rows = rows;
    this.sides = sides;
    labels = new int[rows.size()];
    distances = new double[rows.size()];
    for (int c = 0; c < first.count(); c++) {
      centres.add(first.point(c));
    }
  }

  /** Assigns all rows in one pass. */
  public static Assignment of(Points points, Centres centres, Run run) {
    Assignment all = new Assignment(points.rows(), centres, Sides.none());
    points.nearest(centres, all.labels, all.distances, run);
    return all;
  }

  /** The same with sides, and in less time, but a distance may be off by up to 1%. */
  static Assignment roughly(Points points, Centres centres, Run run) {
    Assignment all = new Assignment(points.rows(), centres, Sides.roomFor(points.rows()));
    points.nearestRoughly(centres, all.labels, all.distances, all.sides, run);
    return all;
  }

  /**
   * The same for very many centres, in two passes. A row finds its nearest among the first few, and
   * then meets only the centres around that one, so its centre is not always the nearest.
   */
  static Assignment inTwoSteps(CheckedRows rows, Centres centres, int few, Run run) {
    Assignment all = new Assignment(rows, centres, Sides.roomFor(rows));
    Centres first = centres.select(IntStream.range(0, few).toArray());
    Points.streamed(rows).label(first, all.labels, run);
    Shortlists.around(first, centres, run.step(0))
        .reassign(rows, centres, all.labels, all.distances, all.sides, run);
    return all;
  }

  /** Adds centres. A row moves to the nearest of them if that is nearer than its own. */
  public void add(Centres added, Run run) {
    if (added.count() < LEAST_FOR_KERNEL || rows.isSparse() || sides.count() > 1) {
      moveByRow(added, run);
    } else {
      moveByKernel(added, run);
    }
    for (int c = 0; c < added.count(); c++) {
      centres.add(added.point(c));
    }
  }

  private void moveByKernel(Centres added, Run run) {
    int[] nearest = new int[labels.length];
    double[] toNearest = new double[labels.length];
    Points.streamed(rows).nearest(added, nearest, toNearest, run);
    for (int i = 0; i < labels.length; i++) {
      if (toNearest[i] < distances[i]) {
        labels[i] = centres.size() + nearest[i];
        distances[i] = toNearest[i];
      }
    }
  }

  /** Rows that the triangle inequality keeps with their own centre are not read. */
  private void moveByRow(Centres added, Run run) {
    int firstLabel = centres.size();
    double[] safeDistances = new double[firstLabel];
    double[] gaps = new double[added.count()];
    for (int c = 0; c < firstLabel; c++) {
      safeDistances[c] = gaps[added.nearest(new Row().wrap(centres.get(c)), gaps)] / 4;
    }
    Parallel.forBlocks(
        run,
        rows.size(),
        (from, to) -> {
          Row row = new Row();
          double[] toAdded = new double[added.count()];
          for (int i = from; i < to; i++) {
            if (distances[i] > safeDistances[labels[i]]) {
              rows.read(i, row);
              int nearest = added.nearest(row, toAdded);
              if (toAdded[nearest] < distances[i]) {
                labels[i] = firstLabel + nearest;
                distances[i] = toAdded[nearest];
                sides.note(i, row.values(), added.point(nearest));
              }
            }
          }
        });
  }

  public CheckedRows rows() {
    return rows;
  }

  public int clusters() {
    return centres.size();
  }

  public double[][] centres() {
    return centres.toArray(new double[0][]);
  }

  /** The live array. A caller that is done with the assignment may reuse it. */
  public int[] labels() {
    return labels;
  }

  /**
   * The live array of squared distances. A caller that is done with the assignment may reuse it.
   */
  public double[] distances() {
    return distances;
  }

  public Sides sides() {
    return sides;
  }

  /** The weighted sum of squared distances. */
  public double cost() {
    return WeightedDraws.total(rows, distances);
  }

  /** Each cluster's weight and cost. */
  public ClusterTotals totals(Run run) {
    return ClusterTotals.of(rows, labels, distances, clusters(), run);
  }
}
