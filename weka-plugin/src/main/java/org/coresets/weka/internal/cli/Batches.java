package org.coresets.weka.internal.cli;

import java.util.List;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.RowBlock;
import org.coresets.weka.internal.io.InstanceFiles;
import weka.core.Instances;

/** Rows to score, in memory or streamed from files. */
@FunctionalInterface
interface Batches {
  /** Work on one batch. */
  @FunctionalInterface
  interface Action {
    void accept(Instances batch) throws Exception;
  }

  void forEach(Action action) throws Exception;

  static Batches of(Instances data) {
    return action -> action.accept(data);
  }

  /** Work on one batch, and the block that it was read as. */
  @FunctionalInterface
  interface BlockAction {
    void accept(Instances batch, RowBlock block) throws Exception;
  }

  static void read(TableReader files, Instances format, BlockAction action) throws Exception {
    Failure.uncarried(
        () ->
            files.read(
                block ->
                    Failure.carried(
                        () ->
                            action.accept(
                                InstanceFiles.append(files, block, format.stringFreeStructure()),
                                block))));
  }

  /** Files that are matched to a model's columns by name. */
  static Batches forModel(
      List<String> names, Instances format, ReadOptions options, Terminal terminal) {
    return action -> {
      try (TableReader files = InstanceFiles.openFor(format, names, options)) {
        read(terminal.watch(files), format, (batch, block) -> action.accept(batch));
        terminal.showNotes(files);
      }
    };
  }

  /** Carries Weka's checked exceptions through the reader. */
  final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Exception carried;

    private Failure(Exception carried) {
      super(carried);
      this.carried = carried;
    }

    @FunctionalInterface
    interface Work {
      void run() throws Exception;
    }

    static void carried(Work work) {
      try {
        work.run();
      } catch (Exception e) {
        throw new Failure(e);
      }
    }

    static void uncarried(Work work) throws Exception {
      try {
        work.run();
      } catch (Failure failure) {
        throw failure.carried;
      }
    }
  }
}
