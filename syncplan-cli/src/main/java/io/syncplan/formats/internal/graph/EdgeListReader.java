package io.syncplan.formats.internal.graph;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads one edge from each line: two names, and perhaps a weight, which is ignored. */
public final class EdgeListReader {
  private static final Pattern HEADER =
      Pattern.compile("(?i)(source|from|src|tail|node_?1) (target|to|dst|dest|head|node_?2)");
  private static final Pattern WEIGHT = Pattern.compile("[-+]?[\\d.,]++([eE][-+]?\\d++)?");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final Source source;
  private final Lines lines;

  public EdgeListReader(Source source) {
    this.source = source;
    lines = new Lines(source, "#%");
  }

  public InstanceFile read() {
    if (source.text().startsWith("%%MatrixMarket")) {
      throw source.error(0, "Matrix Market files are not read; remove the two header lines");
    }
    ClusteredGraph.Builder graph = ClusteredGraph.builder();
    int width = 0;
    boolean hasHeader = false;
    while (lines.advance()) {
      List<String> fields = fields();
      if (fields.isEmpty()) {
        continue;
      }
      if (width == 0) {
        width = fields.size();
        hasHeader = width >= 2 && HEADER.matcher(fields.get(0) + " " + fields.get(1)).matches();
        if (hasHeader) {
          source.warn(lines.offset(), "this line was read as a header, not as an edge");
          continue;
        }
        if (width == 3) {
          source.warn(lines.offset(), "the third column was read as weights, and ignored");
        }
      }
      requireEdge(fields, width, hasHeader);
      graph.edge(fields.get(0), fields.get(1));
    }
    if (width == 0) {
      throw source.error(0, "the file holds no edges");
    }
    return new InstanceFile(graph.build(), Labels.IDS, Map.of(), source.warnings());
  }

  /** Lines of different lengths could be adjacency lists, whose edges must not be dropped. */
  private void requireEdge(List<String> fields, int width, boolean hasHeader) {
    boolean weighted = fields.size() == 3 && WEIGHT.matcher(fields.get(2)).matches();
    boolean fits = hasHeader || (fields.size() == width && (width == 2 || weighted));
    if (!fits || fields.size() < 2 || fields.get(0).isEmpty() || fields.get(1).isEmpty()) {
      throw lines.error(
          "this is none of JSON, GML, GraphML, DOT, OFF and graph6, and no edge list either, where"
              + " all lines have two names, or all have two names and a weight: "
              + Source.quote(lines.text()));
    }
  }

  /** Without a trailing comment, NetworkX's attributes, or a spreadsheet's empty cells. */
  private List<String> fields() {
    String line = lines.text();
    if (line.chars().anyMatch(c -> c < ' ' && c != '\t')) {
      throw lines.error("this is not a text file");
    }
    for (String mark : List.of(" #", "\t#", " {", "\t{")) {
      int at = line.indexOf(mark);
      boolean trailing = at >= 0 && (mark.endsWith("#") || line.endsWith("}"));
      line = trailing && line.indexOf('"') < 0 ? line.substring(0, at).strip() : line;
    }
    var fields = new ArrayList<>(split(line));
    fields.replaceAll(String::strip);
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  private List<String> split(String line) {
    String bare = line.indexOf('"') < 0 ? line : line.replaceAll("\"[^\"]*+\"", "");
    String separator = Stream.of("\t", ";", ",").filter(bare::contains).findFirst().orElse(" ");
    if (line.indexOf('"') < 0) {
      return List.of(separator.equals(" ") ? BLANKS.split(line, -1) : line.split(separator, -1));
    }
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.getRecords().get(0).toList();
    } catch (IOException | UncheckedIOException broken) {
      throw lines.error("the quotes on this line do not pair up");
    }
  }
}
