package io.syncplan.ops.internal.trees;

import io.syncplan.model.Graph;
import io.syncplan.ops.EmbeddingTreeProvider;
import io.syncplan.ops.EmbeddingTrees;
import io.syncplan.ops.internal.skeletons.NonPlanarPart;
import io.syncplan.ops.internal.state.Meter;
import io.syncplan.ops.internal.state.WorkingInstance;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Computes embedding trees on demand, one region at a time, and counts that work. */
public final class Decomposer {
  private final KnownTrees trees;
  private final Bundles bundles;
  private final WorkingInstance instance;

  /** Scratch space, made on first use and kept from one region to the next. */
  private @Nullable Region scratch;

  private @Nullable TreeInstaller scratchInstaller;
  private final EmbeddingTreeProvider provider;
  private final Meter meter;

  private long count;
  private long edges;
  private long nanos;

  Decomposer(
      WorkingInstance instance,
      KnownTrees trees,
      Bundles bundles,
      EmbeddingTreeProvider provider,
      Meter meter) {
    this.meter = meter;
    this.bundles = bundles;
    this.trees = trees;
    this.provider = provider;
    this.instance = instance;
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

  void decomposeRegionOf(int vertex) {
    long start = System.nanoTime();
    Region region = scratch != null ? scratch : new Region(instance, trees, bundles);
    TreeInstaller installer =
        scratchInstaller != null ? scratchInstaller : new TreeInstaller(trees, region);
    scratch = region;
    scratchInstaller = installer;
    Graph graph = region.cutOut(vertex);
    count++;
    edges += graph.edgeCount();
    meter.addStepWork(graph.edgeCount());
    Optional<EmbeddingTrees> found = provider.treesOf(graph, region::needsTree, meter::addOverhead);
    if (found.isEmpty()) {
      throw NonPlanarPart.blame(graph, region::origin, true);
    }
    installer.install(graph, found.get());
    bundles.putBack();
    if (graph.edgeCount() > instance.graph().edgeCount() / 2) {
      dropScratch(); // Later regions are small, and making it again costs less than this one did.
    }
    nanos += System.nanoTime() - start;
  }

  void dropScratch() {
    scratch = null;
    scratchInstaller = null;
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
