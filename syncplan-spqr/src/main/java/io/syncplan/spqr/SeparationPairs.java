package io.syncplan.spqr;

import io.syncplan.model.Graph;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the separation pairs off a forest. Each is exactly one of these: the poles of a bond with
 * two or more virtual edges, the ends of twins that are both outside bonds, or the ends of a
 * diagonal of a polygon.
 */
final class SeparationPairs {
  private final SpqrForest forest;
  private final Graph skeletons;

  SeparationPairs(SpqrForest forest) {
    this.forest = forest;
    skeletons = forest.skeletons();
  }

  /** Goes vertex by vertex, since an iterator buffers all that one element is mapped to. */
  Stream<SeparationPair> stream() {
    return IntStream.range(0, skeletons.vertexCount()).boxed().flatMap(this::pairsFrom);
  }

  long count() {
    long count = IntStream.range(0, skeletons.vertexCount()).flatMap(this::acrossTwins).count();
    for (int node = 0; node < forest.nodeCount(); node++) {
      if (forest.kind(node) == NodeKind.POLYGON) {
        int corners = forest.firstVertex(node + 1) - forest.firstVertex(node);
        count += corners * (corners - 3L) / 2;
      }
    }
    return count;
  }

  private Stream<SeparationPair> pairsFrom(int vertex) {
    return IntStream.concat(acrossTwins(vertex), acrossDiagonals(vertex))
        .map(forest::originalVertex)
        .mapToObj(partner -> new SeparationPair(forest.originalVertex(vertex), partner));
  }

  /** The later skeleton vertices that pair with this one because of virtual edges. */
  private IntStream acrossTwins(int vertex) {
    IntStream virtual =
        IntStream.of(skeletons.darts(vertex))
            .filter(dart -> forest.twinDart(dart) >= 0 && farEnd(dart) > vertex);
    IntStream oneForEachPair =
        kindAt(vertex) == NodeKind.BOND
            ? virtual.skip(1).limit(1)
            : virtual.filter(this::hasLaterTwinOutsideBonds);
    return oneForEachPair.map(this::farEnd);
  }

  private boolean hasLaterTwinOutsideBonds(int dart) {
    int twin = forest.twinDart(dart);
    return twin > dart && kindAt(skeletons.vertexOf(twin)) != NodeKind.BOND;
  }

  /** The later vertices of the same polygon, without the two next to this one. */
  private IntStream acrossDiagonals(int vertex) {
    if (kindAt(vertex) != NodeKind.POLYGON) {
      return IntStream.empty();
    }
    int before = farEnd(skeletons.dart(vertex, 0));
    int after = farEnd(skeletons.dart(vertex, 1));
    return IntStream.range(vertex + 1, forest.firstVertex(forest.nodeOf(vertex) + 1))
        .filter(other -> other != before && other != after);
  }

  private int farEnd(int dart) {
    return skeletons.vertexOf(Graph.twin(dart));
  }

  private NodeKind kindAt(int vertex) {
    return forest.kind(forest.nodeOf(vertex));
  }
}
