package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.util.Optional;

/** The left-right test: direct the edges, give each arc a side, and read off the rotations. */
public final class LeftRightTest {
  private LeftRightTest() {}

  public static boolean isPlanar(Graph graph) {
    var palm = new PalmTree(graph);
    return new SideConstraints(palm).collect(palm.arcsChordalLast());
  }

  public static Optional<RotationSystem> embed(Graph graph) {
    var palm = new PalmTree(graph);
    int[] nestingOrder = palm.arcsChordalLast();
    var constraints = new SideConstraints(palm);
    return constraints.collect(nestingOrder)
        ? Optional.of(new SideEmbedder(palm, constraints.solve()).embed(nestingOrder))
        : Optional.empty();
  }
}
