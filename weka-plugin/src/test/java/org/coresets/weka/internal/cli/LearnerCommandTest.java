package org.coresets.weka.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import weka.classifiers.Evaluation;
import weka.classifiers.functions.LinearRegression;
import weka.classifiers.functions.Logistic;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.CoresetKMeansUpdateable;
import weka.clusterers.EM;
import weka.filters.supervised.instance.ClassificationCoreset;
import weka.filters.supervised.instance.RegressionCoreset;

class LearnerCommandTest extends CommandFixture {
  private static final String ARFF = "@relation r\n@attribute x real\n@attribute y {0,1}\n@data\n";

  @BeforeEach
  void writeFiles() throws IOException {
    String rows = rows(60, i -> (i % 3 == 0 ? 100 + i % 7 : i % 5) + "," + (i % 3 == 0 ? 1 : 0));
    write("train.csv", "x,y\n" + rows);
    write("train.arff", ARFF + rows);
    write("noisy.arff", ARFF + rows(60, i -> i + "," + (i * 7 % 60 < i ? 1 : 0)));
    write("test.csv", "y;other;x\n1;a;101,5\n0;b;2\n1;c;3\n");
    write("broken.csv", "x,y\n1,0\n2,1\nthree,0\n4,1\n");
  }

  @Test
  void clustersAndScoresATestFileByColumnName() {
    Outcome trained =
        run(new CoresetKMeans(), "-t @train.csv -T @test.csv -d @m.model").succeeded();
    assertThat(trained.out()).contains("Rows in: 60", "40 ( 67%)", "20 ( 33%)", "testing data");
    assertThat(trained.err()).contains("Used as numbers: x, y", "extra columns other");

    String listed = run(new CoresetKMeans(), "-l @m.model -T @test.csv -p x").succeeded().out();
    assertThat(listed).matches("0 (\\d) \\(101.5\\)\n1 (?!\\1)\\d \\(2\\)\n2 \\d \\(3\\)\n");
  }

  @Test
  void anUpdateableClustererStreamsFilesAndPipes() throws Exception {
    Outcome file = run(new CoresetKMeansUpdateable(), "-t @train.csv -T @test.csv -d @m.model");
    assertThat(file.succeeded().out()).contains("Rows in: 60", "40 ( 67%)", "testing data");
    assertThat(run(new CoresetKMeans(), "-l @m.model -T @train.csv").succeeded().out())
        .contains("40 ( 67%)");

    input = Files.readString(folder.resolve("train.csv"));
    assertThat(run(new CoresetKMeansUpdateable(), "-t -").succeeded().out())
        .contains("Rows in: 60")
        .doesNotContain("training data");
  }

  @Test
  void clusterStatisticsAgreeWithWekas() throws Exception {
    String[] words = {"-t", folder + "/noisy.arff", "-N", "2"};
    String wekas = ClusterEvaluation.evaluateClusterer(new EM(), words);
    assertThat(run(new EM(), "-t @noisy.arff -N 2").succeeded().out())
        .contains(wekas.substring(wekas.indexOf("Clustered Instances")).strip());
  }

  @Test
  void comparesClustersWithAClass() {
    assertThat(run(new CoresetKMeans(), "-t @train.csv -c y").succeeded().out())
        .containsPattern("Incorrectly clustered instances :\\s+0.0");
  }

  @Test
  void classifierStatisticsAgreeWithWekas() throws Exception {
    for (String options :
        new String[] {"-x 5 -s 3", "-split-percentage 70", "-p 1 -distribution"}) {
      String[] words = ("-t " + folder + "/noisy.arff " + options).split(" ", -1);
      String wekas = Evaluation.evaluateModel(new Logistic(), words);
      assertThat(run(new Logistic(), "-t @noisy.arff " + options).succeeded().out().lines())
          .containsSubsequence(
              wekas.lines().filter(line -> !line.isBlank() && !line.startsWith("Time")).toList());
    }
  }

  @Test
  void aClassOfNumbersSuitsTheLearner() {
    assertThat(run(new Logistic(), "-t @train.csv -T @test.csv -v -d @m.model").succeeded().out())
        .containsPattern("Correctly Classified Instances\\s+2 ");
    assertThat(run(new Logistic(), "-l @m.model -T @test.csv").succeeded().out())
        .containsPattern("Correctly Classified Instances\\s+2 ");
    assertThat(run(new LinearRegression(), "-t @train.csv -no-cv").succeeded().out())
        .contains("Correlation coefficient");
  }

  @Test
  void failuresGiveOneMessageAndAStatus() {
    run(new CoresetKMeans(), "-t @broken.csv").failedWith("broken.csv, line 4", "'three'");
    run(new Logistic(), "-t @train.csv -T @broken.csv").failedWith("broken.csv, line 4");
    run(new CoresetKMeans(), "-t @absent.csv").failedWith("no such file");
    run(new CoresetKMeans(), "-t @train.csv -N 0").failedWith("-N");
    run(new CoresetKMeans(), "-t @train.csv -nonsense").failedWith("-nonsense", "-h");
    run(new CoresetKMeans(), "-N 2").failedWith("-t");
    run(new CoresetKMeans(), "-t @train.csv -d @no/m.model").failedWith("folder does not exist");
  }

  @Test
  void aClassOfTheWrongKindIsNamed() {
    run(new Logistic(), "-t @train.arff -c x").failedWith("'x' holds numbers", "-c");
    run(new LinearRegression(), "-t @train.arff").failedWith("'y' holds categories", "-c");
    run(new ClassificationCoreset(), "-i @train.arff -c x").failedWith("'x' holds numbers");
    run(new RegressionCoreset(), "-i @train.arff -o @s.coreset").failedWith("'y' holds categories");
  }

  @Test
  void aLastColumnOfManyValuesIsTheClassOnlyOnRequest() throws IOException {
    write("prices.csv", "x,price\n" + rows(202, i -> i % 7 + "," + i % 101));
    run(new Logistic(), "-t @prices.csv").failedWith("line 102", "'price'", "-c");
    run(new ClassificationCoreset(), "-i @prices.csv").failedWith("'price'", "-c");
    run(new ClassificationCoreset(), "-i @prices.csv -c last").succeeded();
  }

  @Test
  void anUnknownLearnerIsNamed() {
    run(new CoresetKMeans(), "-t @train.csv -W weka.clusterers.Nope")
        .failedWith("-W weka.clusterers.Nope: there is no such class");
  }

  @Test
  void fewerClustersThanAskedForGetANote() throws IOException {
    write("few.csv", "x\n1\n2\n2\n9\n");
    assertThat(run(new CoresetKMeans(), "-t @few.csv -N 5").succeeded().err())
        .contains("only 3 of the 5 clusters");
    assertThat(run(new CoresetKMeansUpdateable(), "-t @few.csv -N 5").succeeded().err())
        .contains("only 3 of the 5 clusters");
    assertThat(run(new CoresetKMeans(), "-t @few.csv -N 3").succeeded().err())
        .doesNotContain("clusters");
  }

  @Test
  void helpIsNoFailure() {
    assertThat(run(new CoresetKMeans(), "--help").succeeded().out()).contains("-size");
    assertThat(run(new CoresetKMeans(), "-h").succeeded().out())
        .contains("-size", "-T", "-missing");
  }

  @Test
  void aFailureEndsOnlyAProcessOfItsOwn() throws Exception {
    String[] arguments = {"-t", folder + "/broken.csv"};
    CoresetKMeans.main(arguments); // An exit would end this test run.

    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                CoresetKMeans.class.getName(),
                arguments[0],
                arguments[1])
            .redirectError(log.toFile())
            .start();
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(Files.readString(log)).contains("line 4").doesNotContain("\tat ");
  }
}
