package org.coresets.io.internal.formats;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.coresets.io.internal.source.Archives;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Explaining;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.table.SeekableFile;
import org.coresets.io.internal.table.Source;
import org.coresets.io.internal.text.Formulas;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * The first visible sheet of an xlsx workbook that holds a table, as CSV in UTF-8. So titles,
 * headers and kinds of column are found as in the sheet's export, and a line's number is the row's.
 * A formula gives its stored result.
 */
public final class SheetText extends InputStream {
  private static final String PACKING = "workbook";
  private static final int ROWS_AHEAD = 200;
  private static final int LAST_ROW = 1 << 20;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

  private final String name;
  private final SeekableFile file;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private @Nullable ReadableWorkbook workbook;
  private Stream<Row> opened = Stream.empty();
  private Iterator<Row> rows = Collections.emptyIterator();
  private InputStream line = InputStream.nullInputStream();
  private int width;

  /** The empty columns to the left of the table. */
  private int margin;

  private int lines;

  public SheetText(Source source) throws IOException {
    name = source.name();
    file = SeekableFile.of(source);
    try {
      requireWorkbook();
      workbook = new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, true));
      List<Sheet> sheets =
          workbook
              .getSheets()
              .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
              .toList();
      Sheet chosen = choose(sheets);
      if (chosen != null && sheets.size() > 1) {
        source
            .notes()
            .accept(
                "%s: read only the sheet %s, of %s"
                    .formatted(name, DataFileException.quote(chosen.getName()), sheets.size()));
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      close();
      throw Explaining.damaged(name, PACKING, e);
    }
  }

  /** The library holds all shared texts and styles, whose stated sizes may be false. */
  private void requireWorkbook() throws IOException {
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.stream().noneMatch(entry -> entry.getName().matches("xl/workbook.*\\.xml"))) {
        throw new DataFileException(
            name,
            Archives.isOfficeDocument(entry -> zip.getEntry(entry) != null)
                ? "this is an office document, but no xlsx workbook. Save its table as xlsx or CSV"
                : Signatures.NESTED_ARCHIVE);
      }
      long room = (long) Limits.WORKBOOK_TEXT_MEGABYTES << 20;
      for (ZipEntry entry :
          zip.stream()
              .filter(each -> each.getName().matches("(?i).*(strings|styles).*\\.xml"))
              .toList()) {
        room -= zip.getInputStream(entry).skip(room);
        if (room == 0) {
          throw new DataFileException(
              name,
              Limits.exceeded("the workbook", Limits.WORKBOOK_TEXT_MEGABYTES, "MB of text")
                  + ". Save it as CSV");
        }
      }
    }
  }

  /**
   * Starts the first sheet with several columns, as a cover has one; or else the first with rows.
   */
  private @Nullable Sheet choose(List<Sheet> sheets) throws IOException {
    for (int least = 2; least > 0; least--) {
      for (Sheet sheet : sheets) {
        start(sheet);
        if (width - margin >= least) {
          return sheet;
        }
      }
    }
    return null;
  }

  private void start(Sheet sheet) throws IOException {
    ahead.clear();
    width = 0;
    margin = Integer.MAX_VALUE;
    opened.close();
    opened = sheet.openStream();
    rows = opened.iterator();
    while (ahead.size() < ROWS_AHEAD && rows.hasNext()) {
      ahead.add(rows.next());
      List<String> cells = cells(ahead.getLast());
      if (!cells.isEmpty()) {
        width = Math.max(width, cells.size());
        margin = Math.min(margin, (int) cells.stream().takeWhile(String::isEmpty).count());
      }
    }
    margin = Math.min(margin, width);
  }

  /** Up to the last one that is filled. */
  private List<String> cells(Row row) {
    List<String> cells = new ArrayList<>();
    row.forEach(cell -> cells.add(text(cell)));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      return cell != null && cell.getType() == CellType.ERROR
          ? String.valueOf(cell.getRawValue())
          : "";
    } else if (cell.getValue() instanceof BigDecimal number) {
      return isDate(cell) ? date(number.doubleValue()) : NumberStyle.format(number.doubleValue());
    }
    String text = cell.getValue().toString();
    return text.isEmpty() ? "" : '"' + Formulas.guard(text).replace("\"", "\"\"") + '"';
  }

  private boolean isDate(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    return (id >= 14 && id <= 22)
        || (id >= 45 && id <= 47)
        || dateFormats.computeIfAbsent(
            Objects.requireNonNullElse(cell.getDataFormatString(), ""),
            format ->
                LITERALS.matcher(format).replaceAll("").matches("(?i).*[ydhs].*")
                    && !format.equalsIgnoreCase("Standard"));
  }

  private String date(double days) {
    LocalDate origin =
        Objects.requireNonNull(workbook).isDate1904()
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, 30);
    LocalDateTime time = origin.atStartOfDay().plusSeconds(Math.round(days * 86_400));
    if (days >= 0 && days < 1) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return days == Math.rint(days)
        ? time.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      if (line.available() == 0 && (!ahead.isEmpty() || rows.hasNext())) {
        Row row = ahead.isEmpty() ? rows.next() : ahead.remove();
        List<String> cells = cells(row);
        cells.addAll(Collections.nCopies(Math.max(0, width - cells.size()), ""));
        // A late cell in the margin stays, and makes its row too wide.
        if (cells.subList(0, margin).stream().allMatch(String::isEmpty)) {
          cells.subList(0, margin).clear();
        }
        int number = Math.max(lines + 1, Math.min(row.getRowNum(), LAST_ROW));
        String text = "\n".repeat(number - lines - 1) + String.join(",", cells) + "\n";
        lines = number;
        line = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
      }
      return line.read(into, offset, length);
    } catch (RuntimeException e) {
      throw Explaining.damaged(name, PACKING, e);
    }
  }

  @Override
  public void close() throws IOException {
    try (file) {
      if (workbook != null) {
        workbook.close();
      }
    }
  }
}
