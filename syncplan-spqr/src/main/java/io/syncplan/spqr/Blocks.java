package io.syncplan.spqr;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.spqr.internal.PalmTree;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.jspecify.annotations.Nullable;

/**
 * The blocks and cut-vertices of a multigraph. Immutable.
 *
 * <p>Two edges are in one block if a simple cycle passes through both. So a bridge and a loop are
 * each a block, and an isolated vertex is in none.
 *
 * <p>Takes O(n + m) time, by the lowpoints of Tarjan, "Depth-First Search and Linear Graph
 * Algorithms" (1972).
 */
public final class Blocks {
  private final Graph graph;
  private final int[] blockOf;
  private final boolean[] isCutVertex;
  private final int count;

  /** Built on first use. Threads may race to do so, because all its fields are final. */
  private @Nullable EdgeLists edgeLists;

  private Blocks(Graph graph) {
    this.graph = graph;
    blockOf = new int[graph.edgeCount()];
    isCutVertex = new boolean[graph.vertexCount()];
    try (Scratch scratch = Scratch.open()) {
      PalmTree palm = PalmTree.of(graph, scratch);
      count = palm.labelBlocks(blockOf, scratch);
      for (int arc = 0; arc < palm.arcCount(); arc++) {
        int tail = palm.tail(arc);
        boolean isFirstAtRoot = palm.isRoot(tail) && palm.head(arc) == tail + 1;
        isCutVertex[palm.original(tail)] |= palm.startsBlock(arc) && !isFirstAtRoot;
      }
    }
  }

  /** Finds the blocks of a graph. */
  public static Blocks of(Graph graph) {
    return new Blocks(graph);
  }

  /** The number of blocks. */
  public int count() {
    return count;
  }

  /** The block of an edge, from 0 to {@code count() - 1}. */
  public int blockOf(int edge) {
    return blockOf[edge];
  }

  /** Whether removing a vertex leaves more components than before. Loops make no difference. */
  public boolean isCutVertex(int vertex) {
    return isCutVertex[vertex];
  }

  /** The edges of a block in ascending order, as a new array. The first call lists all blocks. */
  public int[] edges(int block) {
    Objects.checkIndex(block, count);
    EdgeLists lists = edgeLists;
    if (lists == null) {
      lists = new EdgeLists(blockOf, count);
      edgeLists = lists;
    }
    return Arrays.copyOfRange(lists.edges, lists.start[block], lists.start[block + 1]);
  }

  /** The vertices of a block in ascending order, as a new array. */
  public int[] vertices(int block) {
    var vertices = new IntHashSet();
    for (int edge : edges(block)) {
      vertices.add(graph.source(edge));
      vertices.add(graph.target(edge));
    }
    return vertices.toSortedArray();
  }

  @Override
  public String toString() {
    return "Blocks[" + count + " of " + graph + "]";
  }

  private static final class EdgeLists {
    final int[] start;
    final int[] edges;

    EdgeLists(int[] blockOf, int count) {
      start = new int[count + 1];
      edges = new int[blockOf.length];
      for (int block : blockOf) {
        start[block]++;
      }
      for (int block = 0; block < count; block++) {
        start[block + 1] += start[block];
      }
      for (int edge = blockOf.length - 1; edge >= 0; edge--) {
        edges[--start[blockOf[edge]]] = edge;
      }
    }
  }
}
