package org.coresets.subspace;

import java.util.List;
import org.coresets.MeasurableObjective;
import org.coresets.Sampler;
import org.coresets.Solution;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.rows.PerRow;
import org.coresets.run.Run;

/**
 * Draws as for a subspace of as many dimensions as there are parts, and refuses negative values.
 */
record NmfObjective(int parts, SubspaceObjective subspace) implements MeasurableObjective {
  private static final int CANDIDATE_STEPS = 3;

  @Override
  public int defaultSize(Rows rows) {
    return subspace.defaultSize(rows);
  }

  @Override
  public CheckedRows check(Rows rows, Run run) {
    CheckedRows checked = CheckedRows.of(rows, run);
    PerRow.forEach(
        checked,
        run,
        (i, row) -> {
          for (int entry = 0; entry < row.count(); entry++) {
            if (row.value(entry) < 0) {
              throw new IllegalArgumentException(
                  "The value in %s, %s is negative; NMF needs values of at least 0"
                      .formatted(
                          checked.describeRow(i), checked.describeColumn(row.column(entry))));
            }
          }
        });
    return checked;
  }

  @Override
  public Sampler sampler(CheckedRows rows, int size, Run run) {
    return subspace.sampler(rows, size, run);
  }

  @Override
  public Solution candidate(CheckedRows rows, Run run) {
    return new NmfFit(rows, parts, run).iterate(CANDIDATE_STEPS, 0, run).model();
  }

  @Override
  public List<Solution> trialFits(CheckedRows summary, Run run) {
    return List.of(Nmf.of(parts).fit(summary, run));
  }
}
