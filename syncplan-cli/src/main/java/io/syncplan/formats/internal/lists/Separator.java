package io.syncplan.formats.internal.lists;

import io.syncplan.formats.internal.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between the cells of a table. It is decided once, from the first lines. */
public enum Separator {
  TAB("\t"),
  SEMICOLON(";"),
  COMMA(","),
  BAR("|"),
  BLANKS(" ");

  private static final int PROBED = 1 << 16;
  private static final Pattern DECLARED = Pattern.compile("\\s*+\"?sep=(.)\"?[,;\\t]*+\\R");
  private static final Pattern COMMENT = Pattern.compile(Comments.LINE);

  /** Pieces whose punctuation separates nothing: quotes, tuples and dictionaries. */
  private static final Pattern OPAQUE =
      Pattern.compile(
          Comments.QUOTED + "|(?<![^\\s,;|])(\\([^()\\t\\r\\n]*+\\)|\\{['\"][^\\r\\n]*+)");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=[; ]\\d{1,9}),(?=\\d++$)");
  private static final Predicate<String> NUMBERS = Cells.matching("([-+.\\d\\s]|(?<=\\d)[eE])++");

  final String symbol;

  Separator(String symbol) {
    this.symbol = symbol;
  }

  public static Separator of(Source source) {
    Optional<Separator> declared = declared(source);
    if (declared.isPresent()) {
      return declared.get();
    }
    List<String> lines = outline(source);
    List<Separator> likely =
        Stream.of(TAB, SEMICOLON, COMMA, BAR).filter(each -> each.isLikely(lines)).toList();
    return likely.stream()
        .filter(each -> each.isEven(lines))
        .findFirst()
        .or(() -> likely.stream().filter(each -> each.share(lines) == 1).findFirst())
        .or(() -> likely.stream().findFirst())
        .orElse(BLANKS);
  }

  /** The separator of a file that is known to be CSV. */
  public static Separator ofCsv(Source source) {
    Separator found = of(source);
    return found == BLANKS ? COMMA : found;
  }

  /** Another separator that would cut every line into the same number of cells. */
  Optional<Separator> rival(Source source) {
    List<String> lines = outline(source);
    if (this == SEMICOLON && declared(source).isEmpty() && COMMA.isEven(lines)) {
      return Optional.of(COMMA).filter(comma -> !lines.get(0).contains(", "));
    }
    boolean pairs =
        this == COMMA && lines.stream().allMatch(Cells.matching("[^\\s,]++,\\S++ [^\\s,]++,\\S++"));
    return Optional.of(BLANKS).filter(blanks -> pairs);
  }

  private static Optional<Separator> declared(Source source) {
    Matcher line = DECLARED.matcher(source.text());
    return line.lookingAt()
        ? Stream.of(values()).filter(each -> each.symbol.equals(line.group(1))).findFirst()
        : Optional.empty();
  }

  /** The first lines, with only the punctuation that could separate two names. */
  private static List<String> outline(Source source) {
    String head =
        source.text().substring(0, source.endOfLine(Math.min(PROBED, source.text().length())));
    return OPAQUE
        .matcher(COMMENT.matcher(head).replaceAll(""))
        .replaceAll("x")
        .lines()
        .map(Separator::withoutEnding)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static String withoutEnding(String line) {
    int end = line.length();
    while (end > 0 && " \t,;".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    String rest = line.substring(0, end);
    boolean hasWeight = rest.indexOf(',') == rest.lastIndexOf(',') && cellsBefore(rest) >= 2;
    return hasWeight ? DECIMAL_COMMA.matcher(rest).replaceFirst(".") : rest;
  }

  /** How many cells precede the last, if semicolons or else blanks between numbers cut the line. */
  private static long cellsBefore(String line) {
    return NUMBERS.test(line.replace(',', '.')) ? BLANKS.countIn(line) : SEMICOLON.countIn(line);
  }

  private boolean isLikely(List<String> lines) {
    boolean beforeComments =
        lines.stream().map(line -> line.split(" # ", 2)[0].strip()).anyMatch(this::isIn);
    if (!beforeComments || share(lines) < 0.5) {
      return false;
    }
    // Tabs may be mere blanks, and a bar may be part of a name or an arrow.
    return switch (this) {
      case TAB -> !areTabsBlanks(lines);
      case BAR -> lines.stream().anyMatch(line -> !BLANKS.isIn(line) && !TAB.isIn(line));
      default -> true;
    };
  }

  private static boolean areTabsBlanks(List<String> lines) {
    if (lines.stream().allMatch(NUMBERS)) {
      return lines.stream().anyMatch(BLANKS::isIn);
    }
    return TAB.share(lines) < 1
        && lines.stream()
                .filter(line -> !line.contains(" #"))
                .map(line -> line.strip().split("\\s+", -1).length)
                .distinct()
                .count()
            <= 1;
  }

  private boolean isEven(List<String> lines) {
    return share(lines) == 1
        && (this == TAB || lines.stream().map(this::countIn).distinct().count() == 1);
  }

  private double share(List<String> lines) {
    return (double) lines.stream().filter(this::isIn).count() / lines.size();
  }

  private boolean isIn(String line) {
    return line.contains(symbol);
  }

  private long countIn(String line) {
    return line.chars().filter(c -> c == symbol.charAt(0)).count();
  }
}
