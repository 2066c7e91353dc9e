package io.syncplan.reductions.clustered;

import io.syncplan.reductions.internal.Spheres;
import java.util.Optional;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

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
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int[] boundary = embedding.boundary(cluster);
      if (IntHashSet.newSetWith(boundary).size() < boundary.length) {
        return Optional.of("the boundary of '" + problem.clusterId(cluster) + "' repeats an edge");
      }
      regions.add(problem.parent(cluster), boundary);
      regions.addReversed(cluster, boundary);
    }
    // In a tree of regions, only the path between its ends lets an edge stand twice in each.
    if (!regions.areComplete()) {
      return Optional.of("a boundary does not list exactly the edges that cross it");
    }
    return regions.arePlanar()
        ? Optional.empty()
        : Optional.of("the boundaries cannot be drawn in these orders without crossings");
  }
}
