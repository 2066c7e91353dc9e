package io.syncplan.ops.internal.trees;

import io.syncplan.ops.EmbeddingTreeProvider;
import io.syncplan.ops.Step;
import io.syncplan.ops.TreeReuse;
import io.syncplan.ops.internal.state.Expansion;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.Marks;
import io.syncplan.ops.internal.state.Meter;
import io.syncplan.ops.internal.state.Watcher;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.pqtree.PcTree;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The embedding trees as the operations and the views ask about them. One for each run. */
public final class Trees implements Watcher {
  private final WorkingGraph graph;
  private final KnownTrees known;
  private final TreeReuse reuse;
  private final Bundles bundles;
  private final Decomposer decomposer;
  private final Marks leafOf;

  /**
   * The ends whose trees had to be computed, in order: twice the pipe's id, plus 1 for its end v.
   */
  private final IntArrayList computed = new IntArrayList();

  public Trees(
      WorkingInstance instance, EmbeddingTreeProvider provider, TreeReuse reuse, Meter meter) {
    this.reuse = reuse;
    graph = instance.graph();
    leafOf = new Marks(graph.scratch());
    known = new KnownTrees(graph, reuse);
    bundles = new Bundles(instance, known);
    decomposer = new Decomposer(instance, known, bundles, provider, meter);
  }

  /** Whether an end is a block-vertex whose tree is recent enough for an operation. */
  public boolean isKnown(LivePipe pipe, int end) {
    return !pipe.isCutVertex(end) && known.obstacle(end) < 0;
  }

  /** Computes the tree of an end, unless it is a cut-vertex or {@linkplain #isKnown known}. */
  public void compute(LivePipe pipe, int end) {
    if (!pipe.isCutVertex(end) && decomposer.compute(end)) {
      computed.add(2 * pipe.id() + (end == pipe.u() ? 0 : 1));
    }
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

  /** A known tree as a PC-tree, whose leaf i is {@code darts[i]}. */
  public PcTree pcTreeOf(int vertex, int[] darts) {
    leafOf.reset(graph.dartCount());
    for (int i = 0; i < darts.length; i++) {
      leafOf.put(darts[i], i);
    }
    return new EmbeddingTree(rootOf(vertex)).toPcTree(darts.length, leafOf::get);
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
    decomposer.decomposeRegionOf(bond, witness);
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
    decomposer.dropScratch();
  }

  public Decomposer decomposer() {
    return decomposer;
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
