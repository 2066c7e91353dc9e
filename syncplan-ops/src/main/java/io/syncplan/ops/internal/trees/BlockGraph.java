package io.syncplan.ops.internal.trees;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.pqtree.PcTree;
import io.syncplan.pqtree.VertexAddition;
import io.syncplan.spqr.internal.PalmTree;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * One block as a graph of its own.
 *
 * @param edges for each edge of the block's graph, that of the whole graph, in ascending order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
record BlockGraph(Graph graph, int[] edges) {
  static BlockGraph of(Graph whole, int[] edges) {
    var number = new IntIntHashMap();
    int[] ends = new int[2 * edges.length];
    for (int dart = 0; dart < ends.length; dart++) {
      int vertex = whole.vertexOf(2 * edges[Graph.edgeOf(dart)] + dart % 2);
      ends[dart] = number.getIfAbsentPut(vertex, number.size());
    }
    return new BlockGraph(Graph.of(number.size(), ends), edges);
  }

  int wholeDart(int dart) {
    return 2 * edges[Graph.edgeOf(dart)] + dart % 2;
  }

  int ownDart(int wholeDart) {
    return 2 * Arrays.binarySearch(edges, Graph.edgeOf(wholeDart)) + wholeDart % 2;
  }

  /**
   * The embedding tree of a vertex, whose leaf i is its i-th dart: the PC-tree that is left when
   * every other vertex has been added. There is none if the block is not planar.
   */
  Optional<PcTree> embeddingTree(int vertex) {
    int[] order = stOrder(vertex);
    var added = new boolean[order.length];
    added[order[0]] = true;
    var tree = new VertexAddition(edgesAt(order[0], neighbour -> true));
    for (int i = 1; i < order.length - 1; i++) {
      if (!tree.replace(edgesAt(order[i], v -> added[v]), edgesAt(order[i], v -> !added[v]))) {
        return Optional.empty();
      }
      added[order[i]] = true;
    }
    return Optional.of(tree.tree(edgesAt(vertex, neighbour -> true)));
  }

  /**
   * An order that ends at {@code last}, in which each vertex but the first and the last has an
   * earlier and a later neighbour (Tarjan 1986). Each vertex of a search from {@code last} goes
   * right before or after its parent, on the side where its lowpoint lies.
   */
  private int[] stOrder(int last) {
    try (Scratch scratch = Scratch.open()) {
      PalmTree palm = PalmTree.from(last, graph, scratch);
      int n = graph.vertexCount();
      int[] after = new int[n];
      int[] before = new int[n];
      var goesAfter = new boolean[n];
      after[0] = 1;
      for (int vertex = 2; vertex < n; vertex++) {
        int parent = palm.tail(palm.parentArc(vertex));
        boolean afterParent = goesAfter[palm.lowpoint(palm.parentArc(vertex))];
        int left = afterParent ? parent : before[parent];
        after[vertex] = after[left];
        before[after[left]] = vertex;
        after[left] = vertex;
        before[vertex] = left;
        goesAfter[parent] = !afterParent;
      }
      int[] order = new int[n];
      for (int i = n - 1, vertex = 0; i >= 0; i--, vertex = after[vertex]) {
        order[i] = palm.original(vertex);
      }
      return order;
    }
  }

  private int[] edgesAt(int vertex, IntPredicate leadsTo) {
    var found = new IntArrayList(graph.degree(vertex));
    for (int i = 0; i < graph.degree(vertex); i++) {
      int dart = graph.dart(vertex, i);
      if (leadsTo.test(graph.vertexOf(Graph.twin(dart)))) {
        found.add(Graph.edgeOf(dart));
      }
    }
    return found.toArray();
  }

  /**
   * For three darts at {@code pole} in different branches of a bond: the partner pole. It is the
   * last vertex that paths from all three have to share, so it is their median in any search tree
   * of the block without {@code pole}.
   */
  int partnerPole(int pole, int a, int b, int c) {
    try (Scratch scratch = Scratch.open()) {
      PalmTree palm = PalmTree.from(pole, graph, scratch);
      int x = palm.number(graph.vertexOf(Graph.twin(a)));
      int y = palm.number(graph.vertexOf(Graph.twin(b)));
      int z = palm.number(graph.vertexOf(Graph.twin(c)));
      // Of the three lowest common ancestors, two are equal and the deepest is the median.
      int deepest = Math.max(commonAncestor(palm, x, y), commonAncestor(palm, y, z));
      return palm.original(Math.max(deepest, commonAncestor(palm, x, z)));
    }
  }

  private static int commonAncestor(PalmTree palm, int x, int y) {
    int ancestor = Math.max(x, y);
    while (ancestor > Math.min(x, y)) {
      ancestor = palm.tail(palm.parentArc(ancestor));
    }
    return ancestor;
  }

  /** The split components of a pair of vertices, as sets of edges. */
  UnionFind splitComponents(int pole, int partner) {
    var components = new UnionFind(graph.edgeCount());
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      int vertex = graph.vertexOf(dart);
      if (vertex != pole && vertex != partner) {
        components.union(Graph.edgeOf(dart), Graph.edgeOf(graph.dart(vertex, 0)));
      }
    }
    return components;
  }
}
