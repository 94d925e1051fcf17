package org.coresets.internal.spectral;

import java.util.function.Supplier;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** Parallel passes that compute one number for each row. */
public final class PerRow {
  /** A measurement of a row that has been read. */
  @FunctionalInterface
  public interface Measure {
    double of(int index, Row row);
  }

  private PerRow() {}

  /** Measures every row, with one measure for each thread, so that it can own scratch space. */
  public static double[] map(Rows rows, Run run, Supplier<Measure> measures) {
    double[] results = new double[rows.size()];
    Parallel.forBlocks(
        run,
        rows.size(),
        Parallel.BLOCK,
        () -> {
          Measure measure = measures.get();
          Row row = new Row();
          return (from, to) -> {
            for (int i = from; i < to; i++) {
              rows.read(i, row);
              results[i] = measure.of(i, row);
            }
          };
        });
    return results;
  }
}
