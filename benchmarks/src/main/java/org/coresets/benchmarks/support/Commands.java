package org.coresets.benchmarks.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Other processes: the project's commands, and peers in Python. */
public final class Commands {
  /** Debian's own, which has its packages; {@code -Dpython} names another. */
  private static final String PYTHON = System.getProperty("python", "/usr/bin/python3");

  private Commands() {}

  /** What a command prints. It must succeed. */
  public static String output(String... command) throws IOException, InterruptedException {
    return output(new ProcessBuilder(command));
  }

  private static String output(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("Failed: " + String.join(" ", command.command()));
    }
    return output;
  }

  /** Whether Python can import the module. If not, that is reported. */
  public static boolean pythonHas(String module) throws InterruptedException {
    try {
      output(PYTHON, "-c", "import " + module);
      return true;
    } catch (IOException e) {
      Table.skip(module, PYTHON + " cannot import it");
      return false;
    }
  }

  /** What a script in {@code benchmarks/src/main/python} prints. */
  public static String python(String script, Object... arguments)
      throws IOException, InterruptedException {
    Path file = DataFolder.projectRoot().resolve("benchmarks/src/main/python").resolve(script);
    List<String> command = new ArrayList<>(List.of(PYTHON, file.toString()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command);
    // Debian's OpenBLAS does not know recent processors, and would fall back on slow kernels.
    builder.environment().remove("OPENBLAS_L2_SIZE");
    Path processor = Path.of("/proc/cpuinfo");
    if (Files.isReadable(processor) && Files.readString(processor).contains("avx512f")) {
      builder.environment().put("OPENBLAS_CORETYPE", "SkylakeX");
    }
    return output(builder);
  }
}
