package io.syncplan.ops.internal.trees;

import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.ops.EmbeddingTreeProvider;
import io.syncplan.ops.EmbeddingTrees;
import io.syncplan.ops.Step;
import io.syncplan.ops.TreeReuse;
import io.syncplan.ops.internal.skeletons.Embedder;
import io.syncplan.ops.internal.skeletons.NonPlanarPart;
import io.syncplan.ops.internal.state.Expansion;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.Marks;
import io.syncplan.ops.internal.state.Meter;
import io.syncplan.ops.internal.state.Watcher;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.pqtree.PcTree;
import io.syncplan.spqr.internal.DartLists;
import java.util.Optional;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The embedding trees as the operations and the views ask about them. They are computed on demand,
 * one {@link TreeRegion} at a time. One for each run.
 */
public final class Trees implements Watcher {
  /** The lists of a larger region are worth giving back to the garbage collector. */
  private static final int LARGE_REGION = 100_000;

  private final WorkingInstance instance;
  private final WorkingGraph graph;
  private final EmbeddingTreeProvider provider;
  private final TreeReuse reuse;
  private final Meter meter;
  private final KnownTrees known;
  private final Bundles bundles;
  private final Marks leafOf;

  /** It and its region are made on first use, and kept from one decomposition to the next. */
  private @Nullable TreeInstaller installer;

  private long decompositions;
  private long decomposedEdges;
  private long decomposingNanos;

  /**
   * The ends whose trees had to be computed, in order: twice the pipe's id, plus 1 for its end v.
   */
  private final IntArrayList computed = new IntArrayList();

  public Trees(
      WorkingInstance instance, EmbeddingTreeProvider provider, TreeReuse reuse, Meter meter) {
    this.instance = instance;
    this.provider = provider;
    this.reuse = reuse;
    this.meter = meter;
    graph = instance.graph();
    leafOf = new Marks(graph.scratch());
    known = new KnownTrees(graph, reuse);
    bundles = new Bundles(instance, known);
  }

  /** Whether an end is a block-vertex whose tree is recent enough for an operation. */
  public boolean isKnown(LivePipe pipe, int end) {
    return !pipe.isCutVertex(end) && known.obstacle(end) < 0;
  }

  /** Computes the tree of an end, unless it is a cut-vertex or {@linkplain #isKnown known}. */
  public void compute(LivePipe pipe, int end) {
    if (pipe.isCutVertex(end) || known.obstacle(end) < 0) {
      return;
    }
    for (int at = known.obstacle(end); at >= 0; at = known.obstacle(end)) {
      decomposeRegionOf(at, new OmittedBundles(graph, known, bundles));
    }
    computed.add(2 * pipe.id() + (end == pipe.u() ? 0 : 1));
  }

  private void decomposeRegionOf(int vertex, OmittedBundles omitted) {
    long start = System.nanoTime();
    if (installer == null) {
      installer = new TreeInstaller(known, new TreeRegion(instance, known), graph.scratch());
    }
    TreeRegion region = installer.region;
    int size;
    try (Scratch arrays = Scratch.open()) {
      FlatGraph cutOut = region.cutOut(vertex, omitted, arrays);
      size = cutOut.edgeCount();
      decompositions++;
      decomposedEdges += size;
      meter.addStepWork(size);
      var lists = new DartLists(cutOut, arrays);
      Optional<EmbeddingTrees> found =
          provider instanceof Embedder own
              ? own.treesOf(lists, region::needsTree, arrays)
              : provider.treesOf(cutOut.toGraph(), region::needsTree, meter::addOverhead);
      if (found.isEmpty()) {
        throw NonPlanarPart.conflictIn(
            cutOut.toGraph(), region::origin, NonPlanarPart.Precision.KURATOWSKI_SUBGRAPH);
      }
      installer.install(lists, found.get());
    }
    omitted.putBack();
    if (size > Math.max(LARGE_REGION, graph.edgeCount() / 2)) {
      // Later regions are small, and making it again costs less than this one did.
      installer = null;
    }
    decomposingNanos += System.nanoTime() - start;
  }

  /** How often {@link #compute} has had to decompose something. */
  public int computedCount() {
    return computed.size();
  }

  public Step.End computed(int index) {
    return new Step.End(computed.get(index) / 2, computed.get(index) % 2 == 0);
  }

  /** Whether a known tree is a single P-node. */
  public boolean isTrivial(int vertex) {
    return known.looksTrivial(vertex);
  }

  /** The partner pole of a vertex whose tree is trivial. */
  public int poleOf(int vertex) {
    return known.poleOf(vertex);
  }

  /** Some node of a known tree. */
  public TreeNode rootOf(int vertex) {
    return known.rootOf(vertex);
  }

  /** A known tree, listed from {@link #rootOf}. */
  public EmbeddingTree treeOf(int vertex) {
    return new EmbeddingTree(rootOf(vertex));
  }

  /** A known tree as a PC-tree, whose leaf i is {@code darts[i]}. */
  public PcTree pcTreeOf(int vertex, int[] darts) {
    leafOf.index(darts, graph.dartCount());
    return treeOf(vertex).toPcTree(darts.length, leafOf::get);
  }

  /** Bundles what it can at a vertex with a known tree, and returns the bond of its bundle. */
  public @Nullable TreeNode gatherBundle(int vertex, EmbeddingTree tree) {
    return usesBundles() ? bundles.gather(vertex, tree) : null;
  }

  public boolean usesBundles() {
    return reuse == TreeReuse.BUNDLES;
  }

  /** Takes the branch of a dart out of a bond that {@link #gatherBundle} has bundled whole. */
  public void removeBranch(TreeNode bond, int dart) {
    bundles.remove(bond, dart);
  }

  /**
   * Finds the new branches that such a bond has got, by decomposing them at once.
   *
   * @param witness a dart of one of four plain edges that {@link #removeBranch} has taken out, so
   *     that they stand for the bundle in that decomposition
   */
  public void addBranches(TreeNode bond, int witness) {
    var omitted = new OmittedBundles(graph, known, bundles);
    omitted.leaveOutWitnessed(bond, witness);
    decomposeRegionOf(graph.owner(witness), omitted);
  }

  /** A vertex has been replaced by its own tree, so each node is now the tree of its own vertex. */
  public void splitUp(EmbeddingTree tree, Expansion expansion) {
    known.splitUp(tree, expansion);
  }

  /** An operation is over. If trees are not reused, they are forgotten now. */
  public void stepEnded() {
    known.forgetIfShortLived();
  }

  /** No pipe is left, so the memory of all trees can go. */
  public void forgetAll() {
    known.forgetAll();
    bundles.forgetAll();
    installer = null;
  }

  public long decompositions() {
    return decompositions;
  }

  public long decomposedEdges() {
    return decomposedEdges;
  }

  public long decomposingNanos() {
    return decomposingNanos;
  }

  @Override
  public void released(int vertex) {
    bundles.drop(vertex);
  }

  @Override
  public void leaving(int dart) {
    bundles.loosen(dart);
  }

  @Override
  public void changedInPlace(int vertex) {
    known.markUnknown(vertex);
  }

  @Override
  public void separated(int cutVertex, int inBlock) {
    known.inherit(cutVertex, inBlock);
  }
}
