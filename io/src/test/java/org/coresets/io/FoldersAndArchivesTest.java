package org.coresets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coresets.io.Samples.archive;
import static org.coresets.io.Samples.lines;
import static org.coresets.io.Samples.packed;
import static org.coresets.io.Samples.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coresets.io.internal.source.Inputs;
import org.coresets.io.internal.table.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoldersAndArchivesTest {
  private static final Map<String, byte[]> FILES =
      Map.of(
          "days/1.csv", text("x,y\n1,2\n"),
          "days/2.csv", text("y,x\n4,3\n"),
          "days/README.txt", text("About the data"),
          "days/_SUCCESS", text(""),
          "days/.1.csv.crc", text("?"),
          "__MACOSX/days/._1.csv", text("?"));

  @TempDir Path folder;

  private static void assertBothDays(Table table) {
    assertThat(lines(table)).containsExactly("x|y", "1|2", "3|4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "tar", "gz", "xz"})
  void anArchivesTablesAreOneTable(String kind) throws IOException {
    Path file = Files.write(folder.resolve("data"), archive(kind, FILES));
    List<String> notes = new ArrayList<>();
    assertBothDays(DataFiles.of(file).withNotes(notes::add).read());
    assertThat(notes).anyMatch(note -> note.endsWith("no table: days/README.txt"));
  }

  @Test
  void foldersAndWildcards() throws IOException {
    for (String name : FILES.keySet()) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.write(folder.resolve(name), FILES.get(name));
    }
    for (String name : List.of("", "days", "days/*.csv", "d*/?.csv", "**.csv", "da*")) {
      assertBothDays(DataFiles.of(folder.resolve(name)).read());
    }
    assertThatThrownBy(() -> DataFiles.of(folder.resolve("*.arff")).read())
        .hasMessageEndingWith("no file matches");
  }

  @Test
  void aTarIsReadAgainWhenALateMemberOverturnsAGuess() throws IOException {
    String words =
        IntStream.range(0, 1500).mapToObj(i -> "1,w" + i + "\n").collect(Collectors.joining());
    Map<String, byte[]> files =
        Map.of(
            "a.csv",
            text("x,w\n" + "1,w\n".repeat(50)),
            "b.csv.gz",
            packed("gz", text("x,w\n" + words)),
            "c.csv",
            text("x,w\n2,end\n"));
    Table table = DataFiles.of(Files.write(folder.resolve("data"), archive("gz", files))).read();
    assertThat(lines(table)).hasSize(1552).endsWith("1|w1499", "2|end");
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "gz"})
  void theLimitsHoldForWhatAnArchiveExpandsTo(String kind) throws IOException {
    Path bomb =
        Files.write(
            folder.resolve("bomb"),
            archive(kind, Map.of("a.csv", text("x\n" + "1".repeat(17_000_000)))));
    assertThatThrownBy(() -> DataFiles.of(bomb).read())
        .hasMessageContainingAll("bomb/a.csv", "the limit");
    Path nested =
        Files.write(folder.resolve("nested"), archive(kind, Map.of("inner", archive(kind, FILES))));
    assertThatThrownBy(() -> DataFiles.of(nested).read())
        .hasMessageContaining("Give the archive itself");
  }

  @Test
  void anArchiveIsListedOnceAndMustThenStayAsItIs() throws IOException {
    Path tar = Files.write(folder.resolve("data"), archive("tar", FILES));
    Inputs inputs = Inputs.of(List.of(tar.toString()));
    List<Input> members = inputs.tables(note -> {});
    List<String> notes = new ArrayList<>();
    assertThat(Inputs.of(inputs).tables(notes::add)).hasSize(2).isEqualTo(members);
    assertThat(notes).singleElement().asString().endsWith("no table: days/README.txt");

    Files.write(tar, archive("tar", Map.of("other.csv", text("x\n1\n"))));
    assertThatThrownBy(() -> inputs.tables(notes::add)).hasMessageContaining("the file changed");
  }
}
