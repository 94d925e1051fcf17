package org.coresets.weka.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Scripts and saved experiments hold option strings, so a released option must never change. */
class OptionRecordTest {
  private static final Path RECORDED = Path.of("src/test/resources/options.txt");
  private static final Path CURRENT = Path.of("target/options.txt");

  @Test
  void everyRecordedOptionStillHoldsAndEveryOptionIsRecorded() throws Exception {
    List<String> lines = OptionRecord.current();
    Set<String> current = OptionRecord.promises(lines);
    Set<String> recorded = OptionRecord.promises(Files.readAllLines(RECORDED));

    Files.deleteIfExists(CURRENT);
    assertThat(without(recorded, current))
        .as("Released options were removed or changed. Restore them; do not edit %s", RECORDED)
        .isEmpty();

    Files.write(CURRENT, lines);
    assertThat(without(current, recorded))
        .as("There are new options. To record them, copy %s to %s", CURRENT, RECORDED)
        .isEmpty();
  }

  @Test
  void aFurtherChoiceIsAnAdditionAndAnotherDefaultIsABreak() {
    Set<String> before =
        OptionRecord.promises(List.of("A -m accepts: x y", "A -m takes a value, default: x"));
    Set<String> after =
        OptionRecord.promises(List.of("A -m accepts: x z y", "A -m takes a value, default: y"));

    assertThat(without(before, after)).containsExactly("A -m takes a value, default: x");
  }

  private static List<String> without(Set<String> these, Set<String> others) {
    return these.stream().filter(promise -> !others.contains(promise)).toList();
  }
}
