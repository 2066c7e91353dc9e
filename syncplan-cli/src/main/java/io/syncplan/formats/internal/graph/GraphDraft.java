package io.syncplan.formats.internal.graph;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A clustered graph as a file declares it, in any order, with the place of each declaration. */
public final class GraphDraft {
  /** A vertex, a cluster or an edge. */
  public static class Declaration {
    public final int offset;

    /** What the file refers to it by; empty for an edge without an id. */
    public final String name;

    /** The id that {@link NestedWriter} stored beside a name that could not hold it. */
    @Nullable String storedId;

    /** What the constraints of a published pair call it; empty if nothing. */
    public String handle = "";

    Declaration(String name, int offset) {
      this.name = name;
      this.offset = offset;
    }

    String id() {
      return storedId == null ? name : storedId;
    }
  }

  /** A vertex or a cluster. */
  public static final class DraftNode extends Declaration {
    public boolean isCluster;
    public @Nullable DraftNode parent;
    public String label = "";

    /** Whether a blank label means that nothing is shown. Otherwise the id stands in for it. */
    public boolean mayBeBlank;

    /** The first and the last number in its subtree, in preorder. */
    private int first;

    private int last;

    DraftNode(String name, int offset) {
      super(name, offset);
    }
  }

  /** An edge, whose ends may be declared later. */
  public static final class DraftEdge extends Declaration {
    final String source;
    final String target;
    public Arrowheads arrowheads = Arrowheads.NONE;

    /** Only a drawing asks for it. */
    public Supplier<String> label = () -> "";

    DraftEdge(String name, String source, String target, int offset) {
      super(name, offset);
      this.source = source;
      this.target = target;
    }
  }

  private final Source source;
  private final List<DraftNode> nodes = new ArrayList<>();
  private final Map<String, DraftNode> byName = new HashMap<>();
  private final List<DraftEdge> edges = new ArrayList<>();
  private final Map<String, String> borders = new HashMap<>();

  public GraphDraft(Source source) {
    this.source = source;
  }

  /** Declares a node that edges can name. It is a vertex until it is made a cluster. */
  public DraftNode addNode(String name, int offset) {
    var node = new DraftNode(name, offset);
    if (byName.putIfAbsent(name, node) != null) {
      throw source.error(offset, "two nodes have the id %s", name);
    }
    nodes.add(node);
    return node;
  }

  /** Declares a cluster whose name is apart from those of the nodes. */
  public DraftNode addCluster(String name, @Nullable DraftNode parent, int offset) {
    var cluster = new DraftNode(name, offset);
    cluster.isCluster = true;
    cluster.parent = parent;
    nodes.add(cluster);
    return cluster;
  }

  public DraftEdge addEdge(String name, String from, String to, int offset) {
    edges.add(new DraftEdge(name, from, to, offset));
    return edges.get(edges.size() - 1);
  }

  public Optional<DraftNode> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public DraftNode get(String name, int offset) {
    return find(name).orElseThrow(() -> source.error(offset, "unknown node %s", name));
  }

  /** Drops some vertices, whose names turned out to mean these clusters. */
  public void replace(Map<DraftNode, DraftNode> clusterOfVertex) {
    nodes.removeIf(clusterOfVertex::containsKey);
    clusterOfVertex.forEach((vertex, cluster) -> byName.put(vertex.name, cluster));
  }

  public List<String> nodeHandles() {
    return nodes.stream().map(node -> node.handle).toList();
  }

  public List<String> edgeHandles() {
    return edges.stream().map(edge -> edge.handle).toList();
  }

  /** Reads the id that a writer stored. */
  public void restoreId(Declaration item, String stored) {
    item.storedId = restore(item, stored);
  }

  public String restore(Declaration item, String stored) {
    try {
      return StoredText.decode(stored);
    } catch (IllegalArgumentException broken) {
      throw source.error(item.offset, "the stored text %s is damaged", stored);
    }
  }

  public InstanceFile build() {
    ClusteredGraph.Builder builder = ClusteredGraph.builder();
    var vertexIds = new HashSet<String>();
    for (DraftNode node : nodes) {
      if (!node.isCluster && !vertexIds.add(node.id())) {
        throw source.error(node.offset, "two nodes have the id %s", node.id());
      } else if (!node.isCluster) {
        builder.vertex(node.id());
      }
    }
    numberInPreorder();
    List<String> edgeIds = edgeIds();
    for (int i = 0; i < edges.size(); i++) {
      DraftEdge edge = edges.get(i);
      DraftNode from = get(edge.source, edge.offset);
      DraftNode to = get(edge.target, edge.offset);
      builder.edge(edgeIds.get(i), end(edge, from, to, vertexIds), end(edge, to, from, vertexIds));
    }
    Map<DraftNode, List<DraftNode>> children = children();
    var labels = new HashMap<Part, String>();
    for (DraftNode node : nodes) {
      if (node.mayBeBlank || !node.label.isBlank()) {
        labels.put(Part.of(node.isCluster ? "cluster" : "vertex", node.id()), node.label.strip());
      }
      if (node.isCluster) {
        Stream<DraftNode> members = children.getOrDefault(node, List.of()).stream();
        List<String> ids = members.filter(member -> !member.isCluster).map(DraftNode::id).toList();
        builder.cluster(node.id(), node.parent == null ? null : node.parent.id(), ids);
      }
    }
    ClusteredGraph problem = validated(builder);
    List<Arrowheads> arrowheads = edges.stream().map(edge -> edge.arrowheads).toList();
    List<Supplier<String>> texts = edges.stream().map(edge -> edge.label).toList();
    IntFunction<String> textOf = edge -> texts.get(edge).get();
    var lookup = new FileLabels(labels, problem.graph(), arrowheads::get, textOf, borders);
    return new InstanceFile(problem, lookup, Map.of(), source.warnings());
  }

  private ClusteredGraph validated(ClusteredGraph.Builder builder) {
    try {
      return builder.build();
    } catch (InvalidInstanceException invalid) {
      int offset =
          nodes.stream()
              .filter(node -> node.isCluster && node.id().equals(invalid.id()))
              .mapToInt(node -> node.offset)
              .max()
              .orElse(0);
      throw source.error(offset, String.valueOf(invalid.getMessage()));
    }
  }

  /** The file's ids, with positions for edges that have none; all positions if two would clash. */
  private List<String> edgeIds() {
    var ids = new LinkedHashSet<String>();
    for (DraftEdge edge : edges) {
      boolean named = edge.storedId != null || !edge.name.isEmpty();
      if (!ids.add(named ? edge.id() : Integer.toString(ids.size()))) {
        source.warn(edge.offset, "two edges have one id, so all are named by their position");
        return IntStream.range(0, edges.size()).mapToObj(Integer::toString).toList();
      }
    }
    return List.copyOf(ids);
  }

  /** An edge that ends at a cluster gets a vertex of its own, right at the boundary. */
  private String end(DraftEdge edge, DraftNode node, DraftNode other, Set<String> vertexIds) {
    if (!node.isCluster) {
      return node.id();
    }
    var id = new StringBuilder(node.id()).append('@').append(nodes.size());
    while (!vertexIds.add(id.toString())) {
      id.append('\'');
    }
    boolean outside = node.first < other.first && other.first <= node.last;
    var port = new DraftNode(id.toString(), edge.offset);
    port.parent = outside ? node.parent : node;
    String group = node.label.isBlank() ? node.id() : node.label.strip();
    port.label = "(" + group + ")";
    nodes.add(port);
    borders.put(port.id(), node.id());
    String warning = "an edge ends at the group %s; that end became the vertex %s just ";
    source.warn(edge.offset, warning + (outside ? "outside it" : "inside it"), group, port.id());
    return port.id();
  }

  private Map<DraftNode, List<DraftNode>> children() {
    var children = new HashMap<DraftNode, List<DraftNode>>();
    for (DraftNode node : nodes) {
      if (node.parent != null) {
        children.computeIfAbsent(node.parent, parent -> new ArrayList<>()).add(node);
      }
    }
    return children;
  }

  private void numberInPreorder() {
    Map<DraftNode, List<DraftNode>> children = children();
    var stack = new ArrayDeque<>(nodes.stream().filter(node -> node.parent == null).toList());
    var preorder = new ArrayList<DraftNode>();
    while (!stack.isEmpty()) {
      DraftNode node = stack.pop();
      node.first = preorder.size();
      node.last = node.first;
      preorder.add(node);
      children.getOrDefault(node, List.of()).forEach(stack::push);
    }
    Collections.reverse(preorder);
    for (DraftNode node : preorder) {
      if (node.parent != null) {
        node.parent.last = Math.max(node.parent.last, node.last);
      }
    }
  }
}
