package weka.filters.supervised.instance;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.coresets.Objective;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Encoding;
import org.coresets.encoding.Scaling;
import org.coresets.regression.RegressionMethod;
import org.coresets.regression.RegressionObjective;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.linear.LinearOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.rows.Columns;
import org.coresets.weka.internal.rows.Features;
import org.coresets.weka.internal.scheme.CoresetFilter;
import org.jspecify.annotations.NullMarked;
import weka.core.Attribute;
import weka.core.Capabilities;
import weka.core.Capabilities.Capability;
import weka.core.Instances;
import weka.core.Range;
import weka.filters.SupervisedFilter;

/** Replaces the data by a small weighted subset of its rows with the same least-squares fit. */
@NullMarked
public class RegressionCoreset extends CoresetFilter implements SupervisedFilter {
  private static final long serialVersionUID = 1L;

  private RegressionMethod method = RegressionMethod.CALIBRATED;
  private String extraTargets = "";

  /** The description in the GUI. */
  public String globalInfo() {
    return "Keeps a small weighted subset of the rows (a coreset) on which least squares or ridge"
        + " regression finds nearly what it would find on all rows. Run LinearRegression on it with"
        + " -S 1 -C, as it does not honour weights otherwise. Rows without a class are left out."
        + " Later batches pass through unchanged.\n\nFor more information see:\n\n"
        + getTechnicalInformation();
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
  protected void declareOptions(OptionTable table) {
    LinearOptions.regressionMethod(table, this::getMethod, this::setMethod);
    table.text(
        "targets",
        "<range>",
        "Numeric attributes that will be predicted too, such as 3,5-7. They then predict nothing.",
        this::getExtraTargets,
        this::setExtraTargets);
    super.declareOptions(table);
  }

  @Override
  protected List<ColumnKind> columnKinds(Instances header) {
    return Columns.predictors(header);
  }

  @Override
  protected Scaling scaling() {
    return Scaling.RANGE;
  }

  @Override
  protected Objective objective(Features features) {
    Set<Integer> targets = targetColumns(features.header());
    Encoding encoding = features.encoding();
    return RegressionObjective.create()
        .withMethod(method)
        .withExtraTargets(
            IntStream.range(0, encoding.features())
                .filter(f -> targets.contains(encoding.columnOf(f)))
                .toArray());
  }

  private Set<Integer> targetColumns(Instances header) {
    // Weka's ranges take a number beyond the end for the last attribute.
    for (String number : extraTargets.split("\\D+", -1)) {
      OptionTable.require(
          number.isEmpty() || Double.parseDouble(number) <= header.numAttributes(),
          "targets",
          "among the " + header.numAttributes() + " attributes",
          extraTargets);
    }
    Range range = range(extraTargets);
    range.setUpper(header.numAttributes() - 1);
    Set<Integer> columns = new HashSet<>();
    for (int column : range.getSelection()) {
      Attribute attribute = header.attribute(column);
      OptionTable.require(
          attribute.isNumeric(), "targets", "numeric attributes", "'" + attribute.name() + "'");
      columns.add(column);
    }
    return columns;
  }

  private static Range range(String text) {
    OptionTable.require(
        text.matches("|((first|last|[1-9]\\d*)(-(first|last|[1-9]\\d*))?(,(?!$)|$))+"),
        "targets",
        "a range such as 3,5-7",
        text);
    return new Range(text);
  }

  /** Returns how rows are chosen. */
  public RegressionMethod getMethod() {
    return method;
  }

  /** Sets how rows are chosen. */
  public void setMethod(RegressionMethod method) {
    this.method = Objects.requireNonNull(method);
  }

  /** The tool tip in the GUI. */
  public String methodTipText() {
    return help("method");
  }

  /** Returns the range of attributes that are predicted beside the class. */
  public String getExtraTargets() {
    return extraTargets;
  }

  /** Sets the range of attributes that are predicted beside the class. */
  public void setExtraTargets(String extraTargets) {
    range(extraTargets);
    this.extraTargets = extraTargets;
  }

  /** The tool tip in the GUI. */
  public String extraTargetsTipText() {
    return help("targets");
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new RegressionCoreset(), arguments);
  }
}
