package io.syncplan.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** Tables that a CSV library writes under a usual header. */
class StatedTablesTest {
  private static final List<String> HEADERS =
      List.of(
          "source target",
          "Source Target",
          "from to",
          "src dst",
          "head tail",
          "node1 node2",
          "TO FROM");
  private static final List<String> FURTHER =
      List.of("weight", "id", "label", "relation", "type, kind", "since; until", "a|b");
  private static final List<String> PIECES =
      List.of(
          "-",
          "->",
          "--",
          ":",
          "=",
          "|",
          "+",
          "#",
          "%",
          "//",
          "{",
          "}",
          "{}",
          "{'w': 1}",
          "(",
          ")",
          "[",
          ",",
          ";",
          "\"",
          "'",
          "\\",
          "0",
          "1",
          "1.5",
          "a",
          "b",
          "Zürich",
          "a b",
          "a # b",
          "sep=");
  private static final List<String> HARD_PIECES =
      List.of(" ", "\t", "\n", "\r\n", "\u2003", "source", "target", "to", "from", "# ", "NA");

  /** A table's text, its edges as {@link Samples#edges} lists them, and the name of its format. */
  private record Written(String text, String edges, String format) {}

  @Property(tries = 1000, seed = "1")
  void anyNamesReadBackOrDrawAWarning(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    Written table =
        write(random, Stream.concat(PIECES.stream(), HARD_PIECES.stream()).toList(), ",;\t| ");

    InstanceFile file;
    try {
      file =
          random.nextBoolean() ? Samples.read(table.text) : Samples.read(table.text, table.format);
    } catch (FormatException refused) {
      // Only these can leave a cell empty, or make a row begin like a comment and go on below.
      assertThat(table.text).containsPattern("[ \t\u2003]|\"[^\"]*\n");
      return;
    }

    if (file.warnings().isEmpty()) {
      assertThat(Samples.edges(file)).as(table.text).isEqualTo(table.edges);
    }
  }

  @Property(tries = 1000, seed = "2")
  void namesThatLookLikeSyntaxAreReadToTheLetter(@ForAll long seed) throws IOException {
    Written table = write(new Random(seed), PIECES, ",;\t|");

    assertThat(Samples.edges(Samples.read(table.text))).as(table.text).isEqualTo(table.edges);
    assertThat(Samples.edges(Samples.read(table.text, table.format)))
        .as(table.text)
        .isEqualTo(table.edges);
  }

  private static Written write(Random random, List<String> pieces, String separators)
      throws IOException {
    var titles = new ArrayList<>(FURTHER);
    Collections.shuffle(titles, random);
    titles.subList(random.nextInt(4), titles.size()).clear();
    String[] pair = HEADERS.get(random.nextInt(HEADERS.size())).split(" ", -1);
    int left = random.nextInt(titles.size() + 1);
    titles.add(left, pair[0]);
    int right = left + 1 + random.nextInt(titles.size() - left);
    titles.add(right, pair[1]);

    char separator = separators.charAt(random.nextInt(separators.length()));
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setRecordSeparator(random.nextBoolean() ? "\n" : "\r\n")
            .setQuoteMode(random.nextInt(4) == 0 ? QuoteMode.ALL : QuoteMode.MINIMAL)
            .get();
    List<String> names = Stream.generate(() -> name(random, pieces)).limit(5).toList();
    var text = new StringBuilder();
    var edges = new ArrayList<String>();
    try (var printer = new CSVPrinter(text, format)) {
      printer.printRecord(titles);
      for (int count = 1 + random.nextInt(6); count > 0; count--) {
        var cells = new ArrayList<String>();
        titles.forEach(title -> cells.add(random.nextInt(5) == 0 ? "" : name(random, pieces)));
        cells.set(left, names.get(random.nextInt(names.size())));
        cells.set(right, names.get(random.nextInt(names.size())));
        printer.printRecord(cells);
        edges.add(cells.get(left) + "-" + cells.get(right));
      }
    }
    // This library quotes more than it must, and Python's does not.
    return new Written(
        random.nextBoolean() ? unquoted(text.toString(), separator) : text.toString(),
        String.join(", ", edges),
        separator == '\t' ? "tsv" : separator == ' ' ? "edge-list" : "csv");
  }

  private static String unquoted(String text, char separator) {
    return Pattern.compile("\"((?:[^\"]|\"\")*+)\"")
        .matcher(text)
        .replaceAll(
            cell ->
                Matcher.quoteReplacement(
                    CharMatcher.anyOf("\"\r\n" + separator).matchesAnyOf(cell.group(1))
                            || cell.group(1).isEmpty()
                        ? cell.group()
                        : cell.group(1)));
  }

  private static String name(Random random, List<String> pieces) {
    return Stream.generate(() -> pieces.get(random.nextInt(pieces.size())))
        .limit(1 + random.nextInt(2))
        .reduce("", String::concat);
  }
}
