package org.coresets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coresets.io.Samples.archive;
import static org.coresets.io.Samples.lines;
import static org.coresets.io.Samples.packed;
import static org.coresets.io.Samples.resource;
import static org.coresets.io.Samples.text;
import static org.coresets.io.Samples.vectors;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.coresets.io.internal.table.DataFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Any bytes give a table or one clear error. {@code -Dfuzz.rounds=N} searches for longer. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);
  private static final List<String> TOKENS =
      List.of(
          "\"",
          "'",
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "{",
          "}",
          "[",
          "]",
          ":",
          "?",
          "%",
          "@",
          "\\",
          "-",
          ".",
          "e999",
          "0",
          "99999999999",
          "\0",
          "\ufeff",
          "é");

  @TempDir Path folder;

  static Stream<Arguments> samples() throws IOException {
    byte[] csv = text("id,x,kind,price\n1,\"1,234.5\",a,$3\n2,NA,\"b\nc\",$4.50\n3,-2e3,a,$1\n");
    return Stream.of(
        Arguments.of("csv", csv),
        Arguments.of("spaces", text("1 2.5  3\n4 5 6\n")),
        Arguments.of(
            "arff",
            text(
                "@relation r\n@attribute x real {2}\n@attribute k {a,'b c'}\n@attribute s string\n@attribute d date yyyy-MM\n@data\n1,a,'t\\'',2020-01,{3}\n{0 2,1 'b c'}\n")),
        Arguments.of("libsvm", text("+1 1:0.5 30:2 # c\n-1 qid:2 2:1e-3\n")),
        Arguments.of(
            "json",
            text(
                "{\"a\": 1, \"b\": {\"c\": [1, 2.5]}, \"d\": \"x\"}\n{\"a\": null, \"d\": [\"y\", {\"z\": 1}]}\n")),
        Arguments.of("npy", resource("rows-f4.npy")),
        Arguments.of("npy by column", resource("columns-f8.npy")),
        Arguments.of("fvecs", vectors(new float[] {1, 2}, new float[] {3, 4}, new float[] {5, 6})),
        Arguments.of("parquet", resource("types.parquet")),
        Arguments.of("xlsx", resource("sales.xlsx")),
        Arguments.of("zip", archive("zip", Map.of("a.csv", csv))),
        Arguments.of("tar", Arrays.copyOf(archive("tar", Map.of("a.csv", csv)), 1536)),
        Arguments.of("zstd", packed("zstd", csv)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void damageGivesATableOrOneLine(String format, byte[] sample) throws IOException {
    Path file = Files.write(folder.resolve("data"), sample);
    assertThat(DataFiles.of(file).read().size()).isPositive();
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Files.write(file, damaged(sample, new Random(1000L * round + format.hashCode())));
      try {
        assertThat(lines(DataFiles.of(file).read())).hasSizeGreaterThan(1);
      } catch (DataFileException e) {
        assertThat(e.getMessage())
            .as("round %s", round)
            .startsWith(file.toString())
            .doesNotContainPattern("\\p{Cc}|: null$");
        refused++;
      } catch (IOException | RuntimeException | Error e) {
        throw new AssertionError(format + ", round " + round, e);
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void aFilesControlCharactersNeverReachAMessage() throws IOException {
    Path file =
        Files.write(
            folder.resolve("data"),
            text("@relation r\n@attribute d date 'yy\33yy'\n@data\n2020\n"));
    assertThatThrownBy(() -> DataFiles.of(file).read()).hasMessageEndingWith("yy yy");
  }

  private static byte[] damaged(byte[] sample, Random random) {
    StringBuilder bytes = new StringBuilder(new String(sample, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !bytes.isEmpty(); edits--) {
      int at = random.nextInt(bytes.length());
      int end = Math.min(bytes.length(), at + 1 + random.nextInt(12));
      switch (random.nextInt(8)) {
        case 0 -> bytes.setLength(at);
        case 1 -> bytes.delete(at, end);
        case 2 -> bytes.insert(at, bytes.substring(at, end));
        case 3, 4 ->
            bytes.insert(
                at,
                new String(
                    text(TOKENS.get(random.nextInt(TOKENS.size()))), StandardCharsets.ISO_8859_1));
        default -> bytes.setCharAt(at, (char) random.nextInt(256));
      }
    }
    return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
