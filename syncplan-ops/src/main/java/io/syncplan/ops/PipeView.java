package io.syncplan.ops;

import java.util.List;
import java.util.Optional;

/**
 * What a scheduler sees of a pipe of degree 4 or more. The view is live and read-only, and there is
 * one for each pipe, so views compare by identity.
 */
public interface PipeView {
  /** Pipes are numbered as they arise, so a smaller id is an older pipe. */
  int id();

  /** The degree of either end. It never changes. */
  int degree();

  /** The number of operations that have been applied since this pipe arose. */
  int age();

  /** The first end. */
  End u();

  /** The second end. */
  End v();

  /** Whether the pipe may be chosen: it has been added, and has not been removed since. */
  boolean isAvailable();

  /** Whether some operation is known to apply, without computing an embedding tree. */
  boolean isReady();

  /** All operations that apply, which may be none. Computes the trees of both ends if need be. */
  List<Operation> operations();

  /** An operation that applies, if there is one, found with as few new trees as possible. */
  Optional<Operation> preferredOperation();

  /** One end of a pipe. */
  interface End {
    /** Whether this is a cut-vertex. It never changes. */
    boolean isCutVertex();

    /** The number of edges in this end's block; for a cut-vertex, in its largest one. */
    int blockSize();

    /** Whether this is a block-vertex whose embedding tree needs no computing. */
    boolean isTreeKnown();

    /** Whether this is a block-vertex that admits every rotation. Computes its tree if need be. */
    boolean hasTrivialTree();
  }
}
