package io.syncplan.reductions.pq;

import io.syncplan.model.Graph;
import io.syncplan.model.GraphBuilder;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.trees.Ports;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A graph in which some vertices have a tree that restricts their rotation. Immutable. */
public final class PqConstrainedGraph implements Problem<RotationSystem> {
  private final Graph graph;
  private final Ports ports;

  private PqConstrainedGraph(Graph graph, Map<String, PqTree> constraints) {
    this.graph = graph;
    ports = new Ports(graph, constraints);
  }

  /** Starts an instance. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Graph graph() {
    return graph;
  }

  /** The tree of each constrained vertex, by its id. */
  public Map<String, PqTree> constraints() {
    return ports.constraints();
  }

  Ports ports() {
    return ports;
  }

  @Override
  public Optional<String> violation(RotationSystem embedding) {
    if (!embedding.graph().equals(graph)) {
      return Optional.of("the embedding is of another graph");
    }
    return embedding.isPlanar()
        ? ports.violation(embedding)
        : Optional.of("the rotations are not planar");
  }

  @Override
  public String toString() {
    return "PqConstrainedGraph[" + graph() + ", " + constraints().size() + " trees]";
  }

  /** Collects edges and trees in any order. */
  public static final class Builder extends GraphBuilder<Builder> {
    private final Map<String, PqTree> constraints = new LinkedHashMap<>();

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Gives a vertex a tree over some or all of its edges. It can have only one. */
    public Builder constraint(String vertex, PqTree tree) {
      Ports.add(constraints, vertex, tree);
      return this;
    }

    /**
     * The instance so far.
     *
     * @throws InvalidInstanceException naming the first part that is not valid
     */
    public PqConstrainedGraph build() {
      return new PqConstrainedGraph(buildGraph(), constraints);
    }
  }
}
