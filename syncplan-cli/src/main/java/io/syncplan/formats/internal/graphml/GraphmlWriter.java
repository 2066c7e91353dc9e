package io.syncplan.formats.internal.graphml;

import com.google.common.xml.XmlEscapers;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.graph.Arrowheads;
import io.syncplan.formats.internal.graph.Decoration;
import io.syncplan.formats.internal.graph.NestedWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes GraphML, with a node that holds a graph for each cluster. */
public final class GraphmlWriter extends NestedWriter {
  /** In XML Schema, "0" means "false". NetworkX refuses a whole file for the latter. */
  private static final String UNDIRECTED = " directed=\"0\"";

  /** NetworkX reads the members only of a group that has yEd's mark. */
  private static final String GROUP = " yfiles.foldertype=\"group\"";

  private final boolean directed;
  private final IntFunction<String> vertexName;
  private final IntFunction<String> edgeName;
  private final IntFunction<String> clusterName;

  public GraphmlWriter(InstanceFile file, Decoration decoration, Writer out) {
    super(file, "GraphML", decoration, out);
    directed = anyEdge(Arrowheads::isOneWay);
    vertexName = names(graph.vertexCount(), graph::vertexId, NestedWriter::isPrintable, "n");
    edgeName = names(graph.edgeCount(), graph::edgeId, NestedWriter::isPrintable, "e");
    // Clusters are nodes too, so their names must differ from all those of vertices.
    Set<String> taken =
        IntStream.range(0, graph.vertexCount()).mapToObj(vertexName).collect(Collectors.toSet());
    Predicate<String> usable = id -> isPrintable(id) && !taken.contains(id);
    clusterName = names(problem.clusterCount(), problem::clusterId, usable, "cluster");
  }

  @Override
  public void write() throws IOException {
    line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    open("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">");
    line("<key id=\"label\" for=\"node\" attr.name=\"label\" attr.type=\"string\"/>");
    String stored = GraphmlReader.STORED_ID;
    line("<key id=\"id\" for=\"all\" attr.name=\"" + stored + "\" attr.type=\"string\"/>");
    for (String key : decoration.preamble()) {
      line(key);
    }
    open(startGraph());
    writeHierarchy();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      String id = graph.edgeId(edge);
      line(
          "<edge id=\"%s\" source=\"%s\" target=\"%s\"%s>%s</edge>"
              .formatted(
                  escape(edgeName.apply(edge)),
                  escape(vertexName.apply(tail(edge))),
                  escape(vertexName.apply(head(edge))),
                  directed && !arrowheads(edge).isOneWay() ? UNDIRECTED : "",
                  storedId(edgeName.apply(edge), id) + decoration.edge(id)));
    }
    close("</graph>");
    close("</graphml>");
  }

  private static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }

  private static String storedId(String name, String id) {
    return stored(name, id).map(text -> "<data key=\"id\">" + text + "</data>").orElse("");
  }

  private String startGraph() {
    return "<graph edgedefault=\"" + (directed ? "directed" : "undirected") + "\">";
  }

  private static String startNode(String name, String id, String label, String attributes) {
    String labelled = label.equals(name) ? "" : "<data key=\"label\">" + escape(label) + "</data>";
    return "<node id=\"" + escape(name) + "\"" + attributes + ">" + labelled + storedId(name, id);
  }

  @Override
  protected void openCluster(int cluster) throws IOException {
    String id = problem.clusterId(cluster);
    String node = startNode(clusterName.apply(cluster), id, clusterLabel(cluster), GROUP);
    open(node + decoration.cluster(id) + startGraph());
  }

  @Override
  protected void closeCluster(int cluster) throws IOException {
    close("</graph></node>");
  }

  @Override
  protected void member(int v) throws IOException {
    String id = graph.vertexId(v);
    String node = startNode(vertexName.apply(v), id, vertexLabel(v), "");
    line(node + decoration.vertex(id) + "</node>");
  }
}
