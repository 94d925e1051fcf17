package org.coresets.weka;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.Utils;

/** Test data from ARFF text. */
public final class Arff {
  private Arff() {}

  /**
   * Parses data.
   *
   * @param attributes declarations such as {@code "x numeric; colour {red,blue}"}
   * @param row the text of each row
   */
  public static Instances of(String attributes, int rows, IntFunction<String> row) {
    String header = "@relation test\n@attribute " + attributes.replace("; ", "\n@attribute ");
    String data = IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n"));
    try {
      return new Instances(new StringReader(header + "\n@data\n" + data + "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parses data with the given rows. */
  public static Instances of(String attributes, String... rows) {
    return of(attributes, rows.length, i -> rows[i]);
  }

  /** Sets a scheme's options from one string, and returns the scheme. */
  public static <T extends OptionHandler> T configured(T scheme, String options) throws Exception {
    scheme.setOptions(Utils.splitOptions(options));
    return scheme;
  }
}
