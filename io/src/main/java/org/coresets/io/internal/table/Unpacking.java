package org.coresets.io.internal.table;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Takes the compression off a stream: gzip, bzip2, xz or zstd, as its first bytes show. */
final class Unpacking {
  /** The extensions of compressed files, as a regular expression. */
  static final String EXTENSIONS = "\\.(gz|bz2|xz|zstd?)";

  private static final int BUFFER_BYTES = 1 << 16;

  /** Twice what xz's strongest preset needs. */
  private static final int MOST_XZ_KILOBYTES = 130 << 10;

  private Unpacking() {}

  static BufferedInputStream open(String name, BufferedInputStream bytes) throws IOException {
    String method = method(bytes);
    if (method == null) {
      return bytes;
    }
    try {
      InputStream plain =
          method.equals("gzip")
              ? new GZIPInputStream(new NeverIdle(bytes), BUFFER_BYTES)
              : Libraries.open(method, bytes);
      return new BufferedInputStream(new Explaining(name, method + " data", plain));
    } catch (IOException | RuntimeException e) {
      bytes.close();
      throw new DataFileException(name, "the " + method + " header is damaged or cut short");
    } catch (LinkageError e) {
      bytes.close();
      throw Explaining.unlinked(name, e);
    }
  }

  static @Nullable String method(BufferedInputStream bytes) throws IOException {
    bytes.mark(10);
    String head = new String(bytes.readNBytes(10), StandardCharsets.ISO_8859_1);
    bytes.reset();
    if (head.startsWith("\37\213")) {
      return "gzip";
    } else if (head.matches("BZh[1-9](1AY&SY|\27rE8P\220)")) {
      return "bzip2";
    } else if (head.startsWith("\3757zXZ\0")) {
      return "xz";
    }
    // Parallel compressors start with a frame to be skipped.
    return head.startsWith("(\265/\375") || head.startsWith("P*M\30") ? "zstd" : null;
  }

  /** Apart, so that plain files load none of these classes. */
  private static final class Libraries {
    static InputStream open(String method, InputStream bytes) throws IOException {
      return switch (method) {
        case "bzip2" -> new BZip2CompressorInputStream(bytes, true);
        case "xz" -> new XZInputStream(bytes, MOST_XZ_KILOBYTES);
        default -> new ZstdInputStreamNoFinalizer(bytes);
      };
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
