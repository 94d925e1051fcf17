package org.coresets.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coresets.catalog.ObjectiveType.Target;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.ImmutableDataset;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.MutableDataset;
import org.tribuo.VariableInfo;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.dataset.DatasetView;
import org.tribuo.hash.ModHashCodeHasher;
import org.tribuo.impl.ArrayExample;
import org.tribuo.impl.BinaryFeaturesExample;
import org.tribuo.impl.ListExample;
import org.tribuo.math.la.SparseVector;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

class DatasetRowsTest {
  private static Dataset<Label> scattered(double density) {
    Random random = new Random(5);
    return Data.of(
        new LabelFactory(),
        60,
        i -> {
          Example<Label> example =
              switch (i % 3) {
                case 0 -> new ArrayExample<>(new Label("a"));
                case 1 -> new ListExample<>(new Label("b"));
                default -> new BinaryFeaturesExample<>(new Label("c"));
              };
          for (int j = 0; j < 30; j++) {
            if (j == i % 30 || random.nextDouble() < density) {
              example.add(new Feature("f" + j, i % 3 == 2 ? 1 : random.nextInt(-9, 9)));
            }
          }
          return example;
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.7, 1})
  void rowsAreTribuosOwnVectors(double density) {
    Dataset<Label> data = scattered(density);
    int[] some = {59, 3, 3, 17};
    List<VariableInfo> fewer =
        List.of(data.getFeatureMap().get("f3"), data.getFeatureMap().get("f7"));
    for (Dataset<Label> form :
        List.of(
            data,
            new DatasetView<>(data, some, "some"),
            new DatasetView<>(
                data, some, new ImmutableFeatureMap(fewer), data.getOutputIDInfo(), ""),
            ImmutableDataset.hashFeatureMap(data, new ModHashCodeHasher(20, "a long salt")))) {
      Rows rows = new DatasetRows<>(form, Target.CLASS);
      Row row = new Row();
      assertThat(rows.size()).isEqualTo(form.size());
      for (int i = 0; i < rows.size(); i++) {
        Example<Label> example = form.getExample(i);
        rows.read(i, row);
        assertThat(row.toArray(rows.columns()))
            .containsExactly(
                SparseVector.createSparseVector(example, form.getFeatureIDMap(), false).toArray());
        assertThat(IntStream.range(0, row.count()).map(row::column).toArray())
            .isSorted()
            .doesNotHaveDuplicates();
        assertThat(rows.label(i)).isEqualTo(form.getOutputIDInfo().getID(example.getOutput()));
      }
    }
  }

  @Test
  void aRegressorsValueIsTheLabel() {
    Dataset<Regressor> data = Data.linear(5);
    assertThat(new DatasetRows<>(data, Target.NUMBER).label(4))
        .isEqualTo(data.getExample(4).getOutput().getValues()[0]);
  }

  @Test
  void anOutputThatDoesNotSuitTheObjectiveIsNamed() {
    MutableDataset<Label> labels = Data.labelled(5);
    labels.add(Data.example(LabelFactory.UNKNOWN_LABEL, 1, 1));
    MutableDataset<Regressor> missing = Data.linear(5);
    missing.add(Data.example(new Regressor("y", Double.NaN), 1, 1));
    Regressor pair = new Regressor(new String[] {"y", "z"}, new double[2]);
    Dataset<Regressor> wide = Data.of(new RegressionFactory(), 1, i -> Data.example(pair, 1, 1));

    assertRefused(labels, Target.CLASS, "example 5", "a known label");
    assertRefused(labels, Target.NUMBER, "example 0", "a Regressor");
    assertRefused(missing, Target.CLASS, "example 0", "needs a Label");
    assertRefused(missing, Target.NUMBER, "example 5", "a finite number");
    assertRefused(wide, Target.NUMBER, "example 0", "one dimension");
  }

  private static void assertRefused(Dataset<?> data, Target target, String... words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new DatasetRows<>(data, target))
        .withMessageContainingAll(words);
  }
}
