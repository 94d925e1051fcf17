package org.coresets.io.internal.table;

import java.io.IOException;
import java.io.InputStream;

/** Unpacked bytes. Whatever their decoder throws becomes one message that names the file. */
public class Explaining extends InputStream {
  private final String name;
  private final String packing;
  private final InputStream decoder;

  /** The packing is named as in "gzip data" or "zip archive". */
  public Explaining(String name, String packing, InputStream decoder) {
    this.name = name;
    this.packing = packing;
    this.decoder = decoder;
  }

  /** The failure of a library that was decoding the file. */
  public static DataFileException damaged(String name, String packing, Throwable failure) {
    if (failure instanceof LinkageError error) {
      return unlinked(name, error);
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof DataFileException plain) {
        return plain;
      }
    }
    String detail =
        failure.getMessage() == null
            ? ""
            : " (" + DataFileException.quote(failure.getMessage()) + ")";
    DataFileException plain =
        new DataFileException(name, "the " + packing + " is damaged or cut short" + detail);
    plain.initCause(failure);
    return plain;
  }

  /** A format's library did not load, which says nothing about the file. */
  public static DataFileException unlinked(String name, LinkageError failure) {
    DataFileException plain =
        new DataFileException(
            name,
            "a library for this format is missing, too old or cannot load here ("
                + failure
                + "). Look for an older copy of it on the class path");
    plain.initCause(failure);
    return plain;
  }

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      return decoder.read(into, offset, length);
    } catch (IOException | RuntimeException | LinkageError e) {
      throw damaged(name, packing, e);
    }
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }
}
