package org.coresets.io.internal.table;

import java.io.BufferedInputStream;
import java.io.File;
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
import org.jspecify.annotations.Nullable;

/** The bytes of a file, an archive's member, a pipe or standard input, unpacked if need be. */
public final class Input {
  /** The name that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  /** Opens the stored bytes anew. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  private record Member(Input archive, long size, Opener opener) {}

  public final String name;

  /** Null for standard input and for a member of an archive. */
  public final @Nullable Path path;

  private final @Nullable Member member;
  private final @Nullable BasicFileAttributes atStart;
  private final AtomicLong position = new AtomicLong();

  private Input(String name, Member member) {
    this.name = name;
    this.member = member;
    path = null;
    atStart = null;
  }

  public Input(String argument) throws DataFileException {
    member = null;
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

  /** A file within this one. */
  public Input member(String innerName, long size, Opener opener) {
    return new Input(
        name + "/" + innerName.replaceAll("\\p{Cc}", " "), new Member(this, size, opener));
  }

  /** Whether {@link #open} gives the very bytes of a file on disk. */
  public boolean isPlainFile() throws IOException {
    if (path == null || !canReadAgain()) {
      return false;
    }
    try (BufferedInputStream bytes = new BufferedInputStream(Files.newInputStream(path))) {
      return Unpacking.method(bytes) == null;
    }
  }

  public boolean canReadAgain() {
    return member != null || isRegularFile();
  }

  private boolean isRegularFile() {
    return atStart != null && atStart.isRegularFile();
  }

  /** The size on disk, or -1. */
  public long size() {
    if (member != null) {
      return member.size;
    }
    return atStart != null && atStart.isRegularFile() ? atStart.size() : -1;
  }

  public long position() {
    return position.get();
  }

  /** The file's name without folders and extensions. */
  public String stem() {
    return path == null && member == null
        ? "stdin"
        : new File(name)
            .getName()
            .replaceFirst("(?i)(?<=.)(\\.\\w+)?(" + Unpacking.EXTENSIONS + ")?$", "");
  }

  /** The extension before any such as ".gz", in lower case and without its dot. */
  public static String extension(String fileName) {
    String plain = fileName.toLowerCase(Locale.ROOT).replaceFirst(Unpacking.EXTENSIONS + "$", "");
    return plain.matches("(?s).*\\.\\w+") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
  }

  public void requireUnchanged() throws IOException {
    if (member != null) {
      member.archive.requireUnchanged();
    } else if (path != null && atStart != null && atStart.isRegularFile()) {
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
    if (member != null) {
      return Unpacking.open(name, new BufferedInputStream(new Counting(member.opener.open())));
    }
    // Unlike a channel's stream, a FileInputStream also serves pipes.
    InputStream raw = path == null ? System.in : new FileInputStream(path.toFile());
    return Unpacking.open(name, new BufferedInputStream(new Counting(raw)));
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
      if (path != null || member != null) {
        in.close();
      }
    }
  }
}
