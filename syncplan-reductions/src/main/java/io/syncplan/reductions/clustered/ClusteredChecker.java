package io.syncplan.reductions.clustered;

import io.syncplan.reductions.internal.Spheres;
import java.util.Optional;

/** The definition: between a boundary and those of its children, no edges cross. */
final class ClusteredChecker {
  private ClusteredChecker() {}

  static Optional<String> violation(ClusteredGraph problem, ClusteredEmbedding embedding) {
    if (!embedding.isFor(problem)) {
      return Optional.of("the embedding is of another clustered graph");
    }
    if (!embedding.rotations().isPlanar()) {
      return Optional.of("the rotations are not planar");
    }
    Optional<String> atPorts = problem.ports().violation(embedding.rotations());
    if (atPorts.isPresent() || problem.clusterCount() == 0) {
      return atPorts;
    }
    var regions = new Spheres(problem.graph().edgeCount());
    regions.addAll(embedding.rotations(), problem::clusterOf);
    int[] crossed = new int[problem.graph().edgeCount()];
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int[] boundary = embedding.boundary(cluster);
      for (int edge : boundary) {
        if (crossed[edge] == cluster + 1) {
          return Optional.of(
              "the boundary of '" + problem.clusterId(cluster) + "' repeats an edge");
        }
        crossed[edge] = cluster + 1;
      }
      regions.add(problem.parent(cluster), boundary);
      regions.addReversed(cluster, boundary);
    }
    // In a tree of regions, only the path between its ends lets an edge stand twice in each.
    return switch (regions.defect()) {
      case NONE -> Optional.empty();
      case INCOMPLETE -> Optional.of("a boundary does not list exactly the edges that cross it");
      case CROSSING ->
          Optional.of("the boundaries cannot be drawn in these orders without crossings");
    };
  }
}
