package io.syncplan.ops.internal.trees;

import io.syncplan.model.Graph;
import io.syncplan.ops.EmbeddingTreeProvider;
import io.syncplan.ops.EmbeddingTrees;
import io.syncplan.ops.internal.skeletons.NonPlanarPart;
import io.syncplan.ops.internal.state.WorkingInstance;
import java.util.Optional;

/** Computes embedding trees on demand, one region at a time, and counts that work. */
public final class Decomposer {
  private final KnownTrees trees;
  private final Bundles bundles;
  private final Region region;
  private final TreeInstaller installer;
  private final EmbeddingTreeProvider provider;

  private long count;
  private long edges;
  private long nanos;

  Decomposer(
      WorkingInstance instance, KnownTrees trees, Bundles bundles, EmbeddingTreeProvider provider) {
    this.bundles = bundles;
    this.trees = trees;
    this.provider = provider;
    region = new Region(instance, trees, bundles);
    installer = new TreeInstaller(trees, region);
  }

  /** Makes the tree of a matched block-vertex fit for use, and tells whether that took work. */
  boolean learn(int vertex) {

    boolean worked = false;
    for (int at = trees.obstacle(vertex); at >= 0; at = trees.obstacle(vertex)) {
      decomposeRegionOf(at);
      worked = true;
    }
    return worked;
  }

  private void decomposeRegionOf(int vertex) {
    long start = System.nanoTime();
    Graph graph = region.cutOut(vertex);
    count++;
    edges += graph.edgeCount();
    Optional<EmbeddingTrees> found = provider.treesOf(graph, region::needsTree);
    if (found.isEmpty()) {
      throw NonPlanarPart.blame(graph, region::origin);
    }
    installer.install(graph, found.get());
    bundles.putBack();
    nanos += System.nanoTime() - start;
  }

  public long count() {
    return count;
  }

  public long edges() {
    return edges;
  }

  public long nanos() {
    return nanos;
  }
}
