package io.syncplan.formats.internal.lists;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds the graph of a list, and warns of names that hint at a wrong reading. */
final class Names {
  private static final Pattern WHOLE = Pattern.compile("\\+?+(?:0(?=\\d))*+(\\d++)(\\.0*+)?");
  private static final Pattern BETWEEN = Pattern.compile("[\\s,;|\\[\\]']++|--?>|--");
  private static final Predicate<String> SYNTAX =
      Cells.matching("(?s).*(\\s(-{1,3}>|--)\\s.*|[:,]|-->.*)|[(\\[][^)\\]]*+|NA|NaN|nan|NULL");

  private final Source source;

  /** Each name, with the offset of its first row. */
  private final Map<String, Integer> offsets = new LinkedHashMap<>();

  private Names(Source source) {
    this.source = source;
  }

  /** Each row is a vertex or an edge. */
  static InstanceFile graphOf(List<Row> rows, Source source) {
    var names = new Names(source);
    ClusteredGraph.Builder graph = ClusteredGraph.builder();
    for (Row row : rows) {
      row.cells().forEach(name -> names.offsets.putIfAbsent(name, row.offset()));
      if (row.width() == 2) {
        graph.edge(row.cell(0), row.cell(1));
      } else {
        graph.vertex(row.cell(0));
      }
    }
    names.warnOfSyntax();
    names.warnOfTwins();
    return new InstanceFile(graph.build(), Labels.IDS, Map.of(), source.warnings());
  }

  private void warnOfSyntax() {
    offsets.entrySet().stream()
        .filter(name -> SYNTAX.test(name.getKey()) || listsOthers(name.getKey()))
        .findFirst()
        .ifPresent(
            name ->
                source.warn(
                    name.getValue(),
                    Source.quote(name.getKey())
                        + " was read as one name; if it is none, write two names on each line"));
  }

  /** As in {@code b;c}, or in Mermaid's {@code b[label]}. */
  private boolean listsOthers(String name) {
    List<String> parts = Arrays.stream(BETWEEN.split(name)).filter(p -> !p.isEmpty()).toList();
    boolean labelled = name.endsWith("]") && !parts.isEmpty() && offsets.containsKey(parts.get(0));
    return parts.size() > 1 && (labelled || offsets.keySet().containsAll(parts));
  }

  private void warnOfTwins() {
    var spellings = new HashMap<String, String>();
    for (Map.Entry<String, Integer> name : offsets.entrySet()) {
      String other = spellings.put(meaning(name.getKey()), name.getKey());
      if (other != null) {
        source.warn(
            name.getValue(),
            "%s and %s were read as two vertices; if they are one, spell it in one way"
                .formatted(Source.quote(other), Source.quote(name.getKey())));
        return;
      }
    }
  }

  /** People type a word in either case, and pandas turns 1 into 1.0 in a column with a gap. */
  private static String meaning(String name) {
    Matcher whole = WHOLE.matcher(name);
    if (whole.matches()) {
      return whole.group(1);
    }
    return name.length() > 2 ? name.toLowerCase(Locale.ROOT) : name;
  }
}
