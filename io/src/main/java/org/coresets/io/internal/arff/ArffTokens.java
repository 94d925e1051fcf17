package org.coresets.io.internal.arff;

import java.nio.charset.StandardCharsets;
import org.coresets.io.internal.table.DataFileException;
import org.coresets.io.internal.text.TextChunks;

/** Splits ARFF text into words, bare or quoted. The text must end in padding. */
abstract class ArffTokens {
  byte[] text = {};
  int at;

  // The token read last.
  int from;
  int to;
  boolean quoted;

  abstract DataFileException error(String cause);

  abstract String tokenText();

  final void token() throws DataFileException {
    byte first = text[at];
    quoted = first == '\'' || first == '"';
    if (quoted) {
      quotedToken(first);
      return;
    }
    int end = at;
    for (byte c = first;
        !isBlank(c) && c != ',' && c != '%' && c != '{' && c != '}';
        c = text[end]) {
      end++;
    }
    from = at;
    to = end;
    at = end;
  }

  /** Resolves escapes in place. */
  private void quotedToken(byte quote) throws DataFileException {
    from = ++at;
    to = from;
    while (text[at] != quote) {
      byte c = text[at++];
      if (TextChunks.isBreak(c) || (c == '\\' && TextChunks.isBreak(text[at]))) {
        throw error("a quote opens in this row and never closes");
      }
      if (c == '\\') {
        unescape();
      } else {
        text[to++] = c;
      }
    }
    at++;
  }

  private void unescape() {
    byte c = text[at++];
    int known = "nrtbf".indexOf(c);
    if (c < '0' || c > '7') {
      text[to++] = known < 0 ? c : (byte) "\n\r\t\b\f".charAt(known);
      return;
    }
    int code = c - '0';
    for (int more = c <= '3' ? 2 : 1; more > 0 && text[at] >= '0' && text[at] <= '7'; more--) {
      code = 8 * code + (text[at++] - '0');
    }
    for (byte part : Character.toString(code).getBytes(StandardCharsets.UTF_8)) {
      text[to++] = part;
    }
  }

  static boolean isBlank(byte c) {
    return c >= 0 && c <= ' ';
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
    while (isBlank(text[at]) && !TextChunks.isBreak(text[at])) {
      at++;
    }
  }

  final boolean atRowEnd() {
    return text[at] == '%' || TextChunks.isBreak(text[at]);
  }
}
