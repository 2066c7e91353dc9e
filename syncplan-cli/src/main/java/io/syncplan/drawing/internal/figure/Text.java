package io.syncplan.drawing.internal.figure;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;

/** Makes labels fit to show, and estimates their width without a font, erring on the wide side. */
public final class Text {
  private static final int LONGEST_LABEL = 28;

  /** Long names often differ only at their end. */
  private static final int TAIL = 10;

  private Text() {}

  /** One line of limited length. */
  public static String shortened(String label) {
    int[] points = label.strip().replaceAll("[\\s\\p{Cc}]+", " ").codePoints().toArray();
    return points.length <= LONGEST_LABEL
        ? new String(points, 0, points.length)
        : new String(points, 0, LONGEST_LABEL - TAIL - 1)
            + "\u2026"
            + new String(points, points.length - TAIL, TAIL);
  }

  /** In pixels, at the size of labels. */
  public static double width(String text) {
    return text.codePoints().mapToDouble(Text::width).sum();
  }

  private static double width(int c) {
    if (c >= 0x1100 || "mwMW@%".indexOf(c) >= 0) {
      return c > 0xFFFF ? 16 : 12.2;
    }
    return "iljI.,:;'|! ".indexOf(c) >= 0
        ? 4.1
        : Character.isLowerCase(c) || Character.isDigit(c) ? 7.7 : 9.6;
  }

  /** Breaks a text between words into lines that are about this wide at most. */
  static List<String> wrapped(String text, double width) {
    var lines = new ArrayList<String>();
    for (String word : Splitter.on(' ').omitEmptyStrings().split(text)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
