package io.syncplan.drawing.internal.figure;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Wraps labels, and estimates their width without a font, erring on the wide side. */
public final class Text {
  public static final double SIZE = 12;

  /** From one line of a label to the next. */
  public static final double LEADING = 14;

  /** How much wider bold letters are. */
  public static final double BOLD = 1.15;

  private static final Splitter WORDS =
      Splitter.on(Pattern.compile("[\\s\\p{Cc}]+")).omitEmptyStrings();

  private Text() {}

  /** A text as it shows, with one space between words. */
  public static String tidy(String text) {
    return String.join(" ", WORDS.split(text));
  }

  /** In pixels, at the size of labels. */
  public static double width(List<String> lines) {
    return lines.stream().mapToDouble(Text::width).max().orElse(0);
  }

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

  /** One line or more of about this width; wider, if they would stand higher than wide. */
  public static List<String> block(String text, double width) {
    List<String> lines = wrapped(text, Math.max(width, Math.sqrt(3 * LEADING * width(text))));
    return lines.isEmpty() ? List.of("") : lines;
  }

  /** Breaks a text between words, and within a word only if that is far too long. */
  public static List<String> wrapped(String text, double width) {
    var lines = new ArrayList<String>();
    for (String word : WORDS.split(text)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        addBroken(word, 1.3 * width, lines);
      }
    }
    return lines;
  }

  /** Breaks after punctuation where there is some. */
  private static void addBroken(String word, double width, List<String> lines) {
    int start = 0;
    int gap = 0;
    double used = 0;
    for (int i = 0; i < word.length(); i = word.offsetByCodePoints(i, 1)) {
      int c = word.codePointAt(i);
      if (used > width / 3 && Character.isLetterOrDigit(c) && isGap(word.charAt(i - 1))) {
        gap = i;
      }
      used += width(c);
      if (used > width && Character.getType(c) != Character.NON_SPACING_MARK) {
        int end = gap > start ? gap : i;
        lines.add(word.substring(start, end));
        start = end;
        used = width(word.substring(start, i)) + width(c);
      }
    }
    lines.add(word.substring(start));
  }

  private static boolean isGap(char c) {
    return "/\\_-.,:;)".indexOf(c) >= 0;
  }
}
