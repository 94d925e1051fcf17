package org.coresets.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The words that the user names as missing. Those that are numbers compare by value. */
public final class MissingCells {
  private static final Pattern ZERO_DECIMALS = Pattern.compile("(?<=\\d)(\\.0+|,00?)$");

  private final Set<String> words = new HashSet<>();
  private final double[] numbers;

  MissingCells(List<String> given) {
    given.forEach(word -> words.add(withoutZeros(word)));
    numbers =
        given.stream()
            .filter(word -> word.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?"))
            .mapToDouble(Double::parseDouble)
            .toArray();
  }

  private static String withoutZeros(String cell) {
    return cell.endsWith("0") ? ZERO_DECIMALS.matcher(cell).replaceFirst("") : cell;
  }

  public boolean matches(String cell) {
    return !words.isEmpty() && words.contains(withoutZeros(cell));
  }

  /** The value, or NaN if it stands for a missing one. */
  double blanked(double value) {
    for (double number : numbers) {
      if (value == number) {
        return Double.NaN;
      }
    }
    return value;
  }
}
