package org.coresets.io.internal.parquet;

import com.github.luben.zstd.Zstd;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.Limits;

/** The compression of pages. The library's own factory would ask Hadoop for gzip. */
final class Codecs implements CompressionCodecFactory {
  private final String file;

  Codecs(String file) {
    this.file = file;
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        return BytesInput.from(unpack(codec, page.toInputStream().readAllBytes(), size));
      }

      @Override
      public void decompress(ByteBuffer page, int packedSize, ByteBuffer into, int size)
          throws IOException {
        byte[] packed = new byte[packedSize];
        page.get(packed);
        into.put(unpack(codec, packed, size));
      }

      @Override
      public void release() {}
    };
  }

  private byte[] unpack(CompressionCodecName codec, byte[] packed, int size) throws IOException {
    if (size >> 20 >= Limits.PAGE_MEGABYTES) {
      throw new DataFileException(file, Limits.exceeded("a page", Limits.PAGE_MEGABYTES, "MB"));
    } else if (codec == CompressionCodecName.UNCOMPRESSED || size == 0) {
      return packed;
    }
    byte[] page = new byte[size];
    long unpacked =
        switch (codec) {
          case SNAPPY ->
              new SnappyDecompressor().decompress(packed, 0, packed.length, page, 0, size);
          case LZ4_RAW -> new Lz4Decompressor().decompress(packed, 0, packed.length, page, 0, size);
          case ZSTD -> Zstd.decompress(page, packed);
          case GZIP -> gunzip(packed, page);
          default ->
              throw new DataFileException(
                  file,
                  "this Parquet file is compressed with "
                      + codec
                      + ". Save it with Snappy, zstd or gzip");
        };
    if (unpacked != size) {
      throw new IOException("a page has the wrong size");
    }
    return page;
  }

  private static int gunzip(byte[] packed, byte[] page) throws IOException {
    try (InputStream bytes = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      return bytes.readNBytes(page, 0, page.length);
    }
  }

  /** Always Snappy, which every reader knows. */
  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    SnappyCompressor snappy = new SnappyCompressor();
    return new BytesInputCompressor() {
      @Override
      public BytesInput compress(BytesInput page) throws IOException {
        byte[] plain = page.toInputStream().readAllBytes();
        byte[] packed = new byte[snappy.maxCompressedLength(plain.length)];
        return BytesInput.from(
            packed, 0, snappy.compress(plain, 0, plain.length, packed, 0, packed.length));
      }

      @Override
      public CompressionCodecName getCodecName() {
        return CompressionCodecName.SNAPPY;
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public void release() {}
}
