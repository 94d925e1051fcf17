package weka.filters.supervised.instance;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.coresets.Objective;
import org.coresets.catalog.ObjectiveType;
import org.coresets.encoding.Encoding;
import org.coresets.regression.RegressionMethod;
import org.coresets.regression.RegressionObjective;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.linear.LinearOptions;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.References;
import org.coresets.weka.internal.scheme.SupervisedCoreset;
import org.coresets.weka.internal.stream.SchemeObjective;
import org.jspecify.annotations.NullMarked;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Range;
import weka.filters.SupervisedFilter;

/**
 * Replaces the data by a small weighted subset of its rows with the same least-squares fit, or by a
 * grown subset for trees and forests.
 */
@NullMarked
public final class RegressionCoreset extends SupervisedCoreset implements SupervisedFilter {
  private static final long serialVersionUID = 1L;

  private static final String RANGE =
      "|((first|last|[1-9]\\d*)(-(first|last|[1-9]\\d*))?(,(?!$)|$))+";

  private static final Setting<String> TARGETS =
      Setting.text(
              "targets",
              "<range>",
              "Numeric attributes that will be predicted too, such as 3,5-7. They then predict nothing.")
          .where(text -> text.matches(RANGE), "a range such as 3,5-7");

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "Keeps a small weighted subset of the rows (a coreset) on which least squares or ridge"
            + " regression finds nearly what it would find on all rows. Run LinearRegression on it with"
            + " -S 1 -C, as it does not honour weights otherwise. Rows without a class are left out."
            + " Later batches pass through unchanged."
            + NOT_FOR_TREES,
        this);
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.disableAllClasses();
    capabilities.disable(Capability.NO_CLASS);
    capabilities.enable(Capability.NUMERIC_CLASS);
    capabilities.enable(Capability.DATE_CLASS);
    capabilities.enable(Capability.MISSING_CLASS_VALUES);
    return capabilities;
  }

  @Override
  protected List<Setting<?>> summaryOptions() {
    return List.of(LinearOptions.REGRESSION_METHOD, TARGETS);
  }

  @Override
  protected SchemeObjective schemeObjective() {
    return SchemeObjective.of(ObjectiveType.LEAST_SQUARES, 0, false, this::objective);
  }

  private Objective objective(Features features) {
    Set<Integer> targets = targetColumns(features.header());
    Encoding encoding = features.encoding();
    return RegressionObjective.create()
        .withMethod(getMethod())
        .withExtraTargets(
            IntStream.range(0, encoding.features())
                .filter(f -> targets.contains(encoding.columnOf(f)))
                .toArray());
  }

  private Set<Integer> targetColumns(Instances header) {
    String extraTargets = getExtraTargets();
    // Weka's ranges take a number beyond the end for the last attribute.
    for (String number : extraTargets.split("\\D+", -1)) {
      TARGETS.require(
          number.isEmpty() || Double.parseDouble(number) <= header.numAttributes(),
          "among the " + header.numAttributes() + " attributes",
          extraTargets);
    }
    Range range = new Range(extraTargets);
    range.setUpper(header.numAttributes() - 1);
    Set<Integer> columns = new HashSet<>();
    for (int column : range.getSelection()) {
      Attribute attribute = header.attribute(column);
      TARGETS.require(attribute.isNumeric(), "numeric attributes", "'" + attribute.name() + "'");
      columns.add(column);
    }
    return columns;
  }

  /** Returns how rows are chosen. */
  @OptionMetadata(displayName = "method", description = "How rows are chosen", displayOrder = 50)
  public RegressionMethod getMethod() {
    return settings().get(LinearOptions.REGRESSION_METHOD);
  }

  /** Sets how rows are chosen. */
  public void setMethod(RegressionMethod method) {
    settings().set(LinearOptions.REGRESSION_METHOD, method);
  }

  /** The tool tip in the GUI. */
  public String methodTipText() {
    return LinearOptions.REGRESSION_METHOD.help();
  }

  /** Returns the range of attributes that are predicted beside the class. */
  @OptionMetadata(
      displayName = "extraTargets",
      description = "Numeric attributes that will be predicted too, such as 3,5-7",
      displayOrder = 11)
  public String getExtraTargets() {
    return settings().get(TARGETS);
  }

  /** Sets the range of attributes that are predicted beside the class. */
  public void setExtraTargets(String extraTargets) {
    settings().set(TARGETS, extraTargets);
  }

  /** The tool tip in the GUI. */
  public String extraTargetsTipText() {
    return TARGETS.help();
  }

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new RegressionCoreset(), arguments);
  }
}
