package org.coresets.weka.internal.rows;

import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import org.coresets.encoding.ColumnKind;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.ProtectedProperties;

/** What part each attribute takes in the geometry. */
public final class Columns {
  /** The key in an attribute's metadata that keeps it out of every objective. */
  private static final String IGNORED = "org.coresets.ignored";

  private Columns() {}

  /** The attribute with a mark, so that it only travels with its rows. Texts need none. */
  public static Attribute ignored(Attribute attribute) {
    Properties mark = new Properties();
    mark.setProperty(IGNORED, "true");
    ProtectedProperties metadata = new ProtectedProperties(mark);
    return switch (attribute.type()) {
      case Attribute.NUMERIC -> new Attribute(attribute.name(), metadata);
      case Attribute.DATE -> new Attribute(attribute.name(), attribute.getDateFormat(), metadata);
      case Attribute.NOMINAL ->
          new Attribute(
              attribute.name(),
              IntStream.range(0, attribute.numValues()).mapToObj(attribute::value).toList(),
              metadata);
      default -> attribute;
    };
  }

  public static boolean isIgnored(Attribute attribute) {
    return attribute.getMetadata() != null && attribute.getMetadata().getProperty(IGNORED) != null;
  }

  /** Numbers, dates and nominal values take part, the class too. Texts and relations do not. */
  public static List<ColumnKind> all(Instances header) {
    return kinds(header, -1);
  }

  /** The same without the class. */
  public static List<ColumnKind> predictors(Instances header) {
    return kinds(header, header.classIndex());
  }

  private static List<ColumnKind> kinds(Instances header, int leftOut) {
    return IntStream.range(0, header.numAttributes())
        .mapToObj(c -> c == leftOut ? ColumnKind.IGNORED : kind(header.attribute(c)))
        .toList();
  }

  private static ColumnKind kind(Attribute attribute) {
    if (isIgnored(attribute)) {
      return ColumnKind.IGNORED;
    } else if (attribute.isNumeric()) {
      return ColumnKind.NUMERIC;
    }
    return attribute.isNominal() ? ColumnKind.NOMINAL : ColumnKind.IGNORED;
  }

  /** Returns the kinds if a column takes part. */
  public static List<ColumnKind> requireSome(List<ColumnKind> kinds) {
    if (kinds.stream().allMatch(kind -> kind == ColumnKind.IGNORED)) {
      throw new IllegalArgumentException("The data has no numeric, date or nominal attribute");
    }
    return kinds;
  }

  /**
   * The columns that a divergence between amounts applies to: the numeric ones, but for those that
   * are missing in every row. A header alone shows no such column.
   */
  public static List<ColumnKind> amounts(Instances data) {
    List<ColumnKind> kinds =
        IntStream.range(0, data.numAttributes())
            .mapToObj(c -> hasAmounts(data, c) ? ColumnKind.NUMERIC : ColumnKind.IGNORED)
            .toList();
    if (!kinds.contains(ColumnKind.NUMERIC)) {
      throw new IllegalArgumentException("This objective needs a numeric attribute with values");
    }
    return kinds;
  }

  private static boolean hasAmounts(Instances data, int column) {
    return kind(data.attribute(column)) == ColumnKind.NUMERIC
        && (data.isEmpty()
            || data.stream().anyMatch(row -> row.weight() != 0 && !row.isMissing(column)));
  }
}
