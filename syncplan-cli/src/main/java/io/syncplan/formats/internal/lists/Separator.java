package io.syncplan.formats.internal.lists;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Chars;
import io.syncplan.formats.internal.text.Source;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the character between the cells of a table: the one that Excel's line {@code sep=} or a
 * header states, or else the one that cuts the first lines most evenly.
 */
public final class Separator {
  /** Stands for any run of blanks and tabs. */
  public static final char BLANKS = ' ';

  private static final List<Character> MARKS = Chars.asList('\t', ';', ',', '|');
  private static final int PROBED = 1 << 16;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*+\"?sep=([^\"\\r\\n])\"?[,;\\t]*+\\R");
  private static final Pattern COMMENT = Pattern.compile(Comments.LINE);

  /** Pieces whose punctuation separates nothing: quotes, tuples and dictionaries. */
  private static final Pattern OPAQUE =
      Pattern.compile(
          Comments.QUOTED + "|(?<![^\\s,;|])(\\([^()\\t\\r\\n]*+\\)|\\{['\"][^\\r\\n]*+)");

  /** The comma of a weight at the end of a line, as in {@code a;b;1,5} and {@code 0 1 1,5}. */
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("^((?:[^,;]*+;){2,}+-?\\d++|(?:[-+.\\d]++ ++){2,}+-?\\d++),(?=\\d++$)");

  private static final Predicate<String> NUMBERS = Cells.matching("([-+.\\d\\s]|(?<=\\d)[eE])++");

  private Separator() {}

  /** The separator of any table. */
  public static char of(Source source) {
    return stated(source).orElseGet(() -> guess(outline(source)));
  }

  /**
   * The separator of a file that the user calls CSV: a comma, unless the file says or shows
   * otherwise.
   */
  public static char ofCsv(Source source) {
    List<String> lines = outline(source);
    char found = stated(source).orElseGet(() -> share(',', lines) == 1 ? ',' : guess(lines));
    return found == BLANKS ? ',' : found;
  }

  /** The separator that the file states, if it does. */
  public static Optional<Character> stated(Source source) {
    Matcher line = DECLARED.matcher(source.text());
    if (line.lookingAt()) {
      return Optional.of(line.group(1).charAt(0));
    }
    // A sentence in a cell, such as "from a to b", is no header.
    boolean plain =
        outline(source).stream().limit(1).allMatch(CharMatcher.anyOf("\t;,|")::matchesNoneOf);
    return (plain ? Stream.concat(MARKS.stream(), Stream.of(BLANKS)) : MARKS.stream())
        .filter(mark -> Header.stated(source, mark).isPresent())
        .findFirst();
  }

  private static char guess(List<String> lines) {
    return MARKS.stream()
        .filter(mark -> isLikely(mark, lines))
        .min(
            Comparator.comparing(mark -> isEven(mark, lines) ? 0 : share(mark, lines) == 1 ? 1 : 2))
        .orElse(BLANKS);
  }

  /** Warns if another separator would cut all lines evenly, or give a header. */
  static void warnOfRival(Source source, char taken, int offset) {
    List<String> lines = outline(source);
    boolean guessed = taken == ';' && stated(source).isEmpty();
    boolean commas = guessed && isEven(',', lines) && !lines.get(0).contains(", ");
    boolean blanks = Header.stated(source, BLANKS).isPresent();
    if (commas || blanks) {
      String rival = commas ? "commas" : "blanks";
      source.warn(
          offset,
          "names were cut at each '" + taken + "'; if " + rival + " separate them, quote them");
    }
  }

  /** The first lines, with only the punctuation that could separate two names. */
  private static List<String> outline(Source source) {
    int end = source.endOfLine(Math.min(PROBED, source.text().length()));
    String head = source.text().substring(0, end);
    String plain = OPAQUE.matcher(COMMENT.matcher(head).replaceAll("")).replaceAll("x");
    return plain
        .lines()
        .map(CharMatcher.anyOf(" \t,;")::trimTrailingFrom)
        .map(line -> DECIMAL_COMMA.matcher(line).replaceFirst("$1."))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static boolean isLikely(char mark, List<String> lines) {
    List<String> bare = lines.stream().map(line -> line.split(" # ", 2)[0].strip()).toList();
    // Tabs may be mere blanks, and a bar may be part of a name or an arrow.
    return share(mark, bare) > 0
        && share(mark, lines) >= 0.5
        && (mark != '\t' || !areTabsBlanks(lines))
        && (mark != '|' || lines.stream().anyMatch(CharMatcher.anyOf(" \t")::matchesNoneOf));
  }

  private static boolean areTabsBlanks(List<String> lines) {
    Stream<String> bare = lines.stream().filter(line -> !line.contains(" #"));
    return lines.stream().allMatch(NUMBERS)
        ? share(BLANKS, lines) > 0
        : share('\t', lines) < 1
            && bare.map(line -> line.strip().split("\\s+", -1).length).distinct().count() <= 1;
  }

  private static boolean isEven(char mark, List<String> lines) {
    return share(mark, lines) == 1
        && (mark == '\t'
            || lines.stream().map(CharMatcher.is(mark)::countIn).distinct().count() == 1);
  }

  private static double share(char mark, List<String> lines) {
    return (double) lines.stream().filter(line -> line.indexOf(mark) >= 0).count() / lines.size();
  }
}
