package io.syncplan.reductions.partial;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.RandomSource;
import io.syncplan.reductions.internal.Subgraph;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The problem {@code partially-embedded}. To take away a "fixed vertex" or a "fixed edge" is to set
 * it free; an "edge" leaves the graph. A repair removes no edge that is fixed.
 */
public final class PartiallyEmbeddedKind
    implements ProblemKind<PartiallyEmbeddedGraph, RotationSystem> {
  private static final String FIXED_EDGE = "fixed edge";

  /** The kind has no state. */
  public PartiallyEmbeddedKind() {}

  @Override
  public String name() {
    return "partially-embedded";
  }

  @Override
  public Class<PartiallyEmbeddedGraph> type() {
    return PartiallyEmbeddedGraph.class;
  }

  @Override
  public Reduced<RotationSystem> reduce(PartiallyEmbeddedGraph problem) {
    return PartialReduction.of(problem);
  }

  @Override
  public List<List<Part>> parts(PartiallyEmbeddedGraph problem) {
    return List.of(
        problem.rotations().keySet().stream().map(id -> Part.of(FixedPart.VERTEX, id)).toList(),
        removable(problem, true),
        Subgraph.edgeParts(problem.graph()));
  }

  @Override
  public List<Part> removable(PartiallyEmbeddedGraph problem, boolean constraints) {
    return Subgraph.edgeParts(problem.graph(), edge -> problem.fixed().hasEdge(edge) == constraints)
        .stream()
        .map(edge -> constraints ? new Part(FIXED_EDGE, edge.ids()) : edge)
        .toList();
  }

  @Override
  public PartiallyEmbeddedGraph without(PartiallyEmbeddedGraph problem, Set<Part> parts) {
    return on(new Subgraph(problem.graph(), parts), problem, parts);
  }

  @Override
  public PartiallyEmbeddedGraph less(PartiallyEmbeddedGraph problem, Set<Part> parts) {
    return on(Subgraph.spanning(problem.graph(), parts), problem, parts);
  }

  private static PartiallyEmbeddedGraph on(
      Subgraph left, PartiallyEmbeddedGraph problem, Set<Part> parts) {
    Graph graph = problem.graph();
    Optional<FaceTree> faces = problem.faceTree();
    FixedPartWithFaces kept =
        new FixedPartWithFaces(
                problem.fixed(), corner -> faces.map(tree -> tree.faceOf(corner)).orElse(0))
            .keeping(
                vertex ->
                    left.hasVertex(vertex)
                        && !parts.contains(Part.of(FixedPart.VERTEX, graph.vertexId(vertex))),
                edge ->
                    left.hasEdge(edge) && !parts.contains(Part.of(FIXED_EDGE, graph.edgeId(edge))));
    PartiallyEmbeddedGraph.Builder builder = left.addTo(PartiallyEmbeddedGraph.builder());
    kept.addRotationsTo(builder, graph::vertexId, graph::edgeId);
    if (faces.isPresent()) {
      kept.addFacesTo(builder, graph::vertexId, graph::edgeId);
    }
    return builder.build();
  }

  /** The count is that of the fixed edges, and only nested settings fix the faces. */
  @Override
  public PartiallyEmbeddedGraph generate(GeneratorSettings settings) {
    return PartialGenerator.generate(new RandomSource(settings));
  }

  @Override
  public Optional<ProblemFormat<PartiallyEmbeddedGraph, RotationSystem>> format() {
    return Optional.of(new PartiallyEmbeddedFormat());
  }

  @Override
  public Optional<Painter<PartiallyEmbeddedGraph, RotationSystem>> painter() {
    return Optional.of(new PartialPainter());
  }
}
