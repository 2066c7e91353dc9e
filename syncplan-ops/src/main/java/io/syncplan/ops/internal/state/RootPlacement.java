package io.syncplan.ops.internal.state;

/** Where the root goes when a tree replaces a vertex. */
public enum RootPlacement {
  /** The root is a new vertex like every other node, so all darts move. */
  NEW_VERTEX,
  /** The old vertex serves as the root, so the root's own leaves need not move. */
  IN_PLACE
}
