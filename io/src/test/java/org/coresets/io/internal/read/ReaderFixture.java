package org.coresets.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.table.ReadOptions;
import org.junit.jupiter.api.io.TempDir;

abstract class ReaderFixture {
  @TempDir Path folder;
  List<String> notes = List.of();

  String file(String name, String text) throws IOException {
    return file(name, text.getBytes(UTF_8));
  }

  String file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes).toString();
  }

  Loaded load(String file, String... options) throws Exception {
    List<String> words = List.of(options);
    ReadOptions given =
        ReadOptions.from(
            flag -> words.contains("-" + flag) ? words.get(words.indexOf("-" + flag) + 1) : "");
    try (TableReader files = TableReader.open(List.of(file), given)) {
      Loaded data = new Loaded(files.load());
      notes = files.notes();
      return data;
    }
  }

  Loaded csv(String text, String... options) throws Exception {
    return load(file("data.csv", text), options);
  }

  AbstractThrowableAssert<?, ?> refused(String name, String text, String... options) {
    return assertThatThrownBy(() -> load(file(name, text), options))
        .isInstanceOf(DataFileException.class)
        .hasMessageContaining(name);
  }

  static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
