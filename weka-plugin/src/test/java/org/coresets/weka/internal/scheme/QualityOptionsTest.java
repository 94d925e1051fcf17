package org.coresets.weka.internal.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.coresets.weka.Printed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.CoresetKMeans;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.instance.ClusteringCoreset;

class QualityOptionsTest {
  private static final int ROWS = 20_000;
  private static final Instances DATA = noise();

  private static Instances noise() {
    Instances data =
        new Instances("noise", new ArrayList<>(List.of(new Attribute("x"), new Attribute("y"))), 0);
    Random random = new Random(1);
    for (int i = 0; i < ROWS; i++) {
      data.add(new DenseInstance(1, new double[] {random.nextGaussian(), random.nextGaussian()}));
    }
    return data;
  }

  private static CoresetKMeans trained(String options) throws Exception {
    CoresetKMeans clusterer = new CoresetKMeans();
    clusterer.setOptions(Utils.splitOptions(options));
    clusterer.buildClusterer(DATA);
    return clusterer;
  }

  @Test
  void theDefaultModelPrintsAReportThatASavedCopyKeeps() throws Exception {
    CoresetKMeans clusterer = trained("-N 3 -size 300");
    String text = clusterer.toString();
    assertTrue(text.contains("Cost error: worst "), text);
    assertTrue(text.replace('\n', ' ').contains("a second sample of 8192 rows, not a proof"), text);
    assertEquals(
        Printed.withoutTypicalRows(clusterer), AbstractClusterer.makeCopy(clusterer).toString());
    assertEquals(300, clusterer.getMeasure("measureRowsKept"));
    assertTrue(clusterer.getMeasure("measureworsterror") > 0);
    assertTrue(Double.isNaN(clusterer.getMeasure("measureEpsilonMet")));
    assertThrows(IllegalArgumentException.class, () -> clusterer.getMeasure("measureLuck"));
  }

  @Test
  void theReportChangesNothingInTheModel() throws Exception {
    CoresetKMeans silent = trained("-N 3 -size 300 -report none");
    CoresetKMeans exact = trained("-N 3 -size 300 -report full");
    assertEquals(silent.getSquaredError(), exact.getSquaredError());
    assertEquals(ROWS, exact.qualityReport().orElseThrow().rowsMeasured());
    assertFalse(silent.toString().contains("Cost error"));
    assertTrue(Double.isNaN(silent.getMeasure("measureWorstError")));
  }

  @Test
  void everyMeasureHasAValueUnderAnEpsilon() throws Exception {
    CoresetKMeans clusterer = trained("-N 3 -epsilon 0.05");
    for (String name : Collections.list(clusterer.enumerateMeasures())) {
      assertTrue(clusterer.getMeasure(name) > 0, name);
    }
    assertTrue(clusterer.getMeasure("measureWorstError") <= 0.05);
    assertEquals(0, trained("-N 3 -epsilon 0.0001 -size 50").getMeasure("measureEpsilonMet"));
  }

  @Test
  void aFilterKeepsAsManyRowsAsItsEpsilonNeeds() throws Exception {
    ClusteringCoreset filter = new ClusteringCoreset();
    filter.setOptions(Utils.splitOptions("-N 3 -epsilon 0.05"));
    filter.setInputFormat(DATA);
    Instances summary = Filter.useFilter(DATA, filter);
    assertEquals(filter.qualityReport().orElseThrow().size(), summary.size());
    assertTrue(summary.size() < ROWS / 10);
    assertEquals(ROWS, summary.sumOfWeights(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-0.1", "1", "5", "NaN"})
  void refusesAnEpsilonThatIsNoShare(String epsilon) {
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> trained("-epsilon " + epsilon));
    assertTrue(String.valueOf(e.getMessage()).startsWith("Option -epsilon must be at least 0"));
  }
}
