package org.coresets.io.internal.write;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.coresets.io.internal.table.DataFileException;

/**
 * Writes beside the target and renames, so a failure leaves no partial file and harms no old one.
 */
public final class SafeFile {
  /** Writes a file's content. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private SafeFile() {}

  /** Fails now if the file could not be written, to spare a long run that would end in vain. */
  public static void requireWritable(Path file) throws DataFileException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new DataFileException(file.toString(), "this is a folder, not a file");
    } else if (!Files.isDirectory(folder)) {
      throw new DataFileException(file.toString(), "its folder does not exist");
    } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new DataFileException(file.toString(), "permission denied");
    }
  }

  /** Writes the file, gzipped if its name ends in ".gz". */
  public static void write(Path file, Content content) throws DataFileException {
    requireWritable(file);
    boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        fill(file, packed, content); // Renaming would replace the device or pipe itself.
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, packed, content);
      }
    } catch (IOException e) {
      throw DataFileException.of(file.toString(), e);
    }
  }

  private static void replace(Path target, boolean packed, Content content) throws IOException {
    // Files.createTempFile would make the result readable by its owner alone.
    Path temporary = Files.createFile(target.resolveSibling("." + UUID.randomUUID() + ".tmp"));
    temporary.toFile().deleteOnExit();
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
      }
      fill(temporary, packed, content);
      try (FileOutputStream written = new FileOutputStream(temporary.toFile(), true)) {
        written.getFD().sync();
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void fill(Path file, boolean packed, Content content) throws IOException {
    try (OutputStream raw = new FileOutputStream(file.toFile());
        OutputStream out = new BufferedOutputStream(packed ? new GZIPOutputStream(raw) : raw)) {
      content.writeTo(out);
    }
  }
}
