package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.internal.Scratch;
import java.util.Arrays;
import java.util.Optional;

/** The left-right test: direct the edges, give each arc a side, and read off the rotations. */
public final class LeftRightTest {
  private LeftRightTest() {}

  public static boolean isPlanar(Graph graph) {
    try (Scratch scratch = Scratch.open()) {
      PalmTree palm = PalmTree.of(graph, scratch);
      return new SideConstraints(palm, scratch).collect(nestingOrder(palm, scratch), scratch);
    }
  }

  public static Optional<RotationSystem> embed(Graph graph) {
    try (Scratch scratch = Scratch.open()) {
      int[] next = scratch.ints(graph.dartCount() + graph.vertexCount());
      return embed(PalmTree.of(graph, scratch), next, scratch)
          ? Optional.of(RotationSystem.of(graph, Arrays.copyOf(next, graph.dartCount())))
          : Optional.empty();
    }
  }

  /**
   * Embeds the components of a palm tree, unless one is not planar.
   *
   * @param next is given the successor of each of their darts. It needs room for all darts of the
   *     graph, and after those for one more entry for each vertex.
   */
  public static boolean embed(PalmTree palm, int[] next, Scratch scratch) {
    int[] order = nestingOrder(palm, scratch);
    var constraints = new SideConstraints(palm, scratch);
    if (!constraints.collect(order, scratch)) {
      return false;
    }
    new SideEmbedder(palm, constraints.solve(), next, scratch).embed(order, scratch);
    return true;
  }

  private static int[] nestingOrder(PalmTree palm, Scratch scratch) {
    return Tour.byLowpoint(palm, PalmTree.PLAIN, scratch);
  }
}
