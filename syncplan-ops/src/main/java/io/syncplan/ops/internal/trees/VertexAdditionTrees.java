package io.syncplan.ops.internal.trees;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.ops.EmbeddingTrees;
import io.syncplan.ops.internal.trees.TreeNode.ArcOrder;
import io.syncplan.pqtree.PcTree;
import io.syncplan.spqr.Blocks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * Embedding trees by the planarity test of Lempel, Even and Cederbaum on PC-trees, without an
 * SPQR-tree. Each tree, and each bond's partner pole, costs one pass over its block.
 */
public final class VertexAdditionTrees implements EmbeddingTrees {
  private final Graph graph;
  private final Blocks blocks;
  private final LongConsumer passes;
  private final IntObjectHashMap<BlockGraph> blockGraphs = new IntObjectHashMap<>();

  /** For each dart: its arc plus 1, or 0 while its tree has not been computed. */
  private final int[] arcOfDart;

  /** For each arc: see the interface, and a dart whose leaf lies beyond it. */
  private final IntArrayList next = new IntArrayList();

  private final IntArrayList across = new IntArrayList();
  private final IntArrayList leafBeyond = new IntArrayList();
  private final BitSet bonds = new BitSet();
  private final IntIntHashMap partners = new IntIntHashMap();

  private VertexAdditionTrees(Graph graph, LongConsumer passes) {
    this.passes = passes;
    this.graph = graph;
    blocks = Blocks.of(graph);
    arcOfDart = new int[graph.dartCount()];
  }

  public static Optional<EmbeddingTrees> of(Graph graph, IntPredicate wanted, LongConsumer passes) {
    var trees = new VertexAdditionTrees(graph, passes);
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      if (wanted.test(graph.vertexOf(dart)) && !trees.computeTreeAt(dart)) {
        return Optional.empty();
      }
    }
    return Optional.of(trees);
  }

  private BlockGraph blockAt(int dart) {
    return blockGraphs.getIfAbsentPutWithKey(
        blocks.blockOf(Graph.edgeOf(dart)), block -> BlockGraph.of(graph, blocks.edges(block)));
  }

  private boolean computeTreeAt(int dart) {
    if (arcOfDart[dart] > 0 || blockAt(dart).edges().length == 1) {
      return true;
    }
    BlockGraph block = blockAt(dart);
    passes.accept(block.edges().length);
    int vertex = block.graph().vertexOf(block.ownDart(dart));
    int[] darts = Arrays.stream(block.graph().darts(vertex)).map(block::wholeDart).toArray();
    Optional<PcTree> tree = block.embeddingTree(vertex);
    tree.ifPresent(
        found ->
            addArcs(
                darts.length > 2
                    ? EmbeddingTree.of(found, darts)
                    : new EmbeddingTree(new TreeNode(darts, ArcOrder.FIXED))));
    return tree.isPresent();
  }

  private void addArcs(EmbeddingTree tree) {
    int[] firstArc = new int[tree.size() + 1];
    firstArc[0] = next.size();
    for (int i = 0; i < tree.size(); i++) {
      firstArc[i + 1] = firstArc[i] + tree.node(i).degree();
    }
    for (int i = 0; i < tree.size(); i++) {
      TreeNode node = tree.node(i);
      bonds.set(firstArc[i], firstArc[i + 1], node.isBond());
      for (int arc = 0; arc < node.degree(); arc++) {
        TreeNode inner = node.neighbour(arc);
        next.add(firstArc[i] + (arc + 1) % node.degree());
        across.add(inner == null ? ~node.link(arc) : firstArc[inner.index] + node.link(arc));
        leafBeyond.add(-1);
        if (inner == null) {
          arcOfDart[node.link(arc)] = firstArc[i] + arc + 1;
        }
      }
    }
    // A walk around the tree: every arc passed since the last leaf has the next leaf beyond it.
    var passed = new IntArrayList();
    for (int arc = firstArc[0]; leafBeyond.get(arc) < 0 || passed.notEmpty(); ) {
      passed.add(arc);
      int beyond = across.get(arc);
      if (beyond < 0) {
        passed.each(each -> leafBeyond.set(each, ~beyond));
        passed.clear();
      }
      arc = next.get(beyond < 0 ? arc : beyond);
    }
  }

  /** A tree over k darts has fewer than 3k arcs. */
  @Override
  public int arcBound() {
    return 3 * graph.dartCount();
  }

  @Override
  public int arcOf(int dart) {
    computeTreeAt(dart);
    return arcOfDart[dart] - 1;
  }

  @Override
  public int next(int arc) {
    return next.get(arc);
  }

  @Override
  public int across(int arc) {
    return across.get(arc);
  }

  @Override
  public boolean isBond(int arc) {
    return bonds.get(arc);
  }

  @Override
  public int vertexOf(int arc) {
    return graph.vertexOf(leafBeyond.get(arc));
  }

  @Override
  public int partner(int arc) {
    if (!partners.containsKey(arc)) {
      pairUp(arc);
    }
    return partners.getOrThrow(arc);
  }

  /** Finds the partner pole's node of the same bond, and pairs the arcs by split component. */
  private void pairUp(int arc) {
    BlockGraph block = blockAt(leafBeyond.get(arc));
    passes.accept(block.edges().length);
    IntUnaryOperator leaf = each -> block.ownDart(leafBeyond.get(each));
    int pole = block.graph().vertexOf(leaf.applyAsInt(arc));
    int partner =
        block.partnerPole(
            pole,
            leaf.applyAsInt(arc),
            leaf.applyAsInt(next(arc)),
            leaf.applyAsInt(next(next(arc))));
    UnionFind components = block.splitComponents(pole, partner);
    IntUnaryOperator branch = each -> components.find(Graph.edgeOf(leaf.applyAsInt(each)));
    var arcOfBranch = new IntIntHashMap();
    for (int each = arc; arcOfBranch.isEmpty() || each != arc; each = next(each)) {
      arcOfBranch.put(branch.applyAsInt(each), each);
    }
    int opposite = nodeOfBond(arcOf(block.wholeDart(block.graph().dart(partner, 0))), branch);
    for (int i = 0; i < arcOfBranch.size(); i++, opposite = next(opposite)) {
      int own = arcOfBranch.getOrThrow(branch.applyAsInt(opposite));
      partners.put(own, opposite);
      partners.put(opposite, own);
    }
  }

  /** Only at the bond's own node do three arcs lead into three different branches. */
  private int nodeOfBond(int start, IntUnaryOperator branch) {
    int arc = start;
    while (IntStream.of(arc, next(arc), next(next(arc))).map(branch).distinct().count() < 3) {
      arc = next(across(arc) < 0 ? arc : across(arc));
    }
    return arc;
  }
}
