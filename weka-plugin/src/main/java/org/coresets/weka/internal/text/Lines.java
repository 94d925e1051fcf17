package org.coresets.weka.internal.text;

import java.util.List;

/** Breaks text into lines that a terminal shows whole. */
public final class Lines {
  public static final int WIDTH = 80;

  private Lines() {}

  /** A paragraph, with a line break at its end. */
  public static String wrap(String text) {
    return hanging("", List.of(text.split(" ")), "");
  }

  /** The items after the lead, with further lines indented as far. No item is broken. */
  public static String hanging(String lead, List<String> items, String separator) {
    StringBuilder text = new StringBuilder();
    StringBuilder line = new StringBuilder(lead);
    for (int i = 0; i < items.size(); i++) {
      String item = items.get(i) + (i < items.size() - 1 ? separator : "");
      if (i > 0 && line.length() + 1 + item.length() > WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(" ".repeat(lead.length()));
      } else if (i > 0) {
        line.append(' ');
      }
      line.append(item);
    }
    return text + line.toString().stripTrailing() + "\n";
  }

  /** A name or value on one line, without its middle if it is too long. Names often differ last. */
  public static String shorten(String text, int most) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    if (line.codePointCount(0, line.length()) <= most) {
      return line;
    }
    int head = (most - 2) / 2;
    return line.substring(0, line.offsetByCodePoints(0, head))
        + ".."
        + line.substring(line.offsetByCodePoints(line.length(), head + 2 - most));
  }
}
