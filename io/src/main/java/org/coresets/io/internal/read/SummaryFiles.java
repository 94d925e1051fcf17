package org.coresets.io.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.MemoryTable;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.Source;
import org.coresets.io.internal.table.TableSource;
import org.coresets.stream.Summary;
import org.jspecify.annotations.Nullable;

/** The core's mergeable summaries, as files. */
public final class SummaryFiles {
  private static final int HEAD_BYTES = 8;

  private SummaryFiles() {}

  /** Whether the name ends in ".coreset". */
  public static boolean isNamed(String file) {
    return Input.extension(file).equals("coreset");
  }

  /** The summary in a file, or null for a pipe and for a file of another kind. */
  public static @Nullable Summary read(String file) throws DataFileException {
    Input input = new Input(file);
    if (!input.canReadAgain()) {
      return null; // A look at a pipe's first bytes would use them up.
    }
    try (BufferedInputStream bytes = input.open()) {
      return read(new Source(input, bytes, ReadOptions.DETECT, note -> {}));
    } catch (IOException e) {
      throw DataFileException.of(file, e);
    }
  }

  private static @Nullable Summary read(Source source) throws IOException {
    return isNamed(source.name()) || Summary.recognises(source.head(HEAD_BYTES))
        ? Summary.read(source.bytes())
        : null;
  }

  /** A saved summary as weighted rows. */
  static @Nullable TableSource open(Source source) throws IOException {
    Summary summary = read(source);
    if (summary == null) {
      return null;
    }
    source.bytes().close();
    return MemoryTable.of(source.input().stem(), summary).asSource();
  }
}
