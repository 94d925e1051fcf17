package org.coresets.clustering;

import java.util.ArrayList;
import java.util.List;
import org.coresets.Coreset;
import org.coresets.data.CheckedRows;
import org.coresets.internal.check.Heap;
import org.coresets.internal.geometry.Assignment;
import org.coresets.internal.geometry.Centres;
import org.coresets.internal.geometry.Points;
import org.coresets.internal.geometry.Seeding;
import org.coresets.run.Run;

/**
 * Gonzalez's traversal: the first row, then again and again the row farthest from those taken, the
 * first among equals. It uses no random numbers.
 */
final class FarthestFirst {
  private final Assignment assignment;
  private final List<Integer> taken = new ArrayList<>(List.of(0));
  private int farthest;

  /** Takes so many rows, or all distinct ones if they are fewer. */
  FarthestFirst(CheckedRows rows, int count, Run run) {
    int most = Math.min(count, rows.size());
    Heap.require(
        8.0 * most * rows.columns(),
        "Holding %d dense centres with %d columns".formatted(most, rows.columns()));
    assignment = Assignment.of(Points.streamed(rows), Centres.at(rows, 0), run);
    farthest = Seeding.farthest(assignment.distances());
    while (taken.size() < count && radius() > 0) {
      run.stage("Covering rows").report((double) taken.size() / count);
      taken.add(farthest);
      assignment.add(Centres.at(rows, farthest), run);
      farthest = Seeding.farthest(assignment.distances());
    }
    run.stage("Covering rows").report(1);
  }

  private double radius() {
    return Math.sqrt(assignment.distances()[farthest]);
  }

  /** The rows taken, each with the weight of the rows that are nearest to it. */
  Coreset coreset(Run run) {
    int[] indices = taken.stream().mapToInt(Integer::intValue).toArray();
    return Coreset.of(assignment.rows(), indices, assignment.totals(run).weights());
  }

  ClusterModel model(Run run) {
    return ClusterModel.covering(assignment.centres(), assignment.totals(run).weights(), radius());
  }
}
