package io.syncplan.formats.internal.numbered;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import java.util.List;

/** The words of the current line, most of which are numbers. */
record NumberLine(Lines lines, List<String> words) {
  private static final Splitter BLANKS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  static NumberLine of(Lines lines) {
    return new NumberLine(lines, BLANKS.splitToList(lines.text()));
  }

  /** The word at an index, or an empty one beyond the end. */
  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  long natural(int index, String what) {
    Long number = Longs.tryParse(word(index));
    if (number == null || number < 0) {
      throw expected(index, what);
    }
    return number;
  }

  /** Fortran writes the exponent of a double with a D. */
  double real(int index) {
    Double number = Doubles.tryParse(word(index).replace('D', 'E').replace('d', 'e'));
    if (number == null && !word(index).matches("(?i)[-+]?(inf|infinity|nan)")) {
      throw expected(index, "a number");
    }
    return number == null ? Double.NaN : number;
  }

  void requireEndAt(int index) {
    if (words.size() > index) {
      throw expected(index, "the end of the line");
    }
  }

  FormatException expected(int index, String what) {
    String found = index < words.size() ? Source.quote(word(index)) : "the end of the line";
    return lines.error("expected " + what + ", but found " + found);
  }
}
