package org.coresets.io.internal.csv;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.coresets.io.internal.table.Field;
import org.coresets.io.internal.table.Field.Basis;
import org.coresets.io.internal.table.Limits;
import org.coresets.io.internal.table.NumberStyle;
import org.coresets.stream.Column;

/** What the first cells of a CSV column suggest about its kind and its decimal mark. */
public final class ColumnProfile {
  private static final Pattern ID_NAME =
      Pattern.compile("(?i:(.*[ _.-])?(id|uuid|guid)|id[ _.-].*|unnamed: 0)|.*[a-z]I[Dd]");
  private static final Pattern COUNTER_NAME =
      Pattern.compile(".*id|index|idx|key|no\\.?|nr\\.?|#|row([ _.]?(number|names?))?");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}|\\d{1,2}[ -]\\p{L}{3,9}[ -]\\d{2,4})([T ]\\d.*)?");
  private static final Pattern NUMBER_WITH_UNIT =
      Pattern.compile("\\p{Sc}\\h?-?\\d[\\d.,]*|-?\\d[\\d.,]*(\\h?[\\p{Sc}%]|\\h\\p{L}{1,4})");

  /** Whole numbers of more digits than this lose their last ones as doubles. */
  private static final int EXACT_DIGITS = 16;

  private static final int FEW_VALUES = 20;
  private static final int FEW_ROWS = 8;

  private final Set<String> distinct = new HashSet<>();
  private final Set<String> distinctWords = new HashSet<>();
  private int filled;
  private int words;
  private int whole;
  private int wholeWithPoint;
  private int codes;
  private int longCodes;
  private int points;
  private int commas;
  private int unsurePoints;

  public void add(String cell) {
    if (NumberStyle.isMissing(cell)) {
      return;
    }
    filled++;
    distinct.add(cell);
    wholeWithPoint += cell.endsWith(".0") && NumberStyle.isNumber(cell) ? 1 : 0;
    switch (NumberStyle.shape(cell)) {
      case WORD -> {
        words++;
        distinctWords.add(cell);
      }
      case WHOLE -> {
        whole++;
        boolean digits = cell.length() > 3 && cell.chars().allMatch(Character::isDigit);
        codes += digits && cell.startsWith("0") ? 1 : 0;
        longCodes += digits && cell.length() > EXACT_DIGITS ? 1 : 0;
      }
      case POINT -> points++;
      case COMMA -> commas++;
      case POINT_OR_THOUSANDS -> unsurePoints++;
      case COMMA_OR_THOUSANDS, INFINITE -> {}
    }
  }

  /**
   * Guesses the kind. A column of numbers with a stray word stays numeric, so that the word is
   * reported with its line.
   *
   * @param unnamedFirst whether this is a first column under an empty header cell, where data
   *     frames write their row names
   */
  public Field guess(String name, boolean unnamedFirst) {
    if (filled == 0) {
      return Field.of(name, Column.Type.NUMBER, Basis.UNSEEN, "");
    }
    boolean allDifferent = distinct.size() == filled && filled > 1;
    boolean counter = unnamedFirst || COUNTER_NAME.matcher(name.toLowerCase(Locale.ROOT)).matches();
    boolean consecutive = allDifferent && (words > 0 || isDenseRun());
    if (whole + wholeWithPoint + words == filled
        && (ID_NAME.matcher(name).matches() || (counter && consecutive))) {
      return Field.guessed(name, Column.Type.TEXT, "an id");
    }
    int numbers = filled - words;
    boolean strayWords =
        (words <= numbers && words <= Math.max(2, filled / 10))
            || (distinctWords.size() <= 2 && distinct.size() > FEW_VALUES)
            || (words < numbers && points + commas > 0);
    boolean code = whole == filled && (codes > 0 || longCodes == filled);
    if (strayWords && !code) {
      return Field.guessed(name, Column.Type.NUMBER, "");
    } else if (mostWordsMatch(DATE)) {
      return Field.guessed(name, Column.Type.TEXT, "dates");
    }
    boolean many =
        distinct.size() > Limits.GUESSED_LABELS
            || distinct.size() > Math.max(FEW_VALUES, filled / 2)
            || (allDifferent && filled >= FEW_ROWS);
    if (mostWordsMatch(NUMBER_WITH_UNIT)
        && (many || allDifferent || distinct.size() > FEW_VALUES)) {
      return Field.guessed(name, Column.Type.TEXT, "numbers with a unit; remove it to use them");
    }
    return many
        ? Field.guessed(name, Column.Type.TEXT, "many different values")
        : Field.guessed(name, Column.Type.CATEGORY, "");
  }

  /** Whether the whole numbers lie about as close together as row numbers do. */
  private boolean isDenseRun() {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (String cell : distinct) {
      if (!cell.matches("\\d{1,15}(\\.0)?")) {
        return false;
      }
      least = Math.min(least, Double.parseDouble(cell));
      most = Math.max(most, Double.parseDouble(cell));
    }
    return filled > FEW_VALUES || most - least < 2.0 * filled;
  }

  private boolean mostWordsMatch(Pattern pattern) {
    List<String> some = distinctWords.stream().limit(FEW_VALUES).toList();
    return 2 * some.stream().filter(word -> pattern.matcher(word).matches()).count() > some.size();
  }

  /** Positive if more cells show a decimal comma than a point, negative for the reverse. */
  int commaLead() {
    return commas - points;
  }

  /** The column's own evidence decides, and failing that the whole file's. */
  public NumberStyle style(long fileCommaLead) {
    long lead = commaLead() != 0 ? commaLead() : fileCommaLead;
    if (lead > 0) {
      return NumberStyle.COMMA;
    }
    return lead < 0 || points + unsurePoints > 0 ? NumberStyle.POINT : NumberStyle.UNKNOWN;
  }
}
