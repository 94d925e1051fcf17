package org.coresets.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Rows;
import org.coresets.run.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Core as a named module, beside EJML's jars, whose module names come from their file names. */
class ModulePathTest {
  /** Two of its objectives decompose matrices with EJML. */
  static final class Program {
    private Program() {}

    static String summaries() {
      SplittableRandom random = new SplittableRandom(1);
      double[][] points = new double[3000][];
      Arrays.setAll(points, row -> random.doubles(8).toArray());
      return Stream.of(ObjectiveType.K_MEANS, ObjectiveType.MAHALANOBIS, ObjectiveType.SUBSPACE)
          .map(type -> type.create(3).summarize(Rows.of(points), 40, Run.seeded(1)))
          .map(coreset -> Arrays.toString(coreset.indices()))
          .collect(Collectors.joining(" "));
    }

    public static void main(String[] arguments) {
      System.out.println(Rows.class.getModule().getName() + " " + summaries());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.coresets", "org.coresets,jdk.incubator.vector"})
  void coreGivesWhatItGivesOnTheClassPath(String modules) throws Exception {
    Stream<String> ejml =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> new File(entry).getName().startsWith("ejml-"));
    String modulePath =
        Stream.concat(Stream.of(Library.CORE.classFolder().toString()), ejml)
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        List.of(
            java,
            "-p",
            modulePath,
            "--add-modules",
            modules,
            "-cp",
            "target/test-classes",
            Program.class.getName());

    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("org.coresets " + Program.summaries());
    assertThat(process.waitFor()).isZero();
  }
}
