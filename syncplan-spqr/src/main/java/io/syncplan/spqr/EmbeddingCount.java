package io.syncplan.spqr;

import java.math.BigInteger;
import java.util.ArrayDeque;

/** Counts embeddings: a planar rigid has two, and a bond of k edges has (k - 1)!. */
final class EmbeddingCount {
  private EmbeddingCount() {}

  static BigInteger of(SpqrForest forest) {
    if (!PlanarityTest.leftRight().isPlanar(forest.graph())) {
      return BigInteger.ZERO;
    }
    int rigids = 0;
    var factors = new ArrayDeque<BigInteger>();
    factors.add(BigInteger.ONE);
    for (int node = 0; node < forest.nodeCount(); node++) {
      if (forest.kind(node) == NodeKind.RIGID) {
        rigids++;
      } else if (forest.kind(node) == NodeKind.BOND) {
        int edges = forest.firstEdge(node + 1) - forest.firstEdge(node);
        for (int factor = 2; factor < edges; factor++) {
          factors.add(BigInteger.valueOf(factor));
        }
      }
    }
    // The queue pairs factors of like size. One running product would take quadratic time.
    while (factors.size() > 1) {
      factors.add(factors.remove().multiply(factors.remove()));
    }
    return factors.remove().shiftLeft(rigids);
  }
}
