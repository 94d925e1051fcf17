package org.coresets.weka.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.meta.CoresetLinearRegression;
import weka.clusterers.CoresetKMeans;
import weka.filters.unsupervised.instance.ClusteringCoreset;

class NothingLostTest extends CommandFixture {
  private static final String TABLE = "x,y\n1,2\n3,5\n4,4\n";

  @BeforeEach
  void writeFiles() throws IOException {
    Files.createDirectory(folder.resolve("in"));
    write("in/a.csv", TABLE);
    write("b.csv", TABLE);
    Files.createSymbolicLink(folder.resolve("soft.csv"), folder.resolve("in/a.csv"));
    Files.createLink(folder.resolve("hard.csv"), folder.resolve("in/a.csv"));
    Files.createSymbolicLink(folder.resolve("alias"), folder.resolve("in"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-i @in/a.csv -o @in/a.csv",
        "-i @in/a.csv -o @in/../in/a.csv",
        "-i @in/a.csv -o @soft.csv",
        "-i @hard.csv -o @in/a.csv",
        "-i @in -o @in/a.csv",
        "-i @in/*.csv -o @alias/a.csv",
        "-i @in/a.csv -save-summary @in/a.csv",
        "-b -i @b.csv -r @in/a.csv -s @in/a.csv",
        "-b -i @b.csv -r @in/a.csv -o @in/a.csv",
        "-b -i @b.csv -r @b.csv -o @in/new.csv -s @alias/new.csv",
        "-i @b.csv -o @in/new.csv -save-summary @in/new.csv"
      })
  void aFilterOverwritesNoOtherFile(String line) {
    assertRefused(new ClusteringCoreset(), line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-t @in/a.csv -d @soft.csv",
        "-t @in/a.csv -predictions @in/a.csv",
        "-t @b.csv -T @in/a.csv -predictions @hard.csv",
        "-l @in/a.csv -T @b.csv -d @in/a.csv",
        "-t @b.csv -d @in/new.csv -predictions @in/new.csv"
      })
  void aLearnerOverwritesNoOtherFile(String line) {
    assertRefused(new CoresetKMeans(), line);
    assertRefused(new CoresetLinearRegression(), line);
  }

  private void assertRefused(Object scheme, String line) {
    run(scheme, line).failedWith("would overwrite");
    assertThat(folder.resolve("in/a.csv")).hasContent(TABLE);
    assertThat(folder.resolve("in").toFile().list()).containsExactly("a.csv");
  }

  @Test
  void aSummaryIsUpdatedInPlace() {
    run(new ClusteringCoreset(), "-i @b.csv -o @all.coreset").succeeded();
    assertThat(
            run(new ClusteringCoreset(), "-i @all.coreset @in/a.csv -o @all.coreset")
                .succeeded()
                .err())
        .contains("of 6 rows");
  }
}
