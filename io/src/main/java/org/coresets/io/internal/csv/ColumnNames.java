package org.coresets.io.internal.csv;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a column's name suggests about its whole numbers. */
final class ColumnNames {
  private static final Pattern ID =
      Pattern.compile(
          "(.* )?(id|uuid|guid)|id .*|unnamed: 0"
              + "|(user|cust|customer|client|order|item|product|row|record|patient|account|session|sample|subject|store|employee|student|transaction|movie|doc|obj|object)id");
  private static final Pattern COUNTER =
      Pattern.compile("index|idx|key|no|nr|#|row ?(number|names?)?");
  private static final Pattern ALWAYS_CODE =
      Pattern.compile(
          "(.* )?(zip|(zip|post|postal|bar) ?code|plz|(tele)?phone|sku|isbn|ean|upc|ssn)");
  private static final Pattern NUMBERING =
      Pattern.compile(
          ".+ (no|nr|num|#)|.+number|.*code|invoice|(invoice|order|account|serial|customer|item)(no|nr|num)");

  private final String words;

  ColumnNames(String name) {
    StringBuilder parted = new StringBuilder();
    boolean afterLowerCase = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (afterLowerCase && Character.isUpperCase(c)) {
        parted.append(' ');
      }
      parted.append(c == '_' || c == '.' || c == '-' ? ' ' : c);
      afterLowerCase = Character.isLowerCase(c);
    }
    words = parted.toString().strip().toLowerCase(Locale.ROOT);
  }

  boolean isId() {
    return ID.matcher(words).matches();
  }

  /** A name that stands over row numbers, but also over measurements. */
  boolean mayCountRows() {
    return COUNTER.matcher(words).matches();
  }

  /** Such as custid, but also paid. */
  boolean endsLikeId() {
    return words.endsWith("id");
  }

  boolean isAddressOrArticle() {
    return ALWAYS_CODE.matcher(words).matches();
  }

  /** Such as InvoiceNo or customer_number, but also week_number. */
  boolean mayLabel() {
    return NUMBERING.matcher(words).matches();
  }
}
