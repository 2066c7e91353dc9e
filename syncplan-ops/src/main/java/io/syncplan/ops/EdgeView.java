package io.syncplan.ops;

/** A live, read-only view of an edge, as seen from one of its ends. */
public interface EdgeView {
  /** Its id in the input. The edges that operations add are called "+1", "+2" and so on. */
  String name();

  /** The vertex at its far end. */
  VertexView neighbour();

  /** The same edge, as seen from its far end. */
  EdgeView reversed();
}
