package org.coresets.io.internal.formats;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coresets.io.internal.table.Binding;
import org.coresets.io.internal.table.BlockBuilder;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.Input;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.SeekableFile;
import org.coresets.io.internal.table.Source;
import org.coresets.io.internal.table.TableSource;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;

/** A matrix of binary numbers with no names: NumPy's .npy, and .fvecs with its kin. */
public final class ArrayTable implements TableSource {
  private static final int PIECE_BYTES = 1 << 18;
  private static final Pattern TYPE =
      Pattern.compile("'descr':\\s*'([<>|=])(f[248]|[iu][1248]|b1)'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape':\\s*\\((\\d{1,18})L?((?:,\\s*\\d{1,9}L?){0,31}),?\\s*\\)");

  /**
   * Where the cells lie.
   *
   * @param type NumPy's code: a kind of number, and its bytes
   * @param rows -1 if every row starts with its length, and the file's end tells
   */
  private record Layout(
      ByteOrder order, String type, long rows, int columns, long start, boolean byColumn) {
    int cellBytes() {
      return type.charAt(1) - '0';
    }

    int rowBytes() {
      return columns * cellBytes() + (rows < 0 ? Integer.BYTES : 0);
    }
  }

  private final Source source;
  private final Layout layout;
  private final @Nullable SeekableFile file;
  private final List<Field> fields;
  private long rowsRead;

  private ArrayTable(Source source, Layout layout) throws IOException {
    this.source = source;
    this.layout = layout;
    file = layout.byColumn ? SeekableFile.of(source) : null;
    if (file == null) {
      source.bytes().skipNBytes(layout.start);
    }
    fields =
        IntStream.rangeClosed(1, layout.columns)
            .mapToObj(c -> Field.guessed("column" + c, Column.Type.NUMBER, ""))
            .toList();
  }

  public static @Nullable TableSource openNpy(Source source) throws IOException {
    ByteBuffer head = ByteBuffer.wrap(source.head(12)).order(ByteOrder.LITTLE_ENDIAN);
    if (head.limit() < 12
        || !new String(head.array(), StandardCharsets.ISO_8859_1).startsWith("\223NUMPY")) {
      return null;
    }
    long start =
        head.get(6) == 1 ? 10L + head.getChar(8) : 12 + Integer.toUnsignedLong(head.getInt(8));
    String header =
        new String(source.head((int) Math.min(start, 1 << 16)), StandardCharsets.ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (header.length() < start || !header.contains("'descr'") || !shape.find()) {
      throw new DataFileException(
          source.name(), "the header of this NumPy file is damaged, or describes no array");
    } else if (!type.find()) {
      throw new DataFileException(
          source.name(),
          "this NumPy array holds no plain numbers. Save it with astype(float), or as CSV");
    }
    // Further axes, as of images, are laid side by side.
    double[] axes =
        Pattern.compile("\\d+")
            .matcher(shape.group(2))
            .results()
            .mapToDouble(axis -> Double.parseDouble(axis.group()))
            .toArray();
    double columns = Arrays.stream(axes).reduce(1, (a, b) -> a * b);
    boolean byColumn = header.matches("(?s).*'fortran_order':\\s*True.*") && columns > 1;
    if (columns == 0 || columns > Limits.COLUMNS) {
      throw new DataFileException(
          source.name(),
          columns == 0 ? "it has no columns" : Limits.exceeded("a row", Limits.COLUMNS, "columns"));
    } else if (byColumn && axes.length > 1) {
      throw new DataFileException(
          source.name(),
          "this array has more than two axes in Fortran's order. Save numpy.ascontiguousarray of it");
    }
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return new ArrayTable(
        source,
        new Layout(
            order, type.group(2), Long.parseLong(shape.group(1)), (int) columns, start, byColumn));
  }

  /**
   * These files have no signature, but each row starts with the same length. Only the name tells
   * floats from integers.
   */
  public static @Nullable TableSource openVectors(Source source) throws IOException {
    int columns = intAt(source.head(Integer.BYTES), 0);
    if (columns < 1 || columns > Limits.COLUMNS) {
      return null;
    }
    String extension = Input.extension(source.name());
    String type = extension.equals("ivecs") ? "i4" : extension.equals("bvecs") ? "u1" : "f4";
    Layout layout = new Layout(ByteOrder.LITTLE_ENDIAN, type, -1, columns, 0, false);
    boolean repeats =
        intAt(source.head(layout.rowBytes() + Integer.BYTES), layout.rowBytes()) == columns;
    return repeats || extension.matches("[fib]vecs") ? new ArrayTable(source, layout) : null;
  }

  private static int intAt(byte[] bytes, int at) {
    return at + Integer.BYTES > bytes.length
        ? -1
        : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
  }

  @Override
  public String relation() {
    return source.input().stem();
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public boolean isNameless() {
    return true;
  }

  @Override
  public @Nullable Piece next() throws IOException {
    int wanted = Math.max(1, PIECE_BYTES / layout.rowBytes());
    if (layout.rows >= 0) {
      wanted = (int) Math.min(wanted, layout.rows - rowsRead);
    }
    byte[] bytes =
        file == null ? source.bytes().readNBytes(wanted * layout.rowBytes()) : gather(file, wanted);
    int rows = bytes.length / layout.rowBytes();
    if (layout.rows < 0 ? bytes.length % layout.rowBytes() != 0 : rows < wanted) {
      throw new DataFileException(
          source.name(), "the file is cut short, in row " + (rowsRead + rows + 1));
    } else if (rows == 0 && file == null && source.bytes().read() >= 0) {
      throw new DataFileException(
          source.name(), "more data follows the array. Save one array to a file");
    }
    long first = rowsRead + 1;
    rowsRead += rows;
    return rows == 0
        ? null
        : new Piece(bytes.length, binding -> convert(binding, bytes, first, rows));
  }

  /** The next rows' stretch of each column, one after the other. */
  private byte[] gather(SeekableFile seekable, int rows) throws IOException {
    int stretch = rows * layout.cellBytes();
    byte[] bytes = new byte[stretch * layout.columns];
    try (RandomAccessFile cells = new RandomAccessFile(seekable.path().toFile(), "r")) {
      if ((cells.length() - layout.start) / layout.rowBytes() < layout.rows) {
        throw new DataFileException(source.name(), "the file is cut short");
      }
      for (int c = 0; c < layout.columns; c++) {
        cells.seek(layout.start + (c * layout.rows + rowsRead) * layout.cellBytes());
        cells.readFully(bytes, c * stretch, stretch);
      }
    }
    return bytes;
  }

  private BlockBuilder convert(Binding binding, byte[] bytes, long first, int rows)
      throws DataFileException {
    ByteBuffer cells = ByteBuffer.wrap(bytes).order(layout.order);
    int step = layout.cellBytes() * (layout.byColumn ? rows : 1);
    BlockBuilder block = new BlockBuilder(binding, rows);
    for (int row = 0; row < rows; row++) {
      block.begin(first + row);
      int at = row * (layout.byColumn ? layout.cellBytes() : layout.rowBytes());
      if (layout.rows < 0) {
        if (cells.getInt(at) != layout.columns) {
          throw block.error(
              "this vector has %s numbers, but the first has %s"
                  .formatted(cells.getInt(at), layout.columns));
        }
        at += Integer.BYTES;
      }
      for (int c = 0; c < layout.columns; c++, at += step) {
        Numbers.put(block, c, value(cells, at));
      }
      block.end();
    }
    return block;
  }

  private double value(ByteBuffer cells, int at) {
    return switch (layout.type) {
      case "f8" -> cells.getDouble(at);
      case "f4" -> cells.getFloat(at);
      case "f2" -> Numbers.half(cells.getShort(at));
      case "i8" -> (double) cells.getLong(at);
      case "i4" -> cells.getInt(at);
      case "i2" -> cells.getShort(at);
      case "i1" -> cells.get(at);
      case "u8" -> (double) cells.getLong(at) + (cells.getLong(at) < 0 ? 0x1p64 : 0);
      case "u4" -> (double) Integer.toUnsignedLong(cells.getInt(at));
      case "u2" -> cells.getChar(at);
      default -> Byte.toUnsignedInt(cells.get(at));
    };
  }

  @Override
  public void close() throws IOException {
    source.bytes().close();
    if (file != null) {
      file.close();
    }
  }
}
