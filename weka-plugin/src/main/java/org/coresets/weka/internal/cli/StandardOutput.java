package org.coresets.weka.internal.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The process's standard output. When its reader has left, as {@code head} does, the rest is
 * dropped and the command still writes its files. Any other failure, such as a full disk, stays
 * one.
 */
final class StandardOutput extends FilterOutputStream {
  private volatile boolean abandoned;

  StandardOutput(OutputStream raw) {
    super(raw);
  }

  boolean isAbandoned() {
    return abandoned;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!abandoned) {
        out.write(bytes, offset, length);
      }
    } catch (IOException e) {
      // Java gives only the system's message, which may be in any language.
      abandoned = String.valueOf(e.getMessage()).contains("pipe") || target(1).startsWith("pipe:");
      if (!abandoned) {
        throw e;
      }
    }
  }

  /**
   * What a file descriptor of this process is connected to; empty where the system does not say.
   */
  static String target(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException | UnsupportedOperationException e) {
      return "";
    }
  }
}
