package io.syncplan.reductions.partial;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.PlaneGraph;
import io.syncplan.reductions.internal.RandomSource;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Fixes random edges of a plane graph with their ends, and half of the other vertices. */
final class PartialGenerator {
  private PartialGenerator() {}

  static PartiallyEmbeddedGraph generate(RandomSource random) {
    RotationSystem planted = PlaneGraph.connected(random.settings().vertices(), random);
    Graph graph = planted.graph();
    int[] place = random.permutation(graph.edgeCount());
    int count = random.count(graph.edgeCount() / 2);
    IntPredicate isFixed = edge -> place[edge] < count;
    IntPredicate hasFixedEdge =
        vertex -> Arrays.stream(graph.darts(vertex)).map(Graph::edgeOf).anyMatch(isFixed);
    FixedPartWithFaces part =
        whole(planted).keeping(v -> random.chance(0.5) || hasFixedEdge.test(v), isFixed);
    for (int changes = random.perturbations(); changes > 0; changes--) {
      part = changed(part, random);
    }
    Disguise names = Disguise.of(graph, random);
    PartiallyEmbeddedGraph.Builder builder = names.addTo(PartiallyEmbeddedGraph.builder());
    part.addRotationsTo(builder, names::vertex, names::edge);
    if (random.settings().nested()) {
      part.addFacesTo(builder, names::vertex, names::edge);
    }
    return builder.build();
  }

  /** The boundaries of a connected graph are its faces. */
  private static FixedPartWithFaces whole(RotationSystem planted) {
    var fixed = new FixedPart(planted.graph(), vertex -> true, planted::darts);
    return new FixedPartWithFaces(fixed, fixed::boundaryOf);
  }

  /**
   * Moves a lone vertex to a random face, or mirrors a component. Either leaves a valid drawing.
   */
  private static FixedPartWithFaces changed(FixedPartWithFaces part, RandomSource random) {
    FixedPart fixed = part.fixed();
    int[] edges = fixed.edges().toArray();
    if (edges.length == 0) {
      return part;
    }
    int dart = 2 * edges[random.below(edges.length)] + random.below(2);
    int[] lone = fixed.vertices().filter(vertex -> fixed.rotation(vertex).length == 0).toArray();
    return random.settings().nested() && lone.length > 0 && random.chance(0.5)
        ? part.moving(lone[random.below(lone.length)], dart)
        : part.mirroring(fixed.componentOf(fixed.vertexOf(dart)));
  }
}
