package org.coresets.weka.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coresets.io.internal.read.TableReader;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.weka.internal.io.InstanceFiles;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;

abstract class CommandFixture {
  record Outcome(int status, String out, String err) {
    Outcome succeeded() {
      assertThat(status).as(err).isZero();
      return this;
    }

    void failedWith(String... words) {
      assertThat(status).isEqualTo(1);
      assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
    }
  }

  @TempDir Path folder;
  String input = "";

  /** Runs a command line, in which @ stands for the folder. */
  Outcome run(Object scheme, String line) {
    String[] words =
        Arrays.stream(line.split(" "))
            .map(w -> w.replace("@", folder + "/"))
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream realIn = System.in;
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    try {
      System.setIn(new ByteArrayInputStream(input.getBytes(UTF_8)));
      System.setOut(new PrintStream(out, true, UTF_8));
      System.setErr(new PrintStream(err, true, UTF_8));
      int status = CommandLine.execute(scheme, words, new Terminal(false));
      return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setIn(realIn);
      System.setOut(realOut);
      System.setErr(realErr);
    }
  }

  String write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return text;
  }

  Instances read(String name) throws IOException {
    List<String> names = List.of(folder.resolve(name).toString());
    try (TableReader files = InstanceFiles.open(names, ReadOptions.DETECT)) {
      return InstanceFiles.load(files);
    }
  }

  static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }
}
