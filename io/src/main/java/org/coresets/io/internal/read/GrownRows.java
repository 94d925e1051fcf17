package org.coresets.io.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.io.internal.table.Schema;
import org.coresets.run.Run;
import org.coresets.subset.Haul;
import org.coresets.subset.Pass;
import org.coresets.subset.Passes;
import org.coresets.subset.Subset;
import org.coresets.subset.SubsetFit;
import org.coresets.subset.SubsetGrower;

/**
 * A subset that was grown in passes over files, with every column of its rows. A row's id is its
 * place in the files, so the subset is the one that the same rows give in memory.
 */
public record GrownRows(SubsetFit<Subset> fit, MemoryTable table, long rowsWithoutClass) {
  /** Reads the files about a dozen times. The grower is asked for again if the schema changes. */
  static GrownRows of(TableReader files, Function<Schema, SubsetGrower> grower, Run run)
      throws IOException {
    return files.attempt(
        () -> {
          try {
            Passes passes = (pass, step) -> read(files, pass, step.step(0));
            return fetch(files, grower.apply(files.schema()).select(passes, run));
          } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
          }
        });
  }

  private static Haul read(TableReader files, Pass pass, Run run) {
    Haul haul = pass.newHaul();
    try {
      files.read(
          block ->
              pass.read(
                  new BlockRows(block, files.schema(), files.rows()), files.rows(), haul, run));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return haul;
  }

  /** The subset's copies lack the texts, which one more pass brings. */
  private static GrownRows fetch(TableReader files, SubsetFit<Subset> fit) throws IOException {
    long[] ids = fit.subset().ids();
    Rows weights = fit.subset().rows();
    RowBlock kept = new RowBlock(files.schema().relation(), ids.length);
    LongAdder withoutClass = new LongAdder();
    files.read(
        block -> {
          for (int row = 0; row < block.size(); row++) {
            int next = kept.size();
            if (next < ids.length && ids[next] == files.rows() + row) {
              kept.add(
                  block.values(row),
                  block.indices(row),
                  block.texts(row),
                  weights.weight(next),
                  next + 1L);
            } else if (Double.isNaN(block.value(row, files.schema().classIndex()))) {
              withoutClass.increment();
            }
          }
        });
    return new GrownRows(fit, new MemoryTable(files.schema(), kept), withoutClass.sum());
  }

  /** A block that follows so many rows. */
  private record BlockRows(RowBlock block, Schema schema, long before) implements Rows {
    @Override
    public int size() {
      return block.size();
    }

    @Override
    public int columns() {
      return schema.fields().size();
    }

    @Override
    public boolean isSparse() {
      return block.size() > 0 && block.indices(0) != null;
    }

    @Override
    public void read(int row, Row into) {
      int[] indices = block.indices(row);
      if (indices == null) {
        into.wrap(block.values(row));
      } else {
        into.wrap(indices, block.values(row));
      }
    }

    @Override
    public double weight(int row) {
      return block.weight(row);
    }

    @Override
    public double label(int row) {
      return block.value(row, schema.classIndex());
    }

    @Override
    public String describeRow(int row) {
      return "row " + (before + row + 1);
    }
  }
}
