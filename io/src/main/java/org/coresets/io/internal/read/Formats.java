package org.coresets.io.internal.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.coresets.io.internal.arff.ArffTable;
import org.coresets.io.internal.csv.CsvTable;
import org.coresets.io.internal.formats.ArrayTable;
import org.coresets.io.internal.formats.JsonRecords;
import org.coresets.io.internal.formats.LibsvmTable;
import org.coresets.io.internal.formats.RecordTable;
import org.coresets.io.internal.formats.SheetText;
import org.coresets.io.internal.formats.Signatures;
import org.coresets.io.internal.parquet.ParquetRecords;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Explaining;
import org.coresets.io.internal.table.Format;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.io.internal.table.ReadOptions.Setting;
import org.coresets.io.internal.table.Source;
import org.coresets.io.internal.table.TableSource;
import org.coresets.io.internal.text.TextChunks;
import org.jspecify.annotations.Nullable;

/** Finds out what format an input has, by its first bytes. */
final class Formats {
  private static final int RECOGNISED_CHARACTERS = 1 << 16;

  /** Those whose start is unmistakable, in the order in which they are asked. */
  private static final List<Format> DISTINCTIVE =
      List.of(
          SummaryFiles::open,
          Formats::parquet,
          Formats::workbook,
          ArrayTable::openNpy,
          ArrayTable::openVectors,
          LibsvmTable::open,
          JsonRecords.Detector::open);

  private Formats() {}

  static TableSource open(Input input, ReadOptions options, Consumer<String> notes)
      throws IOException {
    BufferedInputStream bytes = input.open();
    try {
      return recognise(new Source(input, bytes, options, notes));
    } catch (IOException e) {
      bytes.close();
      throw DataFileException.of(input.name, e);
    } catch (LinkageError e) {
      bytes.close();
      throw Explaining.unlinked(input.name, e);
    }
  }

  private static TableSource recognise(Source source) throws IOException {
    for (Format format : DISTINCTIVE) {
      TableSource table = format.open(source);
      if (table != null) {
        return table;
      }
    }
    TableSource hosts = source.options().hostFormat().open(source);
    return hosts != null ? hosts : openText(source);
  }

  private static @Nullable TableSource parquet(Source source) throws IOException {
    // A header of text could start with the same letters.
    boolean signed =
        source.headText().startsWith("PAR1")
            && source.headText().chars().limit(8).anyMatch(c -> c < '\t' || c == 0x15 || c == 0x19);
    return signed ? new RecordTable(source, new ParquetRecords(source)) : null;
  }

  private static @Nullable TableSource workbook(Source source) throws IOException {
    if (!source.headText().startsWith("PK\3\4")) {
      return null;
    }
    ReadOptions options =
        source.options().with(Setting.SEPARATOR, ",").with(Setting.ENCODING, "UTF-8");
    BufferedInputStream sheet = new BufferedInputStream(new SheetText(source));
    Source text = new Source(source.input(), sheet, options, source.notes());
    try {
      return new CsvTable(text, new TextChunks(text));
    } catch (IOException e) {
      sheet.close();
      throw e;
    }
  }

  /** Text is CSV unless it shows itself to be something else. */
  private static TableSource openText(Source source) throws IOException {
    Signatures.refuseKnown(source);
    String name = source.name();
    TextChunks text = new TextChunks(source);
    String head = text.peek(RECOGNISED_CHARACTERS);
    refuseBinary(name, head);
    return Input.extension(name).equals("arff") || ArffTable.recognises(head)
        ? new ArffTable(name, text)
        : new CsvTable(source, text);
  }

  private static void refuseBinary(String file, String head) throws DataFileException {
    long controls = head.chars().limit(4096).filter(c -> c > 0 && c < '\t').count();
    if (controls > 2 + Math.min(head.length(), 4096) / 100 || head.startsWith("\0")) {
      throw new DataFileException(
          file,
          "this is not a text file, and of no binary format that is known here. Save its table as CSV or Parquet");
    }
  }
}
