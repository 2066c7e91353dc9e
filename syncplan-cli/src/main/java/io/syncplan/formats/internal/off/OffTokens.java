package io.syncplan.formats.internal.off;

import com.google.common.primitives.Ints;
import io.syncplan.formats.internal.text.Source;

/** A position among the words of an OFF file. Line breaks matter only to those who ask. */
final class OffTokens {
  private final Source source;
  private final String text;

  /** Where the next word begins. */
  private int start;

  OffTokens(Source source, int offset) {
    this.source = source;
    text = source.text();
    start = offset;
    skipSpace();
  }

  int offset() {
    return start;
  }

  boolean atEnd() {
    return start == text.length();
  }

  /** Whether the line of the last word has no more. */
  boolean atLineBreak() {
    for (int at = start - 1; at >= 0 && Character.isWhitespace(text.charAt(at)); at--) {
      if (text.charAt(at) == '\n' || text.charAt(at) == '\r') {
        return true;
      }
    }
    return atEnd();
  }

  /** Reads a word; {@code what} names it if the file ends instead. */
  String word(String what) {
    if (atEnd()) {
      throw source.error(
          text.stripTrailing().length(), "the file ends before " + what + "; is it cut off?");
    }
    int first = start;
    while (!atEnd() && text.charAt(start) != '#' && !Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    String word = text.substring(first, start);
    skipSpace();
    return word;
  }

  /** Reads an integer that is not negative. */
  int count(String what) {
    int offset = start;
    String word = word(what);
    Integer count = Ints.tryParse(word);
    if (count == null || count < 0) {
      throw source.error(offset, "expected " + what + ", but found " + Source.quote(word));
    }
    return count;
  }

  /** Skips what is left of the line of the last word, and tells how many words that was. */
  int skipRestOfLine() {
    int words = 0;
    for (; !atLineBreak(); words++) {
      word("the end of the line");
    }
    return words;
  }

  /** Skips the next word and the rest of its line, and tells how many words that was. */
  int skipLine(String what) {
    word(what);
    return 1 + skipRestOfLine();
  }

  private void skipSpace() {
    while (!atEnd() && (text.charAt(start) == '#' || Character.isWhitespace(text.charAt(start)))) {
      start = text.charAt(start) == '#' ? source.endOfLine(start) : start + 1;
    }
  }
}
