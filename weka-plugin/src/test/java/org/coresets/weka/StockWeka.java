package org.coresets.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * An unmodified Weka in JVMs of its own, with a clean home into which the built zip is installed.
 */
public final class StockWeka {
  private static final Path BUILD = Path.of(System.getProperty("coresets.build", "target"));

  /** What a command printed, standard output and error together, and how it ended. */
  public record Result(int exitCode, String output) {}

  private final Path home;
  private final Path javaHome;
  private final String classPath;

  private StockWeka(Path home, Path javaHome, boolean oldest) {
    this.home = home;
    this.javaHome = javaHome;
    String newest = BUILD.resolve("stock-weka") + File.separator + "*";
    String older = BUILD.resolve("oldest-weka") + File.separator + "*";
    // The older jars come first, and so hide the newer ones' classes.
    classPath = oldest ? older + File.pathSeparator + newest : newest;
  }

  /** Installs the package offline for the newest supported Weka, on this test's Java. */
  public static StockWeka install(Path home) throws IOException, InterruptedException {
    return install(home, Path.of(System.getProperty("java.home")), false);
  }

  /** Installs the package offline for the oldest or newest supported Weka, on the given Java. */
  public static StockWeka install(Path home, Path javaHome, boolean oldest)
      throws IOException, InterruptedException {
    StockWeka weka = new StockWeka(home, javaHome, oldest);
    copyProbes(home.resolve("probes"));
    String zip = System.getProperty("coresets.zip");
    Result result = weka.java("weka.core.WekaPackageManager", "-offline", "-install-package", zip);
    assertThat(home.resolve("packages/coresets/coresets.jar")).as(result.output).exists();
    return weka;
  }

  /** Test classes in Weka's own packages stay behind, as its menus would try to load them. */
  private static void copyProbes(Path target) throws IOException {
    Path classes = BUILD.resolve("test-classes");
    Files.createDirectories(target);
    try (Stream<Path> paths = Files.walk(classes.resolve("org"))) {
      for (Path path : paths.toList()) {
        Files.copy(path, target.resolve(classes.relativize(path)));
      }
    }
  }

  /** Runs a scheme through {@code weka.Run}. */
  public Result run(String... arguments) throws IOException, InterruptedException {
    return java(Stream.concat(Stream.of("weka.Run"), Stream.of(arguments)).toArray(String[]::new));
  }

  /** Runs a JVM. The arguments are its options, a main class and that class's arguments. */
  public Result java(String... arguments) throws IOException, InterruptedException {
    Path log = Files.createTempFile(home, "output", ".txt");
    Process process =
        command(arguments).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ends in time").isTrue();
      return new Result(process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }

  /**
   * The command for such a JVM. Its class path has the test classes of org.*, but not the
   * package's.
   */
  public ProcessBuilder command(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(javaHome.resolve("bin/java").toString());
    command.addAll(List.of("--add-opens", "java.base/java.lang=ALL-UNNAMED"));
    command.addAll(List.of("-Dweka.packageManager.offline=true", "-Dfile.encoding=UTF-8"));
    command.addAll(List.of("-cp", classPath + File.pathSeparator + home.resolve("probes")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("WEKA_HOME", home.toString());
    return builder;
  }
}
