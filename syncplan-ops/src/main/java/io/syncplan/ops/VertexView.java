package io.syncplan.ops;

import java.util.List;
import java.util.Optional;

/** A live, read-only view of a vertex of the instance that the solver is working on. */
public interface VertexView {
  /** A number of its own, from 0, which is the same in every fork. */
  int id();

  /**
   * Its id in the input. A vertex that an operation made of "a" is called "a.1", "a.2" and so on.
   */
  String name();

  /** The number of its edges. A vertex that has been replaced has none. */
  int degree();

  /** Its edges, in no meaningful order unless it is a Q-vertex. */
  List<EdgeView> edges();

  /** The far end of each edge. */
  default List<VertexView> neighbours() {
    return edges().stream().map(EdgeView::neighbour).toList();
  }

  /** Its pipe, if it is matched. */
  Optional<PipeView> pipe();

  /** Whether it is in a cell. */
  boolean isQVertex();
}
