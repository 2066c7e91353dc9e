package io.syncplan.ops.internal.state;

/**
 * Is told of the moves of a {@link WorkingInstance}. The calls come in the middle of a move, so a
 * watcher may look only at what it is given.
 */
public interface Watcher {
  default void pipeAdded(LivePipe pipe) {}

  default void pipeRemoved(LivePipe pipe) {}

  /** A vertex has lost its pipe for good, and any of its darts may move. */
  default void released(int vertex) {}

  /** A dart is about to leave a vertex that may have darts set aside. */
  default void leaving(int dart) {}

  /** A vertex stays as the root of a tree that replaces it. */
  default void changedInPlace(int vertex) {}

  /** A new vertex has taken over one block of a cut-vertex. */
  default void separated(int cutVertex, int inBlock) {}
}
