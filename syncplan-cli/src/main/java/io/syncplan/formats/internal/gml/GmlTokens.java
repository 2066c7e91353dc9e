package io.syncplan.formats.internal.gml;

import io.syncplan.formats.internal.text.Source;
import java.util.regex.Pattern;

/** Splits GML into brackets, strings and words. */
final class GmlTokens {

  private static final Pattern ITEM = Pattern.compile("\\b(node|edge|cluster)\\s*+\\[");

  private final Source source;
  private final String text;

  /** Whether a backslash escapes a quote. It does not while that is being found out. */
  private boolean escapes;

  private int start;
  private int end;

  GmlTokens(Source source) {
    this.source = source;
    text = source.text();
    escapes = text.contains("\\\"") && quotesFailToPair();
    end = 0;
  }

  /**
   * By the specification a backslash is plain text, but OGDF escapes quotes with it. Read plainly,
   * such a file has a backslash before an opening quote, or a string that never closes.
   */
  private boolean quotesFailToPair() {
    while (skipSpace()) {
      boolean afterBackslash = start > 0 && text.charAt(start - 1) == '\\';
      if (is('"') && (afterBackslash || text.indexOf('"', start + 1) < 0)) {
        return true;
      }
      readToken();
    }
    return false;
  }

  /** Refuses nesting past the limit before anything is built, which could fill the heap first. */
  static void requireShallow(Source source) {
    if (source.mayNestTooDeeply('[')) {
      var tokens = new GmlTokens(source);
      for (int depth = 0; tokens.advance(); ) {
        depth += tokens.is('[') ? 1 : tokens.is(']') ? -1 : 0;
        source.requireDepth(depth, tokens.offset());
      }
    }
  }

  /** Moves to the next token, and tells whether there is one. */
  boolean advance() {
    boolean found = skipSpace();
    if (found) {
      readToken();
    }
    return found;
  }

  private boolean skipSpace() {
    start = end;
    while (start < text.length() && (is('#') || isSpace(start))) {
      start = is('#') ? source.endOfLine(start) : start + 1;
    }
    return start < text.length();
  }

  private void readToken() {
    end = start + 1;
    if (is('"')) {
      end = closingQuote() + 1;
    } else if (!is('[') && !is(']')) {
      while (end < text.length() && !endsWord(end) && "[\"".indexOf(text.charAt(end)) < 0) {
        end++;
      }
    }
  }

  /**
   * Even among escapes a backslash may end a string. So it escapes only if a fitting quote follows
   * on the same line, with no part of the graph in between.
   */
  private int closingQuote() {
    int first = text.indexOf('"', start + 1);
    if (first < 0) {
      throw source.cutOff("a string");
    }
    if (!escapes || !isEscaped(first)) {
      return first;
    }
    for (int at = first + 1; at < text.length() && "\r\n".indexOf(text.charAt(at)) < 0; at++) {
      if (text.charAt(at) == '"' && !isEscaped(at)) {
        return endsWord(at + 1) && !ITEM.matcher(text).region(first, at).find() ? at : first;
      }
    }
    return first;
  }

  /** Two backslashes at the end of a word are one that is escaped. */
  private boolean isEscaped(int quote) {
    int backslashes = 0;
    while (text.charAt(quote - 1 - backslashes) == '\\') {
      backslashes++;
    }
    return backslashes % 2 == 1 || (backslashes > 0 && !endsWord(quote + 1));
  }

  private boolean endsWord(int at) {
    return at == text.length() || text.charAt(at) == ']' || isSpace(at);
  }

  /** Text from a web page has no-break spaces, which must not become part of a key. */
  private boolean isSpace(int at) {
    return Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at));
  }

  boolean is(char first) {
    return text.charAt(start) == first;
  }

  int offset() {
    return start;
  }

  String key() {
    String word = text.substring(start, end);
    if (!Character.isLetter(word.charAt(0)) && !is('_')) {
      throw source.error(start, "expected a GML key, but found %s", word);
    }
    return word;
  }

  String value() {
    return is('"')
        ? text.substring(start + 1, end - 1).replace("\\\"", "\"")
        : text.substring(start, end);
  }
}
