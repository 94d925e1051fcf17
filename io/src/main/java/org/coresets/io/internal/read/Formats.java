package org.coresets.io.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.coresets.io.internal.arff.ArffTable;
import org.coresets.io.internal.csv.CsvTable;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Format;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.Source;
import org.coresets.io.internal.table.TableSource;
import org.coresets.io.internal.text.TextChunks;

/** Finds out what format an input has, by its first bytes. */
final class Formats {
  private static final int RECOGNISED_CHARACTERS = 1 << 16;

  /** Those that are known by their bytes, in the order in which they are asked. */
  private static final List<Format> BINARY = List.of(SummaryFiles::open);

  private Formats() {}

  static TableSource open(Input input, ReadOptions options, Consumer<String> notes)
      throws IOException {
    BufferedInputStream bytes = input.open();
    try {
      return recognise(new Source(input, bytes, options, notes));
    } catch (IOException e) {
      bytes.close();
      throw DataFileException.of(input.name, e);
    }
  }

  private static TableSource recognise(Source source) throws IOException {
    for (Format format : BINARY) {
      TableSource table = format.open(source);
      if (table != null) {
        return table;
      }
    }
    TableSource hosts = source.options().hostFormat().open(source);
    return hosts != null ? hosts : openText(source);
  }

  /** Text is CSV unless it shows itself to be something else. */
  private static TableSource openText(Source source) throws IOException {
    String name = source.name();
    TextChunks text = new TextChunks(source);
    String head = text.peek(RECOGNISED_CHARACTERS);
    refuseBinary(name, head);
    return Input.extension(name).equals("arff") || ArffTable.recognises(head)
        ? new ArffTable(name, text)
        : new CsvTable(source.input(), text, source.options(), source.notes());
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
