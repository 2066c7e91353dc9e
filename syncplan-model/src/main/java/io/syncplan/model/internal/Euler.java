package io.syncplan.model.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Euler's formula, for checkers. The solver uses none of this. */
public final class Euler {
  private Euler() {}

  /**
   * Whether each component lies in the plane without crossings.
   *
   * @param next the successor of each dart, such that the darts at each vertex form one cycle
   */
  public static boolean holds(int vertexCount, IntUnaryOperator vertexOf, int[] next) {
    // A component has one face, and one more for each edge that closes a cycle.
    int[] above = new int[vertexCount];
    Arrays.setAll(above, vertex -> vertex);
    var hasEdge = new boolean[vertexCount];
    int expectedFaces = 0;
    for (int dart = 0; dart < next.length; dart += 2) {
      int u = root(vertexOf.applyAsInt(dart), above);
      int v = root(vertexOf.applyAsInt(dart + 1), above);
      expectedFaces += u == v ? 1 : 0;
      above[Math.max(u, v)] = Math.min(u, v);
      hasEdge[Math.min(u, v)] = true;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      expectedFaces += above[vertex] == vertex && hasEdge[vertex] ? 1 : 0;
    }
    return faceCount(next) == expectedFaces;
  }

  private static int root(int vertex, int[] above) {
    int at = vertex;
    while (above[at] != at) {
      above[at] = above[above[at]];
      at = above[at];
    }
    return at;
  }

  private static int faceCount(int[] next) {
    int faces = 0;
    var seen = new boolean[next.length];
    for (int first = 0; first < next.length; first++) {
      faces += seen[first] ? 0 : 1;
      for (int dart = first; !seen[dart]; dart = next[dart ^ 1]) {
        seen[dart] = true;
      }
    }
    return faces;
  }
}
