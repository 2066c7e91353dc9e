package io.syncplan.formats.internal.lists;

import com.google.common.base.Splitter;
import io.syncplan.formats.internal.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** Two columns whose titles match, as "source" and "target" do, and so may hold an edge's ends. */
public record EndColumns(int source, int target) {
  static final EndColumns FIRST_TWO = new EndColumns(0, 1);

  private static final int WIDEST = 200;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  /** The titles that make a row a header, the most telling first. */
  private static final String USUAL =
      "source/target source/destination source/dest src/dst src/dest src/tgt tail/head node1/node2 from/to";

  /** Titles may differ in these words too, as "start_id" and "end_id" do. */
  private static final String OPPOSITES =
      USUAL
          + " source/sink origin/destination origin/dest subject/object parent/child caller/callee"
          + " sender/receiver sender/recipient src/target quelle/ziel"
          + " von/nach start/end";

  /** Or in their last character, as "V1" and "V2" do. */
  private static final String ENDINGS = "0/1 1/2 a/b u/v i/j x/y";

  /** The pairs of usual titles, the best first. */
  public static List<EndColumns> usual(List<String> cells) {
    return find(cells, USUAL, String::equals);
  }

  /** The pairs whose titles differ in opposite words, the best first. */
  static List<EndColumns> opposite(List<String> cells) {
    return find(cells, OPPOSITES, String::contains);
  }

  /** The pairs that match in any way, the best first. */
  static List<EndColumns> all(List<String> cells) {
    var all = new LinkedHashSet<>(usual(cells));
    all.addAll(opposite(cells));
    all.addAll(find(cells, ENDINGS, String::endsWith));
    return all.isEmpty() ? find(cells, "source/to from/target", String::equals) : List.copyOf(all);
  }

  private static List<EndColumns> find(
      List<String> cells, String pairs, BiPredicate<String, String> holds) {
    List<String> titles = cells.stream().limit(WIDEST).map(EndColumns::title).toList();
    var found = new ArrayList<EndColumns>();
    for (String pair : Splitter.on(' ').split(pairs)) {
      String word = pair.substring(0, pair.indexOf('/'));
      for (int one = 0; one < titles.size(); one++) {
        String title = titles.get(one);
        int at = holds.test(title, word) ? title.lastIndexOf(word) : -1;
        for (int other = 0; at >= 0 && other < titles.size(); other++) {
          String partner = pair.substring(word.length() + 1) + title.substring(at + word.length());
          if (titles.get(other).equals(title.substring(0, at) + partner)) {
            found.add(new EndColumns(one, other));
          }
        }
      }
    }
    return found;
  }

  static String title(String cell) {
    return PUNCTUATION.matcher(cell.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** A row of two cells for each edge, in the order of the columns. */
  List<CellRow> pick(List<CellRow> rows, Source file) {
    int left = Math.min(source, target);
    int right = Math.max(source, target);
    for (CellRow row : rows) {
      if (row.cell(left).isEmpty() || row.cell(right).isEmpty()) {
        throw file.error(
            row.offset(), "all lines need two names, but this has " + row.quoted() + " only");
      }
    }
    return rows.stream()
        .map(row -> row.width() == 2 ? row : row.with(List.of(row.cell(left), row.cell(right))))
        .toList();
  }
}
