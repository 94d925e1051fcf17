package org.coresets.weka.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.rows.EncodedData;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.FilterScheme;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.filters.UnsupervisedFilter;

/**
 * A filter that learns components from its first batch, and gives every row its coordinates in
 * them. Attributes that take no part, such as the class and texts, follow the coordinates
 * unchanged.
 */
public abstract class ComponentFilter extends FilterScheme implements UnsupervisedFilter {
  private static final long serialVersionUID = 1L;

  private static final Setting<Integer> NAME_TERMS =
      Setting.count(
          "A", 5, 0, "The most terms of a component to show in its name; 0 gives short names.");

  private @Nullable Features features;
  private int[] carried = new int[0];

  /** The part that each attribute takes in the geometry. */
  protected abstract List<ColumnKind> columnKinds(Instances header);

  /** How the columns are scaled. */
  protected abstract Scaling scaling();

  /** What the new attributes' names start with. */
  protected abstract String prefix();

  /** Learns from the points, and returns the components. */
  protected abstract double[][] fit(Rows points, Run run);

  /** A point's coordinate for each component. */
  protected abstract double[] coordinates(Row point);

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(NAME_TERMS);
    super.declareOptions(table);
  }

  @Override
  public boolean setInputFormat(Instances format) throws Exception {
    super.setInputFormat(format);
    features = null;
    return false;
  }

  @Override
  public boolean input(Instance instance) {
    startInput();
    if (features == null) {
      bufferInput(instance);
      return false;
    }
    convert(features, instance);
    return true;
  }

  @Override
  public boolean batchFinished() throws Exception {
    requireFormat();
    if (features == null) {
      execute(run -> learn(getInputFormat(), run));
    }
    return super.batchFinished();
  }

  private void learn(Instances data, Run run) {
    List<ColumnKind> kinds = columnKinds(data);
    EncodedData encoded = EncodedData.of(data, kinds, scaling(), run);
    Features fitted = encoded.features();
    double[][] components = fit(encoded.points(), run);
    carried =
        IntStream.range(0, kinds.size()).filter(c -> kinds.get(c) == ColumnKind.IGNORED).toArray();
    setOutputFormat(format(data, fitted, components));
    for (Instance instance : data) {
      run.stopIfInterrupted();
      convert(fitted, instance);
    }
    features = fitted;
  }

  private Instances format(Instances data, Features fitted, double[][] components) {
    int nameTerms = getMaximumAttributeNames();
    ArrayList<Attribute> attributes = new ArrayList<>();
    // Data that does not vary has no component, and gets one column of zeros.
    for (int a = 0; a < Math.max(1, components.length); a++) {
      StringBuilder name = new StringBuilder(prefix()).append(a + 1);
      if (nameTerms > 0 && a < components.length) {
        name.append('=').append(Formula.of(fitted, components[a], nameTerms));
      }
      while (Arrays.stream(carried).anyMatch(c -> data.attribute(c).name().contentEquals(name))) {
        name.append('_');
      }
      attributes.add(new Attribute(name.toString()));
    }
    int first = attributes.size();
    Arrays.stream(carried).forEach(c -> attributes.add((Attribute) data.attribute(c).copy()));
    Instances format = new Instances(data.relationName(), attributes, 0);
    format.setClassIndex(
        data.classIndex() < 0 ? -1 : first + Arrays.binarySearch(carried, data.classIndex()));
    return format;
  }

  private void convert(Features fitted, Instance instance) {
    Instances format = outputFormatPeek();
    double[] cells = Arrays.copyOf(coordinates(fitted.of(instance)), format.numAttributes());
    for (int i = 0; i < carried.length; i++) {
      cells[cells.length - carried.length + i] = instance.value(carried[i]);
    }
    Instance converted = new DenseInstance(instance.weight(), cells);
    copyValues(converted, false, instance.dataset(), format);
    push(converted, false);
  }

  /** Returns the most terms in a new attribute's name. */
  @OptionMetadata(
      displayName = "maximumAttributeNames",
      description = "The most terms of a component to show in its name; 0 gives short names",
      displayOrder = 33)
  public int getMaximumAttributeNames() {
    return settings().get(NAME_TERMS);
  }

  /** Sets the most terms in a new attribute's name. */
  public void setMaximumAttributeNames(int terms) {
    settings().set(NAME_TERMS, terms);
  }

  /** The tool tip in the GUI. */
  public String maximumAttributeNamesTipText() {
    return NAME_TERMS.help();
  }
}
