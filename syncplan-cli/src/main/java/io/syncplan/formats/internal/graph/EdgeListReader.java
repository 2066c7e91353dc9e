package io.syncplan.formats.internal.graph;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Reads one edge from each line: two names, and perhaps a weight, which is ignored. */
public final class EdgeListReader {
  private static final Pattern HEADER =
      Pattern.compile("(?i)(source|from|src|tail|node_?1) (target|to|dst|dest|head|node_?2)");
  private static final Pattern WEIGHT = Pattern.compile("[-+]?[\\d.,]++([eE][-+]?\\d++)?");
  private static final Pattern NUMBER = Pattern.compile("\\d++");

  private final Source source;
  private final Lines lines;
  private final List<String> ends = new ArrayList<>();
  private int width;
  private int firstOffset;
  private boolean hasHeader;

  public EdgeListReader(Source source) {
    this.source = source;
    lines = new Lines(source, "");
  }

  public InstanceFile read() {
    if (source.text().startsWith("%%MatrixMarket")) {
      throw source.error(0, "Matrix Market files are not read; remove the two header lines");
    }
    while (lines.advance()) {
      String line = lines.text();
      if (line.startsWith("#") || line.startsWith("%")) {
        if (line.matches(".[^\\s,;#%]++[\\s,;]++[^\\s,;]++")) {
          source.warn(
              lines.offset(),
              "this line was read as a comment; if it is an edge, quote its first name");
        }
      } else {
        add(Fields.of(lines));
      }
    }
    if (width == 0) {
      throw source.error(0, "the file holds no edges");
    }
    warnOfOddFirstLine();
    ClusteredGraph.Builder graph = ClusteredGraph.builder();
    for (int i = 0; i < ends.size(); i += 2) {
      graph.edge(ends.get(i), ends.get(i + 1));
    }
    return new InstanceFile(graph.build(), Labels.IDS, Map.of(), source.warnings());
  }

  private void add(List<String> fields) {
    if (fields.isEmpty()) {
      return;
    }
    boolean first = width == 0;
    if (first) {
      width = fields.size();
      firstOffset = lines.offset();
      hasHeader = width >= 2 && HEADER.matcher(fields.get(0) + " " + fields.get(1)).matches();
      if (hasHeader) {
        source.warn(firstOffset, "this line was read as a header, not as an edge");
        return;
      }
      if (width == 3) {
        source.warn(firstOffset, "the third column was read as weights, and ignored");
      }
    }
    if (!isEdge(fields)) {
      throw lines.error(
          (first
                  ? "this is none of JSON, GML, GraphML, DOT, OFF and graph6; as an edge list, "
                  : "")
              + "all lines need two names, or all need two names and a weight: "
              + Source.quote(lines.text()));
    }
    ends.addAll(fields.subList(0, 2));
  }

  /** Lines of different lengths could be adjacency lists, whose edges must not be dropped. */
  private boolean isEdge(List<String> fields) {
    boolean weighted = fields.size() == 3 && WEIGHT.matcher(fields.get(2)).matches();
    boolean fits = hasHeader || (fields.size() == width && (width == 2 || weighted));
    return fits && fields.size() >= 2 && !fields.get(0).isEmpty() && !fields.get(1).isEmpty();
  }

  /** Words above numbers may be a header, and the number of the other lines may be a count. */
  private void warnOfOddFirstLine() {
    Predicate<String> isNumber = NUMBER.asMatchPredicate();
    if (!hasHeader && ends.size() > 2) {
      List<String> rest = ends.subList(2, ends.size());
      boolean words =
          ends.subList(0, 2).stream().noneMatch(isNumber) && rest.stream().allMatch(isNumber);
      boolean counts =
          ends.get(1).equals(Integer.toString(rest.size() / 2)) && isNumber.test(ends.get(0));
      if (words || counts) {
        source.warn(firstOffset, "this line was read as an edge; remove it if it is a header");
      }
    }
  }
}
