package org.coresets.quality;

import java.util.Arrays;
import org.coresets.Coreset;
import org.coresets.MeasurableObjective;
import org.coresets.Objective;
import org.coresets.Sampler;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.run.Run;

/** Summaries of one data set from one set of scores. They refer to the checked rows. */
final class Draws {
  /** A sample of more than this share of the rows saves too little to be worth its error. */
  private static final int LEAST_SAVING = 2;

  private final Rows original;
  private final CheckedRows data;
  private final Sampler sampler;

  Draws(Objective objective, Rows rows, int size, Run run) {
    original = rows;
    data = objective.check(rows, run);
    sampler = new Checked(objective).samplerOf(data, size, run);
  }

  /** An objective for rows that have passed its check. */
  private record Checked(Objective objective) implements Objective {
    @Override
    public CheckedRows check(Rows rows, Run run) {
      return CheckedRows.allowingMissing(rows, run);
    }

    @Override
    public Sampler sampler(CheckedRows rows, int size, Run run) {
      return objective.sampler(rows, size, run);
    }
  }

  CheckedRows data() {
    return data;
  }

  /** At most so many rows, with weights that sum to the data's. */
  Coreset draw(int size, Run run) {
    Coreset coreset = sampler.draw(size, run);
    double total = data.totalWeight();
    // The unbiased samplers keep the total only on average. Others' weights stay as they are.
    return Math.abs(coreset.totalWeight() - total) > 1e-12 * total
        ? coreset.scaledTo(total)
        : coreset;
  }

  /** A sample of the given size, or all rows if they are not many more. */
  Yardstick yardstick(MeasurableObjective objective, long size, Run run) {
    return size >= data.size() / LEAST_SAVING
        ? Yardstick.allRows(objective, data)
        : Yardstick.sample(objective, data, draw((int) size, run), run);
  }

  /** A drawn coreset as one of the caller's rows. */
  Coreset traced(Coreset drawn) {
    int[] indices = Arrays.stream(drawn.indices()).map(data::sourceRow).toArray();
    return Coreset.of(original, indices, drawn.weights());
  }
}
