package org.coresets.tribuo.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineTest {
  /** The labels follow a line, and one in ten is flipped: no model can beat 0.9. */
  @Test
  void theLoadedModelIsAsAccurateAsTheDataAllows(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      double age = 40 + 10 * random.nextGaussian();
      double income = 50_000 + 9000 * random.nextGaussian();
      boolean buys = (income > 1250 * age) != (random.nextInt(10) == 0);
      lines.add((buys ? 1 : 0) + " 1:" + age + " 2:" + income);
    }
    Path data = Files.write(folder.resolve("customers.libsvm"), lines);
    assertThat(Pipeline.run(data, folder.resolve("model.tribuo"))).isBetween(0.88, 0.92);
  }

  @Test
  void theManualShowsThisCode() throws IOException {
    String manual = Files.readString(Path.of("../docs/tribuo.md"));
    int start = manual.indexOf("var source =");
    String shown = manual.substring(start, manual.indexOf("```", start));
    assertThat(Files.readString(Path.of("src/test/java/org/coresets/tribuo/example/Pipeline.java")))
        .containsIgnoringWhitespaces(shown);
  }
}
