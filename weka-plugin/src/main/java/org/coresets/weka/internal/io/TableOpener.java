package org.coresets.weka.internal.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.function.Consumer;
import org.coresets.stream.Summary;

/** Finds out what format an input has, by its name and its first bytes. */
final class TableOpener {
  private static final int RECOGNISED_CHARACTERS = 1 << 16;

  private TableOpener() {}

  static Table open(Input input, ReadOptions options, Consumer<String> notes) throws IOException {
    Table loaded = LoadedTable.load(input);
    if (loaded != null) {
      return loaded;
    }
    BufferedInputStream bytes = input.open();
    try {
      Summary summary = SavedSummaries.read(input, bytes);
      if (summary != null) {
        bytes.close();
        return LoadedTable.of(input, summary);
      }
      TextChunks text =
          new TextChunks(input.name, new TextDecoder(input.name, bytes, options.encoding(), notes));
      String head = text.peek(RECOGNISED_CHARACTERS);
      refuseBinary(input.name, head);
      return Input.extension(input.name).equals("arff") || ArffTable.recognises(head)
          ? new ArffTable(input.name, text)
          : new CsvTable(input, text, options, notes);
    } catch (IOException e) {
      bytes.close();
      throw DataFileException.of(input.name, e);
    }
  }

  private static void refuseBinary(String file, String head) throws DataFileException {
    if (head.startsWith("PK\3\4")) {
      throw new DataFileException(
          file, "this is a zip archive or a workbook. Unpack it, or save it as CSV");
    }
    long controls = head.chars().limit(4096).filter(c -> c > 0 && c < '\t').count();
    if (controls > 2 + Math.min(head.length(), 4096) / 100 || head.startsWith("\0")) {
      throw new DataFileException(file, "this is not a text file such as ARFF, CSV or TSV");
    }
  }
}
