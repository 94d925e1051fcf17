package org.coresets.io.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A source as a file on disk, for a format that is not read from front to back. */
public record SeekableFile(Path path, boolean isCopy) implements Closeable {
  /** Takes over the source's bytes. Those of a pipe or a packed file go to a temporary file. */
  public static SeekableFile of(Source source) throws IOException {
    try (InputStream bytes = source.bytes()) {
      if (source.input().isPlainFile()) {
        return new SeekableFile(Objects.requireNonNull(source.input().path), false);
      }
      SeekableFile copy = new SeekableFile(Files.createTempFile("coresets", ".tmp"), true);
      copy.path.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy.path)) {
        byte[] buffer = new byte[1 << 20];
        for (int count, megabytes = 0;
            (count = bytes.readNBytes(buffer, 0, buffer.length)) > 0;
            megabytes++) {
          if (megabytes == Limits.COPIED_MEGABYTES) {
            throw new DataFileException(
                source.name(),
                Limits.exceeded("unpacked, it", Limits.COPIED_MEGABYTES, "MB")
                    + " for this format. Unpack it into a file first");
          }
          out.write(buffer, 0, count);
        }
      } catch (IOException e) {
        copy.close();
        throw e;
      }
      return copy;
    }
  }

  @Override
  public void close() throws IOException {
    if (isCopy) {
      Files.deleteIfExists(path);
    }
  }
}
