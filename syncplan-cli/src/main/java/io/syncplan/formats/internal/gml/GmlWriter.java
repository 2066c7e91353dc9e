package io.syncplan.formats.internal.gml;

import com.google.common.base.Splitter;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.graph.Arrowheads;
import io.syncplan.formats.internal.graph.Decoration;
import io.syncplan.formats.internal.graph.NestedWriter;
import io.syncplan.formats.internal.graph.StoredText;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes GML in OGDF's dialect, in which nodes and clusters are named by integers. No line is
 * longer than GML allows, so a long text is stored in pieces, under a repeated key.
 */
public final class GmlWriter extends NestedWriter {
  private static final int LONGEST_LINE = 254;

  /** It leaves room for the deepest indentation and the longest key. */
  private static final int LONGEST_STRING = 190;

  private static final Predicate<String> INTEGER =
      Pattern.compile("0|[1-9]\\d{0,8}").asMatchPredicate();

  private final IntFunction<String> vertexName;
  private final IntFunction<String> clusterName;

  public GmlWriter(InstanceFile file, Writer out) {
    super(file, "GML", Decoration.NONE, out);
    vertexName = names(graph.vertexCount(), graph::vertexId, INTEGER, "");
    // OGDF keeps 0 for the root.
    Predicate<String> usable = INTEGER.and(id -> !id.equals("0"));
    clusterName = names(problem.clusterCount(), problem::clusterId, usable, "1");
  }

  @Override
  public void write() throws IOException {
    line("Creator \"syncplan\"");
    open("graph [");
    boolean directed = anyEdge(Arrowheads::isOneWay);
    line(directed ? "directed 1" : "directed 0");
    line("multigraph 1");
    var shown = new HashSet<String>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      list("node", naming(vertexName.apply(v), graph.vertexId(v), vertexLabel(v), shown));
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      var entries = new ArrayList<String>();
      entries.add("source " + vertexName.apply(tail(edge)));
      entries.add("target " + vertexName.apply(head(edge)));
      if (directed && !arrowheads(edge).isOneWay()) {
        entries.add("directed 0");
      }
      entries.addAll(storedId(Integer.toString(edge), graph.edgeId(edge)));
      list("edge", entries);
    }
    close("]");
    if (problem.clusterCount() > 0) {
      open("rootcluster [");
      writeHierarchy();
      close("]");
    }
  }

  private void list(String key, List<String> entries) throws IOException {
    String whole = key + " [ " + String.join(" ", entries) + " ]";
    if (fits(whole)) {
      line(whole);
    } else {
      open(key + " [");
      lines(entries);
      close("]");
    }
  }

  private void lines(List<String> entries) throws IOException {
    String joined = String.join(" ", entries);
    for (String text : fits(joined) ? List.of(joined) : entries) {
      line(text);
    }
  }

  private boolean fits(String text) {
    return indent() + text.length() <= LONGEST_LINE;
  }

  /** NetworkX names nodes by their labels, so each must differ from those already shown. */
  private static List<String> naming(String name, String id, String label, Set<String> shown) {
    String escaped = escape(label);
    String text = escaped;
    Predicate<String> serves =
        each -> !each.isEmpty() && each.length() <= LONGEST_STRING && shown.add(each);
    for (int attempt = 0; !serves.test(text); attempt++) {
      String mark = " (" + name + (attempt == 0 ? "" : "." + attempt) + ")";
      int room = LONGEST_STRING - mark.length() - "...".length();
      boolean fits = escaped.length() <= room;
      text =
          (fits ? escaped : escaped.substring(0, room).replaceFirst("&[^;]*$", "") + "...") + mark;
    }
    var entries = new ArrayList<>(List.of("id " + name, "label \"" + text + "\""));
    if (!text.equals(escaped)) {
      entries.addAll(pieces(GmlReader.STORED_LABEL, StoredText.encode(label)));
    }
    entries.addAll(storedId(name, id));
    return entries;
  }

  private static List<String> storedId(String name, String id) {
    return stored(name, id).map(text -> pieces(GmlReader.STORED_ID, text)).orElse(List.of());
  }

  private static List<String> pieces(String key, String text) {
    return Splitter.fixedLength(LONGEST_STRING)
        .splitToStream(text)
        .map(piece -> key + " \"" + piece + "\"")
        .toList();
  }

  /** GML is ASCII, with entities for all else. */
  private static String escape(String text) {
    IntPredicate plain = c -> c >= ' ' && c <= '~' && "\"&\\".indexOf(c) < 0;
    return text.codePoints()
        .mapToObj(c -> plain.test(c) ? Character.toString(c) : "&#" + c + ";")
        .collect(Collectors.joining());
  }

  @Override
  protected void openCluster(int cluster) throws IOException {
    open("cluster [");
    String name = clusterName.apply(cluster);
    lines(naming(name, problem.clusterId(cluster), clusterLabel(cluster), new HashSet<>()));
  }

  @Override
  protected void closeCluster(int cluster) throws IOException {
    close("]");
  }

  @Override
  protected void member(int vertex) throws IOException {
    line("vertex \"" + vertexName.apply(vertex) + "\"");
  }
}
