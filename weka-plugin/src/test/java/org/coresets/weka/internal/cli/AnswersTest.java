package org.coresets.weka.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.evaluation.output.prediction.AbstractOutput;
import weka.classifiers.functions.WeightedLogistic;
import weka.classifiers.meta.CoresetLinearRegression;
import weka.classifiers.meta.CoresetLogisticRegression;
import weka.clusterers.ClusterEvaluation;
import weka.clusterers.Clusterer;
import weka.clusterers.CoresetDPMeans;
import weka.clusterers.CoresetEM;
import weka.clusterers.CoresetEMUpdateable;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.CoresetKMeansUpdateable;
import weka.clusterers.CoresetProjectiveClustering;
import weka.clusterers.DensityBasedClusterer;
import weka.clusterers.WeightedEM;
import weka.clusterers.WeightedKMeans;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** -predictions, -p and -classifications. */
class AnswersTest extends CommandFixture {
  private List<String[]> written(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .map(line -> line.split(",", -1))
        .toList();
  }

  @Test
  void aClusterersPredictionsHaveEveryColumnAndTheDistance() throws Exception {
    write("train.csv", "x,y\n0,0\n0,2\n100,0\n100,2\n");
    write("test.csv", "name,y,x\n007,5.00,3\n=b,1,100\n");
    run(new CoresetKMeans(), "-no-normalize -t @train.csv -d @m.model").succeeded();
    run(new CoresetKMeans(), "-l @m.model -T @test.csv -predictions @out.csv").succeeded();
    List<String[]> rows = written("out.csv");
    assertThat(rows.get(0)).containsExactly("name", "y", "x", "cluster", "distance");
    assertThat(rows.get(1)).startsWith("007", "5.00", "3").endsWith("5");
    assertThat(rows.get(2)).startsWith("'=b", "1", "100").endsWith("0");
    assertThat(List.of(rows.get(1)[3], rows.get(2)[3])).containsExactlyInAnyOrder("0", "1");
  }

  static Stream<Object> clusterers() {
    return Stream.of(
        new CoresetKMeans(),
        new CoresetKMeansUpdateable(),
        new WeightedKMeans(),
        new CoresetDPMeans(),
        new CoresetProjectiveClustering(),
        new CoresetEM(),
        new CoresetEMUpdateable(),
        new WeightedEM());
  }

  @ParameterizedTest
  @MethodSource("clusterers")
  void everyClustererLabelsItsTrainingRowsInOrder(Object scheme) throws Exception {
    write("a.csv", "id,x,y\n" + rows(1200, i -> i + "," + (i % 2 * 50 + i % 7) + "," + i % 5));
    Outcome outcome = run(scheme, "-t @a.csv -p id -predictions @out.csv").succeeded();
    List<String[]> rows = written("out.csv");
    assertThat(rows.stream().skip(1).map(row -> row[0] + " " + row[3] + " (" + row[0] + ")"))
        .containsExactlyElementsOf(outcome.out().lines().toList());
    assertThat(rows.get(0)[4])
        .isEqualTo(scheme instanceof DensityBasedClusterer ? "membership_0" : "distance");
  }

  @Test
  void aClassifiersPredictionsAreItsOwnWithAllDigits() throws Exception {
    write("a.csv", "x,kind\n" + rows(600, i -> i % 10 + "," + (i % 10 + i % 3 > 5 ? "hi" : "lo")));
    write("new.csv", "who,x\n\"Doe, J\",4\n");
    Outcome outcome =
        run(
            new CoresetLogisticRegression(),
            "-t @a.csv -T @new.csv -d @m.model -predictions @out.csv");
    Classifier model = (Classifier) SerializationHelper.read(folder + "/m.model");
    double[] shares = model.distributionForInstance(withClass(read("a.csv")).get(4));
    assertThat(folder.resolve("out.csv"))
        .hasContent(
            "who,x,predicted,probability_lo,probability_hi\n\"Doe, J\",4,lo,%s,%s"
                .formatted(shares[0], shares[1]));
    assertThat(outcome.succeeded().out()).doesNotContain("Error on test data");
  }

  private static Instances withClass(Instances data) {
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }

  @Test
  void aRegressorsPredictionsGoToParquetToo() throws Exception {
    write("a.csv", "x,y\n" + rows(50, i -> i + "," + (2 * i + 1)));
    run(new CoresetLinearRegression(), "-t @a.csv -no-cv -predictions @out.parquet").succeeded();
    assertThat(read("out.parquet"))
        .hasSize(50)
        .allSatisfy(row -> assertThat(row.value(2)).isCloseTo(row.value(1), within(1e-5)));
  }

  @Test
  void aFailureLeavesNoPredictions() throws Exception {
    input = write("a.csv", "x\n1\n2\n9\n");
    write("bad.csv", "x\n" + "1\n".repeat(100_000) + "one\n");
    run(new CoresetKMeans(), "-t @a.csv -T @bad.csv -predictions @out.csv")
        .failedWith("line 100002");
    run(new CoresetKMeans(), "-t - -predictions @out.csv").failedWith("needs -T");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "bad.csv");
  }

  @Test
  void shownColumnsAreThoseOfTheFile() throws Exception {
    write("train.csv", "x,y\n0,0\n9,9\n");
    write("test.csv", "who,y,x\nA,1,2\n");
    write("first.csv", "kind,coreset_weight,id,x\nu,2,A,0\nv,1,B,9\n");
    assertThat(run(new CoresetKMeans(), "-t @train.csv -T @test.csv -p 1").out())
        .endsWith(" (A)\n");
    assertThat(run(new CoresetKMeans(), "-t @train.csv -T @test.csv -p x,who").out())
        .endsWith(" (A,2)\n");
    assertThat(run(new CoresetKMeans(), "-t @first.csv -c kind -p 1-3").out())
        .contains("(u,2,A)", "(v,1,B)");
    run(new CoresetKMeans(), "-t @train.csv -p 3").failedWith("none of the 2 columns");
    assertThat(run(new CoresetLinearRegression(), "-t @train.csv -T @test.csv -p who").out())
        .contains("error (who)", " (A)");
  }

  private Outcome listing(String output, String more) {
    return run(
        new CoresetLinearRegression(),
        "-t @a.csv " + more + " -classifications " + output.replace(' ', '\t'));
  }

  @Test
  void theCsvListingIsValidAndHasAllDigits() throws Exception {
    write("a.csv", "=id,x,y\n\"a, 1\",1,0.0000288\n=b,2,0.0000576\nc,3,0.0000864\n");
    String csv = listing("CSV -p 1 -file @out.txt", "-text-columns 1 -T @a.csv").succeeded().out();
    assertThat(csv)
        .contains("inst#,actual,predicted,error,'=id\n1,2.88E-5,2.88", ",\"a, 1\"\n", ",'=b\n")
        .contains(Files.readString(folder.resolve("out.txt")));
    assertThat(listing("CSV -decimals 5", "-text-columns 1 -no-cv").out())
        .contains("\n1,0.00003,0.00003,");
    listing("CSV -file @absent/out.csv", "-no-cv").failedWith("folder does not exist");
    listing("XML -file @a.csv", "-no-cv").failedWith("would overwrite");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PlainText -p 1 -distribution",
        "XML",
        "CSV -p 1 -decimals 3",
        "CSV -distribution -decimals 3"
      })
  @SuppressWarnings("JdkObsolete")
  void aCrossValidationIsListedAsWekaListsIt(String layout) throws Exception {
    write("a.csv", "x,kind\n" + rows(60, i -> i % 10 + "," + (i % 10 + i % 3 > 5 ? "hi" : "lo")));
    Instances data = withClass(read("a.csv"));
    AbstractOutput wekas = AbstractOutput.fromCommandline(layout);
    wekas.setBuffer(new StringBuffer());
    new Evaluation(data).crossValidateModel(new WeightedLogistic(), data, 3, new Random(1), wekas);
    Outcome ours =
        run(new WeightedLogistic(), "-t @a.csv -x 3 -classifications " + layout.replace(' ', '\t'));
    assertThat(ours.succeeded().out()).contains(wekas.getBuffer());
  }

  @Test
  void classesAreMatchedToClustersAsInWekaAndAlsoFortyOfThem() throws Exception {
    write(
        "few.csv", "x,kind\n" + rows(300, i -> i % 3 * 10 + "," + "abc".charAt((i + i / 250) % 3)));
    Instances all = withClass(read("few.csv"));
    String ours =
        run(new CoresetKMeans(), "-N 3 -t @few.csv -c last -d @m.model").succeeded().out();
    ClusterEvaluation wekas = new ClusterEvaluation();
    wekas.setClusterer((Clusterer) SerializationHelper.read(folder + "/m.model"));
    wekas.evaluateClusterer(all, "", false);
    String expected = wekas.clusterResultsToString();
    assertThat(ours).contains(expected.substring(expected.indexOf("Class attribute")));

    write("many.csv", "x,kind\n" + rows(4000, i -> i % 40 + ",c" + (i < 3600 ? i : i / 40) % 40));
    assertThat(run(new CoresetKMeans(), "-N 40 -t @many.csv -c last").out())
        .contains("instances :\t390.0");
  }

  @Test
  void theMatchingIsTheBestOfAll() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int columns = 1 + random.nextInt(5);
      long[][] gains =
          Stream.generate(() -> random.longs(columns, 0, 9).toArray())
              .limit(1 + random.nextInt(5))
              .toArray(long[][]::new);
      int[] matched = BestMatching.of(gains);
      assertThat(IntStream.of(matched).filter(c -> c >= 0)).doesNotHaveDuplicates();
      assertThat(
              IntStream.range(0, gains.length)
                  .mapToLong(r -> matched[r] < 0 ? 0 : gains[r][matched[r]])
                  .sum())
          .isEqualTo(best(gains, 0, 0));
    }
  }

  private static long best(long[][] gains, int row, int taken) {
    long best = row == gains.length ? 0 : best(gains, row + 1, taken);
    for (int c = 0; row < gains.length && c < gains[0].length; c++) {
      if ((taken & 1 << c) == 0) {
        best = Math.max(best, gains[row][c] + best(gains, row + 1, taken | 1 << c));
      }
    }
    return best;
  }
}
