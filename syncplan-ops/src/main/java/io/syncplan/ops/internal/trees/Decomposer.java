package io.syncplan.ops.internal.trees;

import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.ops.EmbeddingTreeProvider;
import io.syncplan.ops.EmbeddingTrees;
import io.syncplan.ops.internal.skeletons.Embedder;
import io.syncplan.ops.internal.skeletons.NonPlanarPart;
import io.syncplan.ops.internal.state.Meter;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.spqr.internal.DartLists;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Computes embedding trees on demand, one region at a time, and counts that work. */
public final class Decomposer {
  /** The lists of a larger region are worth giving back to the garbage collector. */
  private static final int LARGE_REGION = 100_000;

  private final KnownTrees trees;
  private final Bundles bundles;
  private final WorkingInstance instance;

  /** Scratch space, made on first use and kept from one region to the next. */
  private @Nullable TreeRegion scratch;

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

  /**
   * Decomposes until an operation can use the tree of a matched block-vertex, and tells whether
   * that was needed.
   */
  boolean compute(int vertex) {

    boolean worked = false;
    for (int at = trees.obstacle(vertex); at >= 0; at = trees.obstacle(vertex)) {
      decomposeRegionOf(at, new OmittedBundles(instance.graph(), trees, bundles));
      worked = true;
    }
    return worked;
  }

  /** Decomposes the region at a bond's poles, in which this dart's edge is one of the witnesses. */
  void decomposeRegionOf(TreeNode bond, int witness) {
    decomposeRegionOf(
        instance.graph().owner(witness),
        new OmittedBundles(instance.graph(), trees, bundles, bond, witness));
  }

  private void decomposeRegionOf(int vertex, OmittedBundles omitted) {
    long start = System.nanoTime();
    TreeRegion region = scratch != null ? scratch : new TreeRegion(instance, trees);
    TreeInstaller installer =
        scratchInstaller != null
            ? scratchInstaller
            : new TreeInstaller(trees, region, instance.graph().scratch());
    scratch = region;
    scratchInstaller = installer;
    int size;
    try (Scratch arrays = Scratch.open()) {
      FlatGraph graph = region.cutOut(vertex, omitted, arrays);
      size = graph.edgeCount();
      count++;
      edges += size;
      meter.addStepWork(size);
      var lists = new DartLists(graph, arrays);
      Optional<EmbeddingTrees> found =
          provider instanceof Embedder own
              ? own.treesOf(lists, region::needsTree, arrays)
              : provider.treesOf(graph.toGraph(), region::needsTree, meter::addOverhead);
      if (found.isEmpty()) {
        throw NonPlanarPart.conflictIn(
            graph.toGraph(), region::origin, NonPlanarPart.Precision.KURATOWSKI_SUBGRAPH);
      }
      installer.install(lists, found.get());
    }
    omitted.putBack();
    if (size > Math.max(LARGE_REGION, instance.graph().edgeCount() / 2)) {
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
