package org.coresets.weka.internal.cli;

import java.io.IOException;
import java.util.List;
import org.coresets.weka.internal.io.DataFiles;
import org.coresets.weka.internal.io.ReadOptions;
import org.coresets.weka.internal.scheme.ColumnNotes;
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

  static Batches of(DataFiles files, Instances format, Terminal terminal) {
    return action -> {
      try {
        terminal.watch(files).forEachBatch(format, batch -> Failure.carry(action, batch));
      } catch (Failure failure) {
        throw failure.carried;
      }
      terminal.showNotes(files);
    };
  }

  /** Files that are matched to a model's columns by name. */
  static Batches forModel(
      List<String> names, Instances format, ReadOptions options, Terminal terminal) {
    return action -> {
      try (DataFiles files = DataFiles.openFor(format, names, options)) {
        of(files, format, terminal).forEach(action);
      }
    };
  }

  static Instances load(Object scheme, List<String> names, ReadOptions options, Terminal terminal)
      throws IOException {
    try (DataFiles files = terminal.watch(DataFiles.open(names, options))) {
      Instances data = files.load();
      ColumnNotes.of(scheme, files.notes()).forEach(terminal::noteOnce);
      return data;
    }
  }

  /** Carries Weka's checked exceptions through the reader. */
  final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Exception carried;

    private Failure(Exception carried) {
      super(carried);
      this.carried = carried;
    }

    private static void carry(Action action, Instances batch) {
      try {
        action.accept(batch);
      } catch (Exception e) {
        throw new Failure(e);
      }
    }
  }
}
