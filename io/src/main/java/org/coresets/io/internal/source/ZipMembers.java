package org.coresets.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Explaining;
import org.coresets.io.internal.table.Input;

/** The files of a zip archive, in the order of their names. Nothing is written to disk. */
final class ZipMembers {
  private static final String PACKING = "zip archive";

  private ZipMembers() {}

  static Map<String, Input> of(Input archive) throws DataFileException {
    Map<String, Input> members = new TreeMap<>();
    try (ZipFile zip = open(archive)) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        Archives.add(
            members, archive, entry.getName(), entry.getSize(), () -> read(archive, entry));
      }
    } catch (IOException | RuntimeException e) {
      throw Explaining.damaged(archive.name, PACKING, e);
    }
    return members;
  }

  private static ZipFile open(Input archive) throws IOException {
    try {
      // Names that are not marked as UTF-8 may be in any code page, and Latin-1 refuses none.
      return new ZipFile(
          Objects.requireNonNull(archive.path).toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException e) {
      if (String.valueOf(e.getMessage()).matches(".*(encrypted|compression method).*")) {
        throw new DataFileException(
            archive.name,
            "this zip archive is encrypted, or packed by a rare method. Unpack it first");
      }
      throw e;
    }
  }

  private static InputStream read(Input archive, ZipEntry entry) throws IOException {
    ZipFile zip = open(archive);
    CRC32 sum = new CRC32();
    return new Explaining(
        archive.name, PACKING, new CheckedInputStream(zip.getInputStream(entry), sum)) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        if (count < 0 && sum.getValue() != entry.getCrc()) {
          throw Explaining.damaged(archive.name, PACKING, new ZipException("wrong checksum"));
        }
        return count;
      }

      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }
}
