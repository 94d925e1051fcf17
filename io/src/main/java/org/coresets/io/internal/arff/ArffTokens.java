package org.coresets.io.internal.arff;

import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.text.TextChunks;

/** Splits ARFF text into words, bare or quoted. The text must end in a line end. */
abstract class ArffTokens {
  char[] text = {};
  int at;

  // The token read last.
  int from;
  int to;
  boolean quoted;

  abstract DataFileException error(String cause);

  final void token() throws DataFileException {
    char first = text[at];
    quoted = first == '\'' || first == '"';
    if (quoted) {
      quotedToken(first);
      return;
    }
    int end = at;
    for (char c = first; c > ' ' && c != ',' && c != '%' && c != '{' && c != '}'; c = text[end]) {
      end++;
    }
    from = at;
    to = end;
    at = end;
  }

  /** Resolves escapes in place. */
  private void quotedToken(char quote) throws DataFileException {
    from = ++at;
    to = from;
    while (text[at] != quote) {
      char c = text[at++];
      if (TextChunks.isBreak(c) || (c == '\\' && TextChunks.isBreak(text[at]))) {
        throw error("a quote opens in this row and never closes");
      }
      text[to++] = c == '\\' ? escaped() : c;
    }
    at++;
  }

  private char escaped() {
    char c = text[at++];
    if (c >= '0' && c <= '7') {
      int code = c - '0';
      for (int more = c <= '3' ? 2 : 1; more > 0 && text[at] >= '0' && text[at] <= '7'; more--) {
        code = 8 * code + (text[at++] - '0');
      }
      return (char) code;
    }
    int known = "nrtbf".indexOf(c);
    return known < 0 ? c : "\n\r\t\b\f".charAt(known);
  }

  final String tokenText() {
    return new String(text, from, to - from);
  }

  final boolean skipSeparator() {
    skipSpaces();
    if (text[at] != ',') {
      return false;
    }
    at++;
    skipSpaces();
    return true;
  }

  final void skipSpaces() {
    while (text[at] <= ' ' && !TextChunks.isBreak(text[at])) {
      at++;
    }
  }

  final boolean atRowEnd() {
    return text[at] == '%' || TextChunks.isBreak(text[at]);
  }
}
