package org.coresets.io;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.coresets.stream.Column;

/** Files of each format, as bytes. */
final class Samples {
  private Samples() {}

  static byte[] text(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static byte[] resource(String name) throws IOException {
    try (InputStream bytes = Samples.class.getResourceAsStream("formats/" + name)) {
      return bytes.readAllBytes();
    }
  }

  static byte[] packed(String method, byte[] plain) throws IOException {
    if (method.equals("zstd")) {
      return Zstd.compress(plain);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  static byte[] archive(String kind, Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (kind.equals("zip")) {
      try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
        for (String name : new TreeSet<>(files.keySet()).descendingSet()) {
          zip.putNextEntry(new ZipEntry(name));
          zip.write(files.get(name));
        }
      }
      return bytes.toByteArray();
    }
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (String name : new TreeSet<>(files.keySet())) {
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(files.get(name).length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(files.get(name));
        tar.closeArchiveEntry();
      }
    }
    return kind.equals("tar") ? bytes.toByteArray() : packed(kind, bytes.toByteArray());
  }

  static byte[] vectors(float[]... rows) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Arrays.stream(rows).mapToInt(row -> 4 + 4 * row.length).sum())
            .order(ByteOrder.LITTLE_ENDIAN);
    for (float[] row : rows) {
      bytes.putInt(row.length);
      for (float cell : row) {
        bytes.putFloat(cell);
      }
    }
    return bytes.array();
  }

  /** The names and then each row, with | between cells and ? for a missing one. */
  static List<String> lines(Table table) {
    List<String> lines =
        new ArrayList<>(
            List.of(table.columns().stream().map(Column::name).collect(Collectors.joining("|"))));
    for (int row = 0; row < table.size(); row++) {
      StringJoiner cells = new StringJoiner("|");
      for (int c = 0; c < table.columns().size(); c++) {
        cells.add(Objects.requireNonNullElse(table.text(row, c), "?"));
      }
      lines.add(cells.toString());
    }
    return lines;
  }
}
