package io.syncplan.ops.internal.trees;

import io.syncplan.model.Graph;
import java.util.Arrays;

/**
 * Orders the vertices of a block so that each has an earlier and a later neighbour (Tarjan 1986).
 */
final class StOrder {
  private StOrder() {}

  /** An st-order of a biconnected graph that ends at {@code last} and begins at a neighbour. */
  static int[] endingAt(Graph block, int last) {
    int n = block.vertexCount();
    int[] preorder = new int[n];
    int[] number = new int[n];
    int[] parent = new int[n];
    int[] low = new int[n];
    int[] tried = new int[n];
    Arrays.fill(number, -1);
    number[last] = 0;
    preorder[0] = last;
    for (int vertex = last, count = 1; vertex != last || tried[last] == 0; ) {
      if (tried[vertex] == block.degree(vertex)) {
        low[parent[vertex]] = Math.min(low[parent[vertex]], low[vertex]);
        vertex = parent[vertex];
        continue;
      }
      int neighbour = block.vertexOf(Graph.twin(block.dart(vertex, tried[vertex]++)));
      if (number[neighbour] < 0) {
        parent[neighbour] = vertex;
        number[neighbour] = count;
        low[neighbour] = count;
        preorder[count++] = neighbour;
        vertex = neighbour;
      } else {
        low[vertex] = Math.min(low[vertex], number[neighbour]);
      }
    }
    return insertBesideParents(preorder, parent, low);
  }

  /** Each vertex goes right before or after its parent, on the side where its low point lies. */
  private static int[] insertBesideParents(int[] preorder, int[] parent, int[] low) {
    int n = preorder.length;
    int[] after = new int[n];
    int[] before = new int[n];
    var goesAfter = new boolean[n];
    after[preorder[0]] = preorder[1];
    before[preorder[1]] = preorder[0];
    for (int i = 2; i < n; i++) {
      int vertex = preorder[i];
      boolean afterParent = goesAfter[preorder[low[vertex]]];
      int left = afterParent ? parent[vertex] : before[parent[vertex]];
      after[vertex] = after[left];
      before[after[left]] = vertex;
      after[left] = vertex;
      before[vertex] = left;
      goesAfter[parent[vertex]] = !afterParent;
    }
    int[] order = new int[n];
    for (int i = n - 1, vertex = preorder[0]; i >= 0; i--, vertex = after[vertex]) {
      order[i] = vertex;
    }
    return order;
  }
}
