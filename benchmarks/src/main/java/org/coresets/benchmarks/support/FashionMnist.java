package org.coresets.benchmarks.support;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** Fashion-MNIST (Zalando; MIT licence). */
public final class FashionMnist {
  /** Where Debian's dataset-fashion-mnist has it; {@code -Dfashion} names another file. */
  private static final String FILE = "/usr/share/datasets/fashion-mnist/train-images-idx3-ubyte.gz";

  private FashionMnist() {}

  /** The 60,000 training images, with pixels from 0 to 1. */
  public static Optional<double[][]> images() throws IOException {
    Path file = Path.of(System.getProperty("fashion", FILE));
    if (!Files.exists(file)) {
      Table.skip("Fashion-MNIST", "there is no " + file);
      return Optional.empty();
    }
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file), 1 << 16)) {
      ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes()).position(Integer.BYTES);
      double[][] images = new double[bytes.getInt()][bytes.getInt() * bytes.getInt()];
      for (double[] image : images) {
        Arrays.setAll(image, j -> Byte.toUnsignedInt(bytes.get()) / 255.0);
      }
      return Optional.of(images);
    }
  }
}
