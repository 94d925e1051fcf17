package org.coresets.io.internal.csv;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.coresets.io.internal.table.Amount;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.Field.Basis;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.io.internal.table.NumberStyle.Mark;
import org.coresets.io.internal.table.NumberStyle.Shape;
import org.coresets.stream.Column;
import org.jspecify.annotations.Nullable;

/** What the first cells of a column suggest about its type, its decimal mark and its unit. */
public final class ColumnProfile {
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}|\\d{1,2}[ -]\\p{L}{3,9}[ -]\\d{2,4})([T ]\\d.*)?");

  /** Whole numbers of more digits than this lose their last ones as doubles. */
  private static final int EXACT_DIGITS = 16;

  /** Shorter numbers under a name like week_number are likely to count something. */
  private static final int LABEL_DIGITS = 4;

  private static final int MANY_VALUES = 100;
  private static final int FEW_VALUES = 20;
  private static final int FEW_ROWS = 8;

  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private final Set<String> distinctWords = new LinkedHashSet<>();
  private final Set<String> units = new HashSet<>();
  private final Map<Shape, Integer> shapes = new EnumMap<>(Shape.class);
  private int filled;
  private int amounts;
  private int wholeWithPoint;
  private int labelLike;
  private int zeroLed;
  private int overLong;

  public void add(String cell) {
    if (NumberStyle.isMissing(cell)) {
      return;
    }
    filled++;
    counts.merge(cell, 1, Integer::sum);
    Shape shape = NumberStyle.shape(cell);
    // Once there are many other words, no unit can save the column.
    Amount amount =
        shape == Shape.WORD && count(Shape.WORD) <= FEW_VALUES + amounts ? Amount.of(cell) : null;
    if (amount != null) {
      amounts++;
      units.add(amount.unit());
      shape = NumberStyle.shape(amount.number());
    } else if (shape == Shape.WORD) {
      distinctWords.add(cell);
    } else if (shape == Shape.WHOLE
        && cell.length() >= LABEL_DIGITS
        && Character.isDigit(cell.charAt(0))) {
      labelLike++;
      zeroLed += cell.startsWith("0") && isDigits(cell) ? 1 : 0;
      overLong += cell.length() > EXACT_DIGITS && isDigits(cell) ? 1 : 0;
    } else if (cell.endsWith(".0")) {
      wholeWithPoint++;
      labelLike += cell.length() >= LABEL_DIGITS + 2 ? 1 : 0;
    }
    shapes.merge(shape, 1, Integer::sum);
  }

  private static boolean isDigits(String cell) {
    return cell.chars().allMatch(Character::isDigit);
  }

  private int count(Shape shape) {
    return shapes.getOrDefault(shape, 0);
  }

  /**
   * Guesses the type. A column of numbers with a stray word stays numeric, so that the word is
   * reported with its line.
   *
   * @param unnamedFirst whether this is a first column under an empty header cell, where data
   *     frames write their row names
   */
  public Field guess(String name, boolean unnamedFirst) {
    int words = count(Shape.WORD);
    // A few codes look like amounts by chance, as 85049g does.
    boolean whole =
        (amounts == 0 || 2 * amounts < filled)
            && count(Shape.WHOLE) + wholeWithPoint + words == filled;
    String label = whole ? whyLabels(new ColumnNames(name), unnamedFirst) : null;
    if (label != null) {
      return Field.guessed(name, Column.Type.TEXT, label);
    } else if (filled == 0) {
      return Field.of(name, Column.Type.NUMBER, Basis.UNSEEN, "");
    }
    boolean code = count(Shape.WHOLE) == filled && (zeroLed > 0 || overLong == filled);
    if (hasOnlyStrayWords() && !code && !hasSeveralUnits()) {
      return Field.of(name, Column.Type.NUMBER, whole ? Basis.WHOLE_NUMBERS : Basis.GUESSED, "");
    } else if (mostWordsAreDates()) {
      return Field.guessed(name, Column.Type.TEXT, "dates");
    } else if (hasSeveralUnits()
        && (hasManyValues() || isAllDifferent() || counts.size() > FEW_VALUES)) {
      return Field.guessed(name, Column.Type.TEXT, "numbers in several units; convert them first");
    }
    return hasManyValues()
        ? Field.guessed(name, Column.Type.TEXT, "many different values")
        : Field.guessed(name, Column.Type.CATEGORY, "");
  }

  /** Why whole numbers and words label things and measure nothing; null if they may measure. */
  private @Nullable String whyLabels(ColumnNames name, boolean unnamedFirst) {
    int words = count(Shape.WORD);
    boolean numbersRows =
        isAllDifferent()
            && (((unnamedFirst || name.mayCountRows()) && (words > 0 || filled > FEW_VALUES))
                || ((unnamedFirst || name.mayCountRows() || name.endsLikeId()) && isDenseRun()));
    if (name.isId() || numbersRows) {
      return "an id";
    }
    boolean labels =
        name.isAddressOrArticle()
            ? words < filled || filled == 0
            : name.mayLabel() && 2 * labelLike > filled;
    return labels || (2 * words <= filled && distinctWords.stream().anyMatch(NumberStyle::isCode))
        ? "codes"
        : null;
  }

  private boolean hasOnlyStrayWords() {
    int words = count(Shape.WORD);
    int numbers = filled - words;
    return (words <= numbers && words <= Math.max(2, filled / 10))
        || (distinctWords.size() <= 2 && counts.size() > FEW_VALUES)
        || (words < numbers && count(Shape.POINT) + count(Shape.COMMA) > 0);
  }

  private boolean hasSeveralUnits() {
    return units.size() > 1 && 2 * amounts > filled;
  }

  private boolean isAllDifferent() {
    return counts.size() == filled && filled > 1;
  }

  /** The share of values seen only once estimates how often a later row will bring a new one. */
  private boolean hasManyValues() {
    return counts.size() > Math.min(Limits.GUESSED_LABELS, Math.max(FEW_VALUES, filled / 2))
        || (isAllDifferent() && filled >= FEW_ROWS)
        || (counts.size() > MANY_VALUES && Collections.frequency(counts.values(), 1) > filled / 20);
  }

  /** Whether the whole numbers lie about as close together as row numbers do. */
  private boolean isDenseRun() {
    if (!counts.keySet().stream().allMatch(cell -> cell.matches("\\d{1,15}(\\.0)?"))) {
      return false;
    }
    DoubleSummaryStatistics run =
        counts.keySet().stream().mapToDouble(Double::parseDouble).summaryStatistics();
    return run.getMax() - run.getMin() < 2.0 * filled;
  }

  private boolean mostWordsAreDates() {
    List<String> some = distinctWords.stream().limit(FEW_VALUES).toList();
    return 2 * some.stream().filter(word -> DATE.matcher(word).matches()).count() > some.size();
  }

  int points() {
    return count(Shape.POINT);
  }

  int commas() {
    return count(Shape.COMMA);
  }

  /** The style of a column that stands alone. */
  public NumberStyle style() {
    return style(0, 0, ',');
  }

  /** The column's own cells decide, and failing them those of the file's other numbers. */
  NumberStyle style(long filePoints, long fileCommas, char separator) {
    boolean own = points() + commas() > 0;
    long points = own ? points() : filePoints;
    long commas = own ? commas() : fileCommas;
    // Cells such as 1.200 beside 950 look like counts, and without such a neighbour like decimals.
    boolean unsurePoints = count(Shape.POINT_OR_THOUSANDS) > 0;
    boolean likeCounts = count(Shape.WHOLE) > 0;
    if (commas > points) {
      return style(points == 0 && (own || likeCounts) ? Mark.SURE_COMMA : Mark.COMMA);
    } else if (points > 0) {
      return style(
          commas == 0 && (own || likeCounts || separator == ',') ? Mark.SURE_POINT : Mark.POINT);
    } else if (separator == ';' || (separator != ',' && likeCounts)) {
      return style(Mark.UNSURE);
    }
    return style(unsurePoints ? Mark.POINT : Mark.UNKNOWN);
  }

  /** With the unit that most cells carry, if they have but one. */
  NumberStyle style(Mark mark) {
    return new NumberStyle(
        mark, units.size() == 1 && 2 * amounts >= filled ? units.iterator().next() : "");
  }
}
