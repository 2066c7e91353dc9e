package io.syncplan.formats.internal.dot;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.graph.Arrowheads;
import io.syncplan.formats.internal.graph.Decoration;
import io.syncplan.formats.internal.graph.Entities;
import io.syncplan.formats.internal.graph.NestedWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes DOT, with a subgraph whose name begins with "cluster" for each cluster. */
public final class DotWriter extends NestedWriter {
  /** Graphviz refuses a string of 16 kB, but joins shorter ones. */
  private static final Pattern PIECE = Pattern.compile("(?s).{1,2000}");

  private final IntFunction<String> vertexName;
  private final IntFunction<String> clusterName;

  public DotWriter(InstanceFile file, Decoration decoration, Writer out) {
    super(file, "DOT", decoration, out);
    int count = problem.clusterCount();
    IntFunction<String> plain = names(count, problem::clusterId, DotWriter::survives, "");
    Stream<String> ids = IntStream.range(0, count).mapToObj(plain);
    boolean marked = ids.allMatch(id -> id.startsWith(DotClusters.PREFIX));
    clusterName = marked ? plain : cluster -> DotClusters.PREFIX + "_" + plain.apply(cluster);
    // An edge at the name of a cluster would end at that cluster.
    Set<String> taken = IntStream.range(0, count).mapToObj(clusterName).collect(Collectors.toSet());
    Predicate<String> usable = id -> survives(id) && !taken.contains(id);
    vertexName = names(graph.vertexCount(), graph::vertexId, usable, "n");
  }

  /**
   * DOT has no way to write a single backslash before a quote. Graphviz renames whatever begins
   * with a percent sign, and decodes entities in some of its output.
   */
  private static boolean survives(String id) {
    return isPrintable(id) && !id.contains("\\") && !id.startsWith("%") && !Entities.occurIn(id);
  }

  @Override
  public void write() throws IOException {
    boolean directed = anyEdge(heads -> heads != Arrowheads.NONE);
    open(directed ? "digraph {" : "graph {");
    for (String statement : decoration.preamble()) {
      line(statement);
    }
    writeHierarchy();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      String source = quote(vertexName.apply(graph.source(edge)));
      String target = quote(vertexName.apply(graph.target(edge)));
      String dir = " [dir=" + arrowheads(edge).name().toLowerCase(Locale.ROOT) + "]";
      boolean usual = !directed || arrowheads(edge) == Arrowheads.FORWARD;
      String id = graph.edgeId(edge);
      String attributes =
          storedId(Integer.toString(edge), id) + (usual ? "" : dir) + decoration.edge(id);
      line(source + (directed ? " -> " : " -- ") + target + attributes + ";");
    }
    close("}");
  }

  /** A string in which nothing has a special meaning. */
  public static String quote(String text) {
    return PIECE
        .matcher(text)
        .results()
        .map(piece -> piece.group().replace("\\", "\\\\").replace("\"", "\\\""))
        .collect(Collectors.joining("\" + \"", "\"", "\""));
  }

  /** The attribute for a label of these lines. */
  public static String label(List<String> lines) {
    return lines.stream()
        .map(line -> legible(line).replace("&", "&amp;").replace("<", "&lt;"))
        .map(line -> quote(line.replaceAll("[\\x00-\\x1f]", " ")))
        .collect(Collectors.joining(" + \"\\n\" + ", " [label=", "]"));
  }

  private static String storedId(String name, String id) {
    return stored(name, id)
        .map(text -> " [" + DotReader.STORED_ID + "=" + quote(text) + "]")
        .orElse("");
  }

  @Override
  protected void openCluster(int cluster) throws IOException {
    String name = clusterName.apply(cluster);
    open("subgraph " + quote(name) + " {");
    String id = problem.clusterId(cluster);
    String label = label(List.of(clusterLabel(cluster)));
    line("graph" + label + storedId(name, id) + decoration.cluster(id) + ";");
  }

  @Override
  protected void closeCluster(int cluster) throws IOException {
    close("}");
  }

  @Override
  protected void member(int vertex) throws IOException {
    String name = vertexName.apply(vertex);
    String label = vertexLabel(vertex).equals(name) ? "" : label(List.of(vertexLabel(vertex)));
    String id = graph.vertexId(vertex);
    line(quote(name) + label + storedId(name, id) + decoration.vertex(id) + ";");
  }
}
