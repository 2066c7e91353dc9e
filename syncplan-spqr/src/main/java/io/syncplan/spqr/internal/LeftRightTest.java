package io.syncplan.spqr.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.spqr.PlanarityTest;
import java.util.Optional;

/** The left-right test: direct the edges, give each arc a side, and read off the rotations. */
public enum LeftRightTest implements PlanarityTest {
  INSTANCE;

  @Override
  public boolean isPlanar(Graph graph) {
    var palm = new PalmTree(graph);
    return new SideConstraints(palm).collect(palm.arcsChordalLast());
  }

  @Override
  public Optional<RotationSystem> embed(Graph graph) {
    var palm = new PalmTree(graph);
    int[] nestingOrder = palm.arcsChordalLast();
    var constraints = new SideConstraints(palm);
    return constraints.collect(nestingOrder)
        ? Optional.of(new SideEmbedder(palm, constraints.solve()).embed(nestingOrder))
        : Optional.empty();
  }
}
