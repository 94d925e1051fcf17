package org.coresets.internal.rows;

import java.util.function.Supplier;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.internal.parallel.Parallel;
import org.coresets.run.Run;

/** Parallel passes that read each row once. */
public final class PerRow {
  /** A measurement of a row that has been read. */
  @FunctionalInterface
  public interface Measure {
    double of(int index, Row row);
  }

  /** Work on a row that has been read. It is called from several threads. */
  @FunctionalInterface
  public interface Visit {
    void to(int index, Row row);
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

  /** Visits every row. If several visits fail, the first row's failure is thrown. */
  public static void forEach(Rows rows, Run run, Visit visit) {
    Parallel.forBlocks(
        run,
        rows.size(),
        (from, to) -> {
          Row row = new Row();
          for (int i = from; i < to; i++) {
            rows.read(i, row);
            visit.to(i, row);
          }
        });
  }
}
