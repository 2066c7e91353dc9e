package io.syncplan.ops.internal;

import io.syncplan.model.Graph;
import io.syncplan.ops.EmbeddingTrees;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Computes embedding trees on demand, one region at a time, and counts that work. */
final class Decomposer {
  private final KnownTrees trees;
  private final Bundles bundles;
  private final Region region;
  private final TreeInstaller installer;
  private final Parts parts;

  private long count;
  private long edges;
  private long nanos;

  /** A conflict or a fault. It passes through a scheduler, which must not hide it or be blamed. */
  private @Nullable RuntimeException thrown;

  Decomposer(
      WorkingGraph graph, Constraints constraints, KnownTrees trees, Bundles bundles, Parts parts) {
    this.bundles = bundles;
    this.trees = trees;
    this.parts = parts;
    region = new Region(graph, constraints, trees, bundles);
    installer = new TreeInstaller(trees, region);
  }

  /** Makes the tree of a matched block-vertex fit for use, and tells whether that took work. */
  boolean learn(int vertex) {
    rethrow();
    boolean worked = false;
    for (int at = trees.obstacle(vertex); at >= 0; at = trees.obstacle(vertex)) {
      try {
        decomposeRegionOf(at);
      } catch (RuntimeException end) {
        thrown = end;
        throw end;
      }
      worked = true;
    }
    return worked;
  }

  private void decomposeRegionOf(int vertex) {
    long start = System.nanoTime();
    Graph graph = region.cutOut(vertex);
    count++;
    edges += graph.edgeCount();
    Optional<EmbeddingTrees> found = parts.trees().treesOf(graph, region::needsTree);
    if (found.isEmpty()) {
      throw NonPlanarPart.blame(graph, region::origin);
    }
    installer.install(graph, found.get());
    bundles.putBack();
    nanos += System.nanoTime() - start;
  }

  void rethrow() {
    if (thrown != null) {
      throw thrown;
    }
  }

  long count() {
    return count;
  }

  long edges() {
    return edges;
  }

  long nanos() {
    return nanos;
  }
}
