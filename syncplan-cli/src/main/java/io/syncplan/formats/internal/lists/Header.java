package io.syncplan.formats.internal.lists;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The columns that a row names as the ends of the edges.
 *
 * @param certain whether the words are the usual ones, and not merely a likely pair
 */
record Header(int source, int target, boolean certain) {
  private static final int WIDEST = 200;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Predicate<String> SOURCE = Cells.matching("source|from|src|tail|node1");
  private static final Predicate<String> TARGET = Cells.matching("target|to|dst|dest|head|node2");

  /** Two titles may differ in just these words, as "start_id" and "end_id" do. */
  private static final List<List<String>> OPPOSITES =
      List.of(
          List.of("source", "target"),
          List.of("source", "destination"),
          List.of("origin", "destination"),
          List.of("origin", "dest"),
          List.of("from", "to"),
          List.of("src", "dst"),
          List.of("src", "tgt"),
          List.of("start", "end"),
          List.of("parent", "child"),
          List.of("sender", "receiver"),
          List.of("von", "nach"),
          List.of("quelle", "ziel"));

  /** Or in these endings, as "V1" and "V2" do. */
  private static final List<String> ENDINGS = List.of("12", "01", "ab", "uv", "ij", "xy");

  /** The usual words, in any columns. */
  static Optional<Header> usual(Row row) {
    List<String> titles = titles(row);
    int source = Iterables.indexOf(titles, SOURCE::test);
    int target = Iterables.indexOf(titles, TARGET::test);
    return source >= 0 && target > source
        ? Optional.of(of(source, target, true))
        : Optional.empty();
  }

  /** A pair of titles that the rows below do not use as names, nor any others of their pattern. */
  static Optional<Header> likely(Row row, List<Row> below) {
    List<String> titles = titles(row);
    for (int one = 0; one < titles.size(); one++) {
      for (int other = 0; other < titles.size(); other++) {
        String first = titles.get(one);
        String second = titles.get(other);
        boolean opposite = areOpposite(first, second);
        if (opposite || (one + 1 == other && areNumbered(first, second))) {
          Set<String> names = Cells.values(below, one, other);
          boolean used =
              names.contains(row.cell(one))
                  || names.contains(row.cell(other))
                  || (!opposite && names.stream().map(Header::title).anyMatch(siblingOf(first)));
          return used || below.isEmpty() ? Optional.empty() : Optional.of(of(one, other, false));
        }
      }
    }
    return Optional.empty();
  }

  private static Header of(int one, int other, boolean certain) {
    return new Header(Math.min(one, other), Math.max(one, other), certain);
  }

  private static boolean areOpposite(String first, String second) {
    return OPPOSITES.stream()
        .anyMatch(
            words ->
                first.contains(words.get(0))
                    && first.replace(words.get(0), words.get(1)).equals(second));
  }

  private static boolean areNumbered(String first, String second) {
    int stem = first.length() - 1;
    return stem >= 0
        && second.length() == first.length()
        && second.startsWith(first.substring(0, stem))
        && ENDINGS.contains(first.substring(stem) + second.substring(stem))
        && (first.equals("0") || !Cells.NATURAL.test(first));
  }

  private static Predicate<String> siblingOf(String title) {
    int stem = title.length() - 1;
    String ending = Character.isDigit(title.charAt(stem)) ? "\\d++" : "\\p{L}\\d*+";
    return Cells.matching(Pattern.quote(title.substring(0, stem)) + ending);
  }

  private static List<String> titles(Row row) {
    return row.cells().stream().limit(WIDEST).map(Header::title).toList();
  }

  private static String title(String cell) {
    return PUNCTUATION.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
