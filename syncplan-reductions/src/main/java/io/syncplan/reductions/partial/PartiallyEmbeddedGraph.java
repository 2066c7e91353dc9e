package io.syncplan.reductions.partial;

import io.syncplan.model.Graph;
import io.syncplan.model.GraphBuilder;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A graph with a subgraph whose embedding is given, and has to be kept. Immutable. */
public final class PartiallyEmbeddedGraph implements Problem<RotationSystem> {
  private final Map<String, List<String>> rotations;
  private final Optional<List<List<Corner>>> faces;
  private final FixedPart fixed;
  private final Optional<FaceTree> faceTree;

  private PartiallyEmbeddedGraph(
      Graph graph, Map<String, List<String>> rotations, Optional<List<List<Corner>>> faces) {
    this.rotations = Collections.unmodifiableMap(new LinkedHashMap<>(rotations));
    this.faces = faces;
    fixed = FixedPart.of(graph, rotations);
    faceTree = faces.map(given -> new FaceTree(fixed, given));
  }

  /** Starts an instance. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Graph graph() {
    return fixed.graph();
  }

  /** For the id of each fixed vertex, the ids of its fixed edges in counter-clockwise order. */
  public Map<String, List<String>> rotations() {
    return rotations;
  }

  /** The faces that several fixed components bound, unless these may lie anywhere. */
  public Optional<List<List<Corner>>> faces() {
    return faces;
  }

  FixedPart fixed() {
    return fixed;
  }

  Optional<FaceTree> faceTree() {
    return faceTree;
  }

  @Override
  public Optional<String> violation(RotationSystem embedding) {
    return ExtensionChecker.violation(this, embedding);
  }

  @Override
  public String toString() {
    return "PartiallyEmbeddedGraph[" + graph() + ", " + rotations.size() + " fixed vertices]";
  }

  /** Collects edges, fixed rotations and faces in any order. */
  public static final class Builder extends GraphBuilder<Builder> {
    private final Map<String, List<String>> rotations = new LinkedHashMap<>();
    private Optional<List<List<Corner>>> faces = Optional.empty();

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /**
     * Fixes a vertex with some of its edges, or none, in counter-clockwise order. A fixed edge is
     * listed at both its ends, and is no loop.
     */
    public Builder fix(String vertex, List<String> edges) {
      if (rotations.putIfAbsent(vertex, List.copyOf(edges)) != null) {
        throw new InvalidInstanceException(FixedPart.VERTEX, vertex, "it is fixed already");
      }
      return this;
    }

    /**
     * Fixes where the components of the fixed part lie. Each entry is a face that several of them
     * bound, with one corner from each. Components and entries must form one tree.
     */
    public Builder faces(List<List<Corner>> entries) {
      faces = Optional.of(entries.stream().<List<Corner>>map(List::copyOf).toList());
      return this;
    }

    /**
     * The instance so far.
     *
     * @throws InvalidInstanceException naming the first part that is not valid
     */
    public PartiallyEmbeddedGraph build() {
      return new PartiallyEmbeddedGraph(buildGraph(), rotations, faces);
    }
  }
}
