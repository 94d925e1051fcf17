package org.coresets.internal.rows;

import java.util.Arrays;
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

  /** Rows that are read together wait for memory together. */
  private static final int BATCH = 32;

  private PerRow() {}

  /** Measures every row, with one measure for each thread, so that it can own scratch space. */
  public static double[] map(Rows rows, Run run, Supplier<Measure> measures) {
    double[] results = new double[rows.size()];
    visitAll(
        rows,
        run,
        () -> {
          Measure measure = measures.get();
          return (i, row) -> results[i] = measure.of(i, row);
        });
    return results;
  }

  /** Visits every row. If several visits fail, the first row's failure is thrown. */
  public static void forEach(Rows rows, Run run, Visit visit) {
    visitAll(rows, run, () -> visit);
  }

  private static void visitAll(Rows rows, Run run, Supplier<Visit> visits) {
    Parallel.forBlocks(
        run,
        rows.size(),
        Parallel.BLOCK,
        () -> {
          Visit visit = visits.get();
          Row[] batch = new Row[Math.min(BATCH, rows.size())];
          Arrays.setAll(batch, i -> new Row());
          return (from, to) -> {
            for (int first = from, count; first < to; first += count) {
              count = Math.min(BATCH, to - first);
              rows.read(first, first + count, batch);
              for (int i = 0; i < count; i++) {
                visit.to(first + i, batch[i]);
              }
            }
          };
        });
  }
}
