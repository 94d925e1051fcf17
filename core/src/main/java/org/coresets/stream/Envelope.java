package org.coresets.stream;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * The frame of a saved summary, big-endian. docs/file-format.md describes the body.
 *
 * <pre>
 * | magic: 8 | version: 4 | body length: 4 | body | CRC-32C of all before: 4 |
 * </pre>
 */
final class Envelope {
  private static final byte[] MAGIC = {(byte) 0x89, 'C', 'O', 'R', 'E', 'S', 'E', 'T'};
  private static final int VERSION = 1;
  private static final int HEADER = MAGIC.length + 2 * Integer.BYTES;

  private Envelope() {}

  static boolean recognises(byte[] head) {
    return head.length >= MAGIC.length
        && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  static void seal(byte[] body, OutputStream output) throws IOException {
    byte[] header =
        ByteBuffer.allocate(HEADER).put(MAGIC).putInt(VERSION).putInt(body.length).array();
    output.write(header);
    output.write(body);
    output.write(checksum(header, body));
    output.flush();
  }

  static ByteBuffer open(InputStream input) throws IOException {
    byte[] header = input.readNBytes(HEADER);
    int known = Math.min(header.length, MAGIC.length);
    if (!Arrays.equals(header, 0, known, MAGIC, 0, known)) {
      throw new IOException("This is not a saved summary");
    }
    ByteBuffer fields = ByteBuffer.wrap(complete(header, HEADER)).position(MAGIC.length);
    int version = fields.getInt();
    int length = fields.getInt();
    if (version > VERSION) {
      throw new IOException(
          "The summary has format version %d, but this release reads up to %d; use a newer one"
              .formatted(version, VERSION));
    }
    if (version < 1 || length < 0) {
      throw corrupt("its header is impossible");
    }
    // readNBytes allocates as bytes arrive, so a false length costs nothing.
    byte[] body = complete(input.readNBytes(length), length);
    byte[] checksum = complete(input.readNBytes(Integer.BYTES), Integer.BYTES);
    if (!Arrays.equals(checksum, checksum(header, body))) {
      throw corrupt("its checksum is wrong");
    }
    if (input.read() >= 0) {
      throw corrupt("other data follows it");
    }
    return ByteBuffer.wrap(body);
  }

  private static byte[] complete(byte[] bytes, int expected) throws IOException {
    if (bytes.length < expected) {
      throw new EOFException("The summary is truncated");
    }
    return bytes;
  }

  private static byte[] checksum(byte[] header, byte[] body) {
    CRC32C crc = new CRC32C();
    crc.update(header);
    crc.update(body);
    return ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()).array();
  }

  static IOException corrupt(String cause) {
    return new IOException("The summary is corrupt: " + cause);
  }
}
