package io.syncplan.ops.internal.state;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.ScratchList;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.spqr.Blocks;
import io.syncplan.spqr.internal.DartLists;
import io.syncplan.spqr.internal.PalmTree;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Knows the block of each edge, without searching the graph again after an operation. A Q-vertex
 * counts as a wheel, so all its edges lie in one block.
 *
 * <p>Blocks are sets in a union-find, because operations mostly merge them. The block of an edge
 * that is new or leaves a bond is found in a small graph that holds only what the operation
 * touched. A branch that is {@linkplain WorkingInstance#straighten cut out} of a bond keeps the
 * number of its old block. That is harmless, because the two never share a vertex again.
 */
public final class BlockTracker {
  private final WorkingGraph graph;
  private final Constraints constraints;
  private final UnionFind blocks;

  /** The blocks of the graph as it is, in which Q-vertices do not count as wheels. */
  private final UnionFind plainBlocks;

  /** For each edge: an element of its set in both. */
  private final ScratchList blockOfEdge;

  /** The Q-vertices at which a wheel has merged blocks. */
  private final Flags mergingWheels;

  /** The number of edges, valid at the representative of each block. */
  private final ScratchList sizes;

  private final Marks localVertex;

  BlockTracker(WorkingGraph graph, Constraints constraints) {
    FlatGraph input = graph.flat();
    Scratch scratch = graph.scratch();
    this.graph = graph;
    this.constraints = constraints;
    blocks = new UnionFind(0, scratch);
    plainBlocks = new UnionFind(0, scratch);
    blockOfEdge = new ScratchList(scratch, WorkingGraph.roomFor(input.edgeCount()));
    sizes = new ScratchList(scratch, 16);
    mergingWheels = new Flags(scratch);
    localVertex = new Marks(scratch);
    addComponent(input);
    for (int vertex = 0; vertex < input.vertexCount(); vertex++) {
      mergeAtWheel(vertex);
    }
  }

  public int blockOf(int dart) {
    return blocks.find(blockOfEdge.get(Graph.edgeOf(dart)));
  }

  private int plainBlockOf(int dart) {
    return plainBlocks.find(blockOfEdge.get(Graph.edgeOf(dart)));
  }

  /** The block of each edge in the graph without wheels, as a new array. */
  public int[] plainBlocks(Scratch scratch) {
    int[] root = scratch.ints(blockBound());
    for (int block = 0; block < blockBound(); block++) {
      root[block] = plainBlocks.find(block);
    }
    int[] plain = scratch.ints(blockOfEdge.size());
    for (int edge = 0; edge < blockOfEdge.size(); edge++) {
      plain[edge] = root[blockOfEdge.get(edge)];
    }
    return plain;
  }

  /** Whether a Q-vertex that needs a wheel would be a cut-vertex without it. */
  public boolean needsHub(int vertex) {
    return mergingWheels.get(vertex);
  }

  public int sizeAt(int dart) {
    return sizes.get(blockOf(dart));
  }

  /** Block numbers are below this. */
  public int blockBound() {
    return sizes.size();
  }

  boolean isCutVertex(int vertex) {
    int block = blockOf(graph.firstDart(vertex));
    int dart = graph.firstLooseDart(vertex);
    for (int left = graph.looseDegree(vertex); left > 0; left--, dart = graph.next(dart)) {
      if (blockOf(dart) != block) {
        return true;
      }
    }
    return false;
  }

  /**
   * The block of the darts that are set aside, if there are any. Otherwise a majority vote finds
   * the block that holds more than half of the darts, or some block if none does.
   */
  public int mainBlock(int vertex) {
    int main = blockOf(graph.firstDart(vertex));
    if (graph.looseDegree(vertex) == graph.degree(vertex)) {
      int lead = 0;
      for (int dart : graph.darts(vertex)) {
        main = lead == 0 ? blockOf(dart) : main;
        lead += blockOf(dart) == main ? 1 : -1;
      }
    }
    return main;
  }

  /** The darts of a vertex that are not in its {@link #mainBlock}. */
  public int[] dartsOutside(int main, int vertex) {
    var outside = new IntArrayList();
    for (int dart : graph.dartsOfAllBlocks(vertex)) {
      if (blockOf(dart) != main) {
        outside.add(dart);
      }
    }
    return outside.toArray();
  }

  /**
   * Moves the edges of some darts to new blocks. Edge i of {@code found} is that of {@code
   * darts[i]}, and its last edge stands for their old block, in which some may stay.
   */
  void regroup(int[] darts, Blocks found) {
    int firstBlock = blockBound();
    for (int i = 0; i < found.count(); i++) {
      addBlock();
    }
    for (int i = 0; i < darts.length; i++) {
      if (found.blockOf(i) != found.blockOf(darts.length)) {
        resize(blockOf(darts[i]), -1);
        blockOfEdge.set(Graph.edgeOf(darts[i]), firstBlock + found.blockOf(i));
        resize(blockOf(darts[i]), 1);
      }
    }
  }

  /** The newest edges are those of {@code component}, in its order, and touch no older ones. */
  void addComponent(FlatGraph component) {
    try (Scratch scratch = Scratch.open()) {
      int[] found = scratch.ints(component.edgeCount());
      int firstBlock = blockBound();
      for (int left = label(component, found, scratch); left > 0; left--) {
        addBlock();
      }
      for (int edge = 0; edge < component.edgeCount(); edge++) {
        blockOfEdge.add(firstBlock + found[edge]);
        resize(firstBlock + found[edge], 1);
      }
    }
  }

  private static int label(FlatGraph graph, int[] blockOf, Scratch scratch) {
    return PalmTree.of(new DartLists(graph, scratch), scratch).labelBlocks(blockOf, scratch);
  }

  /**
   * A tree has replaced a vertex.
   *
   * @param darts one dart of a block-vertex, or the {@linkplain WorkingGraph#dartsOfAllBlocks darts
   *     of all blocks} of a cut-vertex
   */
  void add(Expansion tree, int... darts) {
    if (darts.length == 1) {
      addWithinBlock(tree, darts[0]);
    } else {
      addAcrossBlocks(tree, darts);
    }
  }

  private void addWithinBlock(Expansion tree, int dart) {
    int block = plainBlockOf(dart);
    for (int i = 0; i < tree.edgeCount(); i++) {
      blockOfEdge.add(block);
    }
    resize(blocks.find(block), tree.edgeCount());
  }

  /**
   * A tree has replaced a cut-vertex that had these darts. Blocks merge as they do in the tree with
   * one more vertex for each old block.
   */
  private void addAcrossBlocks(Expansion tree, int[] darts) {
    if (tree.edgeCount() > 0) {
      try (Scratch scratch = Scratch.open()) {
        int[] local = scratch.ints(tree.edgeCount() + darts.length);
        int[] dartInLocal =
            scratch.filled(label(treeWithBlocks(tree, darts, scratch), local, scratch), -1);
        for (int i = 0; i < darts.length; i++) {
          int at = local[tree.edgeCount() + i];
          if (dartInLocal[at] >= 0) {
            merge(dartInLocal[at], darts[i]);
          }
          dartInLocal[at] = darts[i];
        }
        for (int i = 0; i < tree.edgeCount(); i++) {
          int dart = dartInLocal[local[i]];
          addEdge(dart < 0 ? addBlock() : plainBlockOf(dart));
        }
      }
    }
    for (int node = 0; node < tree.vertexCount(); node++) {
      mergeAtWheel(tree.vertex(node));
    }
  }

  private FlatGraph treeWithBlocks(Expansion tree, int[] darts, Scratch scratch) {
    int[] ends = scratch.ints(2 * (tree.edgeCount() + darts.length));
    int count = 0;
    for (; count < 2 * tree.edgeCount(); count++) {
      ends[count] = tree.node(graph.owner(2 * tree.firstEdge() + count));
    }
    int vertexCount = tree.vertexCount();
    localVertex.reset(blockBound());
    for (int dart : darts) {
      int block = blockOf(dart);
      if (localVertex.get(block) == Marks.NONE) {
        localVertex.put(block, vertexCount++);
      }
      ends[count++] = tree.node(graph.owner(dart));
      ends[count++] = localVertex.get(block);
    }
    return new FlatGraph(vertexCount, ends, count);
  }

  private void mergeAtWheel(int vertex) {
    if (constraints.needsWheel(vertex)) {
      int first = graph.firstDart(vertex);
      for (int dart = graph.next(first); dart != first; dart = graph.next(dart)) {
        if (unite(first, dart)) {
          mergingWheels.set(vertex);
        }
      }
    }
  }

  /** Merges the blocks of two darts. */
  void merge(int a, int b) {
    plainBlocks.union(plainBlockOf(a), plainBlockOf(b));
    unite(a, b);
  }

  private boolean unite(int a, int b) {
    int first = blockOf(a);
    int second = blockOf(b);
    if (first == second) {
      return false;
    }
    blocks.union(first, second);
    sizes.set(blocks.find(first), sizes.get(first) + sizes.get(second));
    return true;
  }

  private int addBlock() {
    sizes.add(0);
    plainBlocks.add();
    return blocks.add();
  }

  void addEdgeBeside(int dart) {
    addEdge(plainBlockOf(dart));
  }

  private void addEdge(int block) {
    blockOfEdge.add(block);
    resize(blocks.find(block), 1);
  }

  private void resize(int block, int change) {
    sizes.set(block, sizes.get(block) + change);
  }
}
