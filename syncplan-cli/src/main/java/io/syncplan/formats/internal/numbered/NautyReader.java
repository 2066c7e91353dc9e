package io.syncplan.formats.internal.numbered;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;

/** Reads graph6, sparse6 and digraph6: one graph on each line, in any of the three. */
public final class NautyReader {
  /** How many lines of mere letters are looked at before they count as graph6. */
  private static final int PROBED_LINES = 50;

  private NautyReader() {}

  public static boolean recognises(Source source, NautyCode code) {
    var lines = new Lines(source, "");
    if (source.opensJsonObject() || !lines.advance()) {
      return false;
    }
    NautyLine first = NautyLine.of(lines.text());
    if (lines.text().startsWith(code.header())) {
      return true;
    }
    if (first.code() != code || !first.isInAlphabet()) {
      return false;
    }
    return code != NautyCode.GRAPH6 || isGraph6(lines);
  }

  /**
   * Words and pairs of letters are in the alphabet too, so they must all be exact. So must a line
   * of 28 or 60 vertices, which begins like JSON. Another one may be damaged.
   */
  private static boolean isGraph6(Lines lines) {
    String first = lines.text();
    if (!isWord(first)) {
      boolean typical = first.contains("?") || first.contains("~") || first.matches("[A-Z][^_]*");
      return NautyLine.of(first).isExactMatrix() || (typical && "[{".indexOf(first.charAt(0)) < 0);
    }
    int probed = 0;
    do {
      if (!NautyLine.of(lines.text()).isExactMatrix()) {
        return false;
      }
    } while (++probed < PROBED_LINES && lines.advance() && isWord(lines.text()));
    return true;
  }

  private static boolean isWord(String line) {
    return line.chars().allMatch(Character::isLetter);
  }

  public static InstanceFile read(Source line) {
    return NautyLine.of(line.text().strip()).read(line::errorInLine);
  }
}
