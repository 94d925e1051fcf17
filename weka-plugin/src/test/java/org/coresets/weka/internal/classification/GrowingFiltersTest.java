package org.coresets.weka.internal.classification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.coresets.io.internal.read.GrownRows;
import org.coresets.io.internal.read.StreamedFiles;
import org.coresets.io.internal.table.ReadOptions;
import org.coresets.run.Run;
import org.coresets.subset.SubsetGrower;
import org.coresets.subset.SubsetKind;
import org.coresets.weka.internal.io.InstanceFiles;
import org.coresets.weka.internal.io.InstanceTables;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.scheme.FileSummary;
import org.coresets.weka.internal.scheme.Subsets;
import org.coresets.weka.internal.scheme.SupervisedCoreset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.trees.J48;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.supervised.instance.ClassificationCoreset;
import weka.filters.supervised.instance.RegressionCoreset;

class GrowingFiltersTest {
  private static final Instances DATA = Board.of(20_000, 1);

  private static Instances filtered(SupervisedCoreset filter, String options, Instances data)
      throws Exception {
    filter.setOptions(Utils.splitOptions(options));
    filter.setInputFormat(data);
    return Filter.useFilter(data, filter);
  }

  private static List<String> lines(Instances rows) {
    return rows.stream().map(Object::toString).toList();
  }

  @Test
  void grownRowsAreUnweightedAndServeATree() throws Exception {
    ClassificationCoreset filter = new ClassificationCoreset();
    Instances kept = filtered(filter, "-grow -size 800", DATA);

    assertThat(kept).hasSize(800).allMatch(row -> row.weight() == 1);
    assertThat(new HashSet<>(lines(DATA))).containsAll(lines(kept));
    assertThat(Subsets.grownBy(filter).orElseThrow().chosen().kind()).isEqualTo(SubsetKind.GROWN);
    assertThat(Board.test(Board.trained(new J48(), kept)).errorRate())
        .isLessThan(
            0.7 * Board.test(Board.trained(new J48(), new Instances(DATA, 0, 800))).errorRate());
    assertThat(Filter.useFilter(Board.of(900, 2), filter)).hasSize(900);
  }

  @Test
  void passesOverAFileFindTheRowsThatMemoryDoes(@TempDir Path folder) throws Exception {
    // The class of one row is missing, and a late text proves the guess for a column wrong.
    List<String> text = new ArrayList<>(List.of("code,x,y,height"));
    for (int i = 0; i < DATA.size(); i++) {
      double x = DATA.get(i).value(0);
      double y = DATA.get(i).value(1);
      String code = i == 19_000 ? "none" : "" + i % 3;
      text.add(code + "," + x + "," + y + "," + (i == 5 ? "" : Math.exp(-30 * x * y)));
    }
    List<String> files = List.of(Files.write(folder.resolve("hill.csv"), text).toString());
    ReadOptions options = ReadOptions.DETECT.needingClass();
    RegressionCoreset filter = new RegressionCoreset();
    filter.setOptions(Utils.splitOptions("-grow -size 300"));
    Instances inMemory = FileSummary.of(filter, files, options, (stage, share) -> {}).rows();

    try (StreamedFiles input = InstanceFiles.stream(files, options, (stage, share) -> {})) {
      GrownRows grown =
          input.grow(
              schema ->
                  SubsetGrower.forNumbers(Columns.predictors(InstanceTables.header(schema)))
                      .withSize(300),
              Run.seeded(1));
      assertThat(lines(InstanceTables.instances(grown.table())))
          .hasSize(300)
          .isEqualTo(lines(inMemory));
      assertThat(grown.fit().chosen().kind()).isNotEqualTo(SubsetKind.UNIFORM);
      assertThat(input.rows()).isEqualTo(20_000);
      assertThat(input.notes()).contains("Rows without a class, skipped: 1");
    }
  }

  @Test
  void meanOneScalesTheWeightsAndKeepsTheRows() throws Exception {
    Instances usual = filtered(new ClassificationCoreset(), "-size 500", DATA);
    Instances scaled = filtered(new ClassificationCoreset(), "-size 500 -mean-one", DATA);

    assertThat(scaled.sumOfWeights()).isCloseTo(usual.size(), within(1e-6));
    for (int i = 0; i < usual.size(); i++) {
      assertThat(scaled.get(i).value(0)).isEqualTo(usual.get(i).value(0));
      assertThat(scaled.get(i).weight() * DATA.size() / usual.size())
          .isCloseTo(usual.get(i).weight(), within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-epsilon 0.1", "-objective hinge"})
  void optionsOfTheWeightedSummaryAreRefusedWithGrow(String option) {
    assertThatThrownBy(() -> filtered(new ClassificationCoreset(), "-grow " + option, DATA))
        .hasMessageContaining(option.split(" ", -1)[0] + " must be left out with -grow");
  }

  @Test
  void aToleranceIsRefusedWithoutGrow() {
    assertThatThrownBy(() -> filtered(new ClassificationCoreset(), "-tolerance 0.1", DATA))
        .hasMessageContaining("-tolerance must be given only with -grow");
  }
}
