package org.coresets.weka.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.meta.CoresetLearner;
import weka.clusterers.CoresetKMeans;
import weka.clusterers.CoresetKMeansUpdateable;

class ColumnNotesTest extends CommandFixture {
  @ParameterizedTest
  @CsvSource({
    "weka.clusterers.CoresetKMeans, -t @in.csv, true",
    "weka.clusterers.CoresetKMeans, -t @in.csv -divergence mahalanobis, true",
    "weka.clusterers.CoresetKMeans, -t @in.csv -divergence kl, false",
    "weka.clusterers.CoresetKMeansUpdateable, -t @in.csv -divergence itakura-saito, false",
    "weka.clusterers.CoresetEM, -t @in.csv -N 2 -family poisson, true",
    "weka.filters.unsupervised.instance.ClusteringCoreset, -i @in.csv -objective gaussian, true",
    "weka.filters.unsupervised.instance.ClusteringCoreset, -i @in.csv -objective kl, false",
    "weka.filters.unsupervised.instance.ClusteringCoreset, -i @in.csv -objective poisson -o @out.coreset, false",
    "weka.filters.unsupervised.attribute.CoresetPCA, -i @in.csv, true",
    "weka.filters.unsupervised.attribute.CoresetNMF, -i @in.csv -M 1, false"
  })
  void saysWhetherNominalColumnsTakePart(Class<?> scheme, String line, boolean used)
      throws Exception {
    write(
        "in.csv",
        "x,y,colour\n"
            + rows(60, i -> (1 + i % 7) + "," + (2 + i % 5) + (i % 2 == 0 ? ",red" : ",blue")));

    String notes = run(scheme.getConstructor().newInstance(), line).succeeded().err();

    assertThat(notes.lines().filter(note -> note.contains("colour")))
        .containsExactly(
            used
                ? "Used as categories: colour"
                : "Left out, as only numbers take part here: colour");
  }

  @ParameterizedTest
  @ValueSource(classes = {CoresetKMeans.class, CoresetKMeansUpdateable.class})
  void aWarningShowsOnceAndTheSavedModelKeepsIt(Class<?> scheme) throws Exception {
    write("in.csv", "x,y\n" + rows(600, i -> (i == 77 ? 99999 : i % 50 / 7.0) + "," + i % 9));
    Outcome trained = run(scheme.getConstructor().newInstance(), "-t @in.csv -d @m.model");
    assertThat(trained.succeeded().err() + trained.out()).containsOnlyOnce("Warning: Wild cell");
    assertThat(trained.out()).contains(scheme.getSimpleName() + "\n=", "Rows in: 600");

    Outcome loaded = run(scheme.getConstructor().newInstance(), "-l @m.model -T @in.csv");
    assertThat(loaded.succeeded().out()).containsOnlyOnce("Warning: Wild cell");
  }

  @Test
  void aLastColumnOfOneValueIsNamedAsNoClass() throws Exception {
    write("in.csv", "x,kind,remark\n" + rows(60, i -> i + ",k" + i % 2 + ",checked"));
    run(new CoresetLearner(), "-t @in.csv").failedWith("'remark' has only one value", "-c");
  }
}
