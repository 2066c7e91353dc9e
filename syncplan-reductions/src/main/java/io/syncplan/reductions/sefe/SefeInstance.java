package io.syncplan.reductions.sefe;

import io.syncplan.model.Graph;
import io.syncplan.model.GraphBuilder;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.model.internal.Incidence;
import io.syncplan.model.internal.UnionFind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Two graphs on one set of vertices, whose shared graph is connected. Immutable. */
public final class SefeInstance implements Problem<SefeEmbedding> {
  private final Graph union;
  private final List<BitSet> members;
  private final List<Graph> graphs;

  private SefeInstance(Graph union, List<BitSet> members) {
    this.union = union;
    this.members = members;
    graphs = members.stream().map(edges -> union.subgraph(edges.stream().toArray())).toList();
    for (int edge = 0; edge < union.edgeCount(); edge++) {
      if (!isIn(0, edge) && !isIn(1, edge)) {
        throw new InvalidInstanceException("edge", union.edgeId(edge), "it is in neither graph");
      }
    }
    requireConnectedSharedGraph();
  }

  /** Starts an instance. */
  public static Builder builder() {
    return new Builder();
  }

  private void requireConnectedSharedGraph() {
    UnionFind components = sharedComponents(edge -> true);
    int first = -1;
    for (int vertex = 0; vertex < union.vertexCount(); vertex++) {
      if (graph(0).degree(vertex) > 0 && graph(1).degree(vertex) > 0) {
        first = first < 0 ? vertex : first;
        if (components.find(vertex) != components.find(first)) {
          throw new InvalidInstanceException(
              "vertex",
              union.vertexId(vertex),
              "the shared graph is disconnected: no shared edges lead from it to vertex '"
                  + union.vertexId(first)
                  + "', though both have edges in both graphs");
        }
      }
    }
  }

  UnionFind sharedComponents(IntPredicate counts) {
    var components = new UnionFind(union.vertexCount());
    for (int edge = 0; edge < union.edgeCount(); edge++) {
      if (isShared(edge) && counts.test(edge)) {
        components.union(union.source(edge), union.target(edge));
      }
    }
    return components;
  }

  /** The union of the two graphs, which need not be planar. */
  @Override
  public Graph graph() {
    return union;
  }

  /** Graph 0 or graph 1: all vertices of the union, and some of its edges in their order. */
  public Graph graph(int which) {
    return graphs.get(which);
  }

  /** Whether graph 0 or graph 1 has an edge of the union. */
  public boolean isIn(int which, int edge) {
    return members.get(which).get(edge);
  }

  /** Whether both graphs have an edge of the union. */
  public boolean isShared(int edge) {
    return isIn(0, edge) && isIn(1, edge);
  }

  @Override
  public Optional<String> violation(SefeEmbedding embedding) {
    return SefeChecker.violation(this, embedding);
  }

  @Override
  public String toString() {
    return "SefeInstance[" + graph() + ", the union of " + graphs + "]";
  }

  /** Collects the edges of the union, and which graph has which. */
  public static final class Builder extends GraphBuilder<Builder> {
    private final List<List<String>> edges = List.of(new ArrayList<>(), new ArrayList<>());

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Puts the edges with these ids into graph 0. */
    public Builder first(List<String> edgeIds) {
      edges.get(0).addAll(edgeIds);
      return this;
    }

    /** Puts the edges with these ids into graph 1. */
    public Builder second(List<String> edgeIds) {
      edges.get(1).addAll(edgeIds);
      return this;
    }

    /**
     * The instance so far.
     *
     * @throws InvalidInstanceException if an edge is in neither graph, or if the vertices that have
     *     edges in both graphs are not connected by shared edges
     */
    public SefeInstance build() {
      Graph union = buildGraph();
      return new SefeInstance(union, List.of(members(union, 0), members(union, 1)));
    }

    private BitSet members(Graph union, int which) {
      var in = new Incidence(union, "graph", Integer.toString(which));
      var members = new BitSet();
      for (String id : edges.get(which)) {
        if (members.get(in.edge(id))) {
          throw in.error("edge '" + id + "' is listed twice");
        }
        members.set(in.edge(id));
      }
      return members;
    }
  }
}
