package io.syncplan.spqr;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.spqr.internal.LeftRightTest;
import java.util.Optional;

/** Decides whether a multigraph can be drawn in the plane without crossings. */
@FunctionalInterface
public interface PlanarityTest {
  /** A planar rotation system of the graph, or empty if it has none. */
  Optional<RotationSystem> embed(Graph graph);

  /** Whether the graph is planar. This may be faster than {@link #embed}. */
  default boolean isPlanar(Graph graph) {
    return embed(graph).isPresent();
  }

  /**
   * The test of de Fraysseix and Rosenstiehl, in the form of Brandes, "The Left-Right Planarity
   * Test" (2009). It takes any multigraph in O(n + m) time, and threads may share it.
   */
  static PlanarityTest leftRight() {
    return new PlanarityTest() {
      @Override
      public Optional<RotationSystem> embed(Graph graph) {
        return LeftRightTest.embed(graph);
      }

      @Override
      public boolean isPlanar(Graph graph) {
        return LeftRightTest.isPlanar(graph);
      }
    };
  }
}
