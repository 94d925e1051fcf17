package org.coresets.weka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A copy of bin/weka in a checkout that looks built, so that no Maven runs within Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  @TempDir static Path folder;

  private static Path script() {
    return folder.resolve("a checkout/bin/weka");
  }

  @BeforeAll
  static void install() throws Exception {
    Files.createDirectories(folder.resolve("a checkout/bin"));
    Files.copy(Path.of("../bin/weka"), script());
    Path home = Files.createDirectory(folder.resolve("a checkout/.weka"));
    StockWeka.install(home);
    Path lib = Files.createDirectory(home.resolve("lib"));
    try (Stream<Path> jars =
        Files.list(Path.of(System.getProperty("coresets.build"), "stock-weka"))) {
      for (Path jar : jars.toList()) {
        Files.copy(jar, lib.resolve(jar.getFileName()));
      }
    }
    Files.createFile(home.resolve("installed"));
  }

  @Test
  void aLoneDashNamesStandardInput() throws Exception {
    StockWeka.Result result = launch("x\n1\n2\n9\n", ".CoresetKMeans", "-t", "-");
    assertThat(result.output()).contains("Rows in: 3");
    assertThat(result.exitCode()).isZero();
  }

  @Test
  void aMisspeltSchemeFails() throws Exception {
    StockWeka.Result result = launch("", ".CoresetKmeans", "-h");
    assertThat(result.output()).contains("there is no scheme .CoresetKmeans");
    assertThat(result.exitCode()).isEqualTo(1);
  }

  @Test
  void schemesAreFoundByAnyEndOfTheirName() throws Exception {
    assertThat(launch("", "weka.clusterers.CoresetEM", "-h").output()).contains("-size");
    assertThat(launch("", "SimpleKMeans", "-h").output()).contains("-init");
  }

  /** Numbers may differ between versions; the words and the layout may not. */
  @Test
  void theTutorialRunsAndShowsWhatItSays() throws Exception {
    Path checkout = folder.resolve("a checkout");
    Files.createSymbolicLink(checkout.resolve("data"), Path.of("../data").toAbsolutePath());
    assertThat(script().toFile().setExecutable(true)).isTrue();
    List<MatchResult> steps =
        Pattern.compile("(?s)```sh\n(.*?)```.*?```text\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/tutorial.md")))
            .results()
            .toList();
    assertThat(steps).hasSize(5);
    for (MatchResult step : steps) {
      Process shell =
          new ProcessBuilder("bash", "-ec", step.group(1))
              .directory(checkout.toFile())
              .redirectErrorStream(true)
              .start();
      String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
      assertThat(shell.waitFor()).as(output).isZero();
      assertThat(withoutNumbers(output)).containsAll(withoutNumbers(step.group(2)));
    }
    assertThat(checkout.resolve("groups.png")).isNotEmptyFile();
  }

  private static List<String> withoutNumbers(String text) {
    return text.lines()
        .map(line -> line.replaceAll("\\d[\\d.]*(E-\\d+)?", "#").replaceAll(" +", " ").strip())
        .toList();
  }

  private static StockWeka.Result launch(String input, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("bash", script().toString()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new StockWeka.Result(process.waitFor(), output);
  }
}
