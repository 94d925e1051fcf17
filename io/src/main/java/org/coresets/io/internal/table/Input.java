package org.coresets.io.internal.table;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of a file, a pipe or standard input, unpacked if they are gzipped. */
public final class Input {
  /** The name that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  private static final int BUFFER_BYTES = 1 << 16;

  public final String name;
  public final @Nullable Path path;
  private final @Nullable BasicFileAttributes atStart;
  private final AtomicLong position = new AtomicLong();

  public Input(String argument) throws DataFileException {
    if (argument.equals(STANDARD_INPUT)) {
      name = "standard input";
      path = null;
      atStart = null;
      return;
    }
    name = argument;
    try {
      path = Path.of(argument);
      atStart = Files.readAttributes(path, BasicFileAttributes.class);
    } catch (InvalidPathException e) {
      throw new DataFileException(name, "not a valid file name here: " + e.getReason());
    } catch (IOException e) {
      throw DataFileException.of(name, e);
    }
    if (atStart.isDirectory()) {
      throw new DataFileException(name, "this is a folder, not a file");
    }
  }

  public boolean canReadAgain() {
    return atStart != null && atStart.isRegularFile();
  }

  /** The size on disk, or -1. */
  public long size() {
    return atStart != null && atStart.isRegularFile() ? atStart.size() : -1;
  }

  public long position() {
    return position.get();
  }

  /** The file's name without folders and extensions. */
  public String stem() {
    return path == null
        ? "stdin"
        : String.valueOf(path.getFileName()).replaceFirst("(?i)(?<=.)(\\.\\w+)?(\\.gz)?$", "");
  }

  /** The extension before any ".gz", in lower case and without its dot. */
  public static String extension(String fileName) {
    String plain = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return plain.matches("(?s).*\\.\\w+") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }

  public void requireUnchanged() throws IOException {
    if (path != null && atStart != null && atStart.isRegularFile()) {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      if (now.size() != atStart.size()
          || !now.lastModifiedTime().equals(atStart.lastModifiedTime())) {
        throw new DataFileException(name, "the file changed between two readings");
      }
    }
  }

  public BufferedInputStream open() throws IOException {
    position.set(0);
    if (path != null && !Files.isReadable(path)) {
      throw new DataFileException(name, "permission denied");
    }
    // Unlike a channel's stream, a FileInputStream also serves pipes.
    InputStream raw = path == null ? System.in : new FileInputStream(path.toFile());
    BufferedInputStream bytes = new BufferedInputStream(new Counting(raw));
    try {
      if (startsWith(bytes, 0x1f, 0x8b)) {
        bytes = new BufferedInputStream(new GZIPInputStream(new NeverIdle(bytes), BUFFER_BYTES));
      }
      return bytes;
    } catch (IOException e) {
      bytes.close();
      throw new DataFileException(name, "the gzip header is damaged or cut short");
    }
  }

  public static boolean startsWith(BufferedInputStream bytes, int... prefix) throws IOException {
    bytes.mark(prefix.length);
    boolean matches = true;
    for (int i = 0; matches && i < prefix.length; i++) {
      matches = bytes.read() == prefix[i];
    }
    bytes.reset();
    return matches;
  }

  private final class Counting extends FilterInputStream {
    Counting(InputStream raw) {
      super(raw);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      position.addAndGet(Math.max(count, 0));
      return count;
    }

    @Override
    public void close() throws IOException {
      if (path != null) {
        in.close();
      }
    }
  }

  /** GZIPInputStream drops the later members of joined files when a pipe is empty for a moment. */
  private static final class NeverIdle extends FilterInputStream {
    NeverIdle(InputStream bytes) {
      super(bytes);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
