package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coresets.catalog.ObjectiveType.Target;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Output;
import org.tribuo.classification.Label;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.regression.Regressor;

/** A view of a data set as rows. An absent feature is 0. Shuffling the data set changes nothing. */
final class DatasetRows<T extends Output<T>> implements Rows {
  private final Dataset<T> dataset;
  private final List<Example<T>> examples;
  private final ImmutableFeatureMap features;
  private final ImmutableOutputInfo<T> outputs;
  private final FeatureColumns columns;
  private final boolean sparse;
  private final double @Nullable [] labels;

  DatasetRows(Dataset<T> dataset, Target target) {
    this.dataset = dataset;
    examples = dataset.getData();
    if (examples.isEmpty()) {
      throw new IllegalArgumentException("The data set has no examples");
    }
    features = dataset.getFeatureIDMap();
    outputs = dataset.getOutputIDInfo();
    columns = new FeatureColumns(features);
    long entries = 0;
    for (Example<T> example : examples) {
      entries += example.size();
    }
    sparse = columns.isSparse(entries, examples.size());
    labels = target == Target.NONE ? null : readLabels(target);
  }

  private double[] readLabels(Target target) {
    double[] read = new double[examples.size()];
    Arrays.setAll(read, row -> target == Target.CLASS ? classOf(row) : numberOf(row));
    return read;
  }

  private double classOf(int row) {
    T output = examples.get(row).getOutput();
    if (!(output instanceof Label)) {
      throw badOutput(row, "a Label");
    }
    int id = outputs.getID(output);
    if (id < 0 && weight(row) != 0) {
      throw badOutput(row, "a known label");
    }
    return id;
  }

  private double numberOf(int row) {
    if (!(examples.get(row).getOutput() instanceof Regressor target) || target.size() != 1) {
      throw badOutput(row, "a Regressor of one dimension");
    }
    double value = target.getValues()[0];
    if (!Double.isFinite(value) && weight(row) != 0) {
      throw badOutput(row, "a finite number");
    }
    return value;
  }

  private IllegalArgumentException badOutput(int row, String needed) {
    T output = examples.get(row).getOutput();
    return new IllegalArgumentException(
        "The output of %s is the %s '%s', but the objective needs %s"
            .formatted(describeRow(row), output.getClass().getSimpleName(), output, needed));
  }

  Dataset<T> dataset() {
    return dataset;
  }

  ImmutableFeatureMap features() {
    return features;
  }

  ImmutableOutputInfo<T> outputs() {
    return outputs;
  }

  /** The provenance of a model that stands for this whole data set. */
  ModelProvenance provenance(
      Class<?> model, TrainerProvenance trainer, Map<String, Provenance> instance) {
    OffsetDateTime now = OffsetDateTime.now(ZoneId.systemDefault());
    return new ModelProvenance(model.getName(), now, dataset.getProvenance(), trainer, instance);
  }

  Example<T> example(int row) {
    return examples.get(row);
  }

  @Override
  public int size() {
    return examples.size();
  }

  @Override
  public int columns() {
    return columns.count();
  }

  @Override
  public boolean isSparse() {
    return sparse;
  }

  @Override
  public void read(int row, Row into) {
    columns.read(examples.get(row), sparse, into);
  }

  @Override
  public double weight(int row) {
    return examples.get(row).getWeight();
  }

  @Override
  public double label(int row) {
    return labels == null ? Double.NaN : labels[row];
  }

  @Override
  public String describeRow(int row) {
    Optional<Object> name = examples.get(row).getMetadataValue(Example.NAME);
    return "example " + row + name.map(value -> " ('" + value + "')").orElse("");
  }

  @Override
  public String describeColumn(int column) {
    return columns.describe(column);
  }
}
