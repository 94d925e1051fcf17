package org.coresets;

import java.util.function.Supplier;
import org.coresets.data.CheckedRows;
import org.coresets.data.Rows;
import org.coresets.internal.check.Require;
import org.coresets.run.Run;
import org.jspecify.annotations.Nullable;

/** What all objectives share: checks first, small data kept whole, and the caller's row numbers. */
final class PreparedSampler implements Sampler {
  private final Rows rows;
  private final CheckedRows checked;
  private final Supplier<Sampler> analysis;
  private @Nullable Sampler sampler;

  PreparedSampler(Objective objective, Rows rows, int size, Run run) {
    CheckedRows usable = objective.check(rows, run);
    this.rows = rows;
    this.checked = usable;
    this.analysis = () -> objective.sampler(usable, size, run);
  }

  @Override
  public Coreset draw(int size, Run run) {
    Require.atLeast(1, size, "The size");
    Coreset drawn = size >= checked.size() ? Coreset.whole(checked) : sampler().draw(size, run);
    return drawn.tracedTo(rows, checked);
  }

  private synchronized Sampler sampler() {
    if (sampler == null) {
      sampler = analysis.get();
    }
    return sampler;
  }
}
