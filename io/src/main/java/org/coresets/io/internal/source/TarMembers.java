package org.coresets.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Explaining;
import org.coresets.io.internal.table.Input;
import org.jspecify.annotations.Nullable;

/**
 * The files of a tar archive, in its own order. It can only be read from its start, so a member
 * that is closed leaves its place in the archive to the next. Nothing is written to disk.
 */
final class TarMembers {
  private static final String PACKING = "tar archive";

  private final Input archive;
  private int entries;
  private @Nullable TarArchiveInputStream idle;
  private int idleAt;

  private TarMembers(Input archive) {
    this.archive = archive;
  }

  static Map<String, Input> of(Input archive) throws DataFileException {
    TarMembers tar = new TarMembers(archive);
    Map<String, Input> members = new LinkedHashMap<>();
    try (InputStream bytes = archive.open();
        TarArchiveInputStream all = new TarArchiveInputStream(bytes, "UTF-8")) {
      for (int index = 0; all.getNextEntry() != null; index++) {
        TarArchiveEntry entry = all.getCurrentEntry();
        if (entry.isFile() && !entry.isLink() && !entry.isSymbolicLink()) {
          int at = index;
          Archives.add(
              members,
              archive,
              entry.getName().replaceFirst("^\\./", ""),
              entry.getRealSize(),
              () -> tar.open(at));
          tar.entries = index + 1;
        }
      }
      // A compressor's checksum comes after the archive's end.
      bytes.transferTo(OutputStream.nullOutputStream());
    } catch (IOException | RuntimeException e) {
      throw Explaining.damaged(archive.name, PACKING, e);
    }
    return members;
  }

  private synchronized InputStream open(int index) throws IOException {
    TarArchiveInputStream cursor = idle;
    int at = idleAt;
    if (cursor == null || at >= index) {
      cursor = new TarArchiveInputStream(archive.open(), "UTF-8");
      at = -1;
    } else {
      idle = null;
    }
    for (; at < index; at++) {
      if (cursor.getNextEntry() == null) {
        cursor.close();
        throw new DataFileException(archive.name, "the file changed between two readings");
      }
    }
    return new Member(cursor, index);
  }

  private synchronized void release(TarArchiveInputStream cursor, int index) throws IOException {
    if (idle != null) {
      idle.close();
    }
    idle = index + 1 < entries ? cursor : null;
    idleAt = index;
    if (idle == null) {
      cursor.close();
    }
  }

  /** A thread that reads ahead may outlive the closing, and must then leave the cursor alone. */
  private final class Member extends Explaining {
    private final TarArchiveInputStream cursor;
    private final int index;
    private boolean closed;

    Member(TarArchiveInputStream cursor, int index) {
      super(archive.name, PACKING, cursor);
      this.cursor = cursor;
      this.index = index;
    }

    @Override
    public synchronized int read(byte[] into, int offset, int length) throws IOException {
      return closed ? -1 : super.read(into, offset, length);
    }

    @Override
    public synchronized void close() throws IOException {
      if (!closed) {
        closed = true;
        release(cursor, index);
      }
    }
  }
}
