package org.coresets.weka.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.CoresetKMeansUpdateable;
import weka.filters.unsupervised.instance.ClusteringCoreset;

class FolderInputTest extends CommandFixture {
  @BeforeEach
  void twoDaysAndADocument() throws IOException {
    Files.createDirectory(folder.resolve("days"));
    write("days/1.csv", "x,y\n" + rows(20, i -> i + "," + i % 3));
    write("days/2.csv", "x,y\n" + rows(10, i -> i + "," + i % 4));
    write("days/README.md", "About the data");
  }

  private static void assertNotedOnce(Outcome outcome) {
    assertThat(outcome.succeeded().err()).containsOnlyOnce("skipped what is no table: README.md");
  }

  @Test
  void everyKindOfCommandNamesTheSkippedDocumentOnce() {
    assertNotedOnce(run(new ClusteringCoreset(), "-i @days"));
    assertNotedOnce(run(new CoresetKMeansUpdateable(), "-t @days -v"));
    assertNotedOnce(run(new CoresetKMeans(), "-t @days -predictions @out.csv"));
  }

  @Test
  void soDoesAFolderOfSummariesAlone() throws IOException {
    run(new ClusteringCoreset(), "-i @days -o @days/all.coreset").succeeded();
    Files.delete(folder.resolve("days/1.csv"));
    Files.delete(folder.resolve("days/2.csv"));
    assertNotedOnce(run(new ClusteringCoreset(), "-i @days"));
  }

  @Test
  void whatACommandWritesIntoItsFolderIsNoInput() throws IOException {
    Outcome outcome =
        run(new CoresetKMeans(), "-N 2 -t @days -T @days -predictions @days/out.csv -p 0");
    assertThat(outcome.succeeded().out().lines().filter(line -> !line.isBlank())).hasSize(30);
    assertThat(read("days/out.csv")).hasSize(30);
  }
}
