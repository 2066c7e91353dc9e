package io.syncplan.formats.internal.graph;

import io.syncplan.formats.internal.text.Source;

/** Splits GML into brackets, strings and words. */
final class GmlTokens {
  private final Source source;
  private final String text;
  private int start;
  private int end;

  GmlTokens(Source source) {
    this.source = source;
    text = source.text();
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
    start = end;
    while (start < text.length() && (is('#') || Character.isWhitespace(text.charAt(start)))) {
      start = is('#') ? source.endOfLine(start) : start + 1;
    }
    if (start == text.length()) {
      return false;
    }
    end = start + 1;
    if (is('"')) {
      end = closingQuote() + 1;
    } else if (!is('[') && !is(']')) {
      while (end < text.length() && !endsWord(end) && "[\"".indexOf(text.charAt(end)) < 0) {
        end++;
      }
    }
    return true;
  }

  /**
   * OGDF writes a quote in a string as backslash and quote, whereas in yEd a backslash is plain
   * text and may end a string. So it escapes only if a fitting quote follows on the same line.
   */
  private int closingQuote() {
    int first = text.indexOf('"', start + 1);
    if (first < 0) {
      throw source.cutOff("a string");
    }
    if (text.charAt(first - 1) != '\\') {
      return first;
    }
    for (int at = first + 1; at < text.length() && "\r\n".indexOf(text.charAt(at)) < 0; at++) {
      if (text.charAt(at) == '"' && text.charAt(at - 1) != '\\') {
        return endsWord(at + 1) ? at : first;
      }
    }
    return first;
  }

  private boolean endsWord(int at) {
    return at == text.length() || text.charAt(at) == ']' || Character.isWhitespace(text.charAt(at));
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
      throw source.error(start, "expected a GML key, but found " + Source.quote(word));
    }
    return word;
  }

  String value() {
    return is('"')
        ? text.substring(start + 1, end - 1).replace("\\\"", "\"")
        : text.substring(start, end);
  }
}
