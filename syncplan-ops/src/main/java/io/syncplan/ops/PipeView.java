package io.syncplan.ops;

import io.syncplan.pqtree.PcTree;
import java.util.List;
import java.util.Optional;

/**
 * What a scheduler or a rule sees of a pipe of degree 4 or more; smaller pipes become cells at
 * once. The view is read-only and always shows the present state. There is one for each pipe, so
 * views compare by identity. Nothing is computed until it is asked for, and what is computed counts
 * as {@linkplain Statistics#work work}.
 *
 * <p>The solver's views implement every method; the defaults are for stand-ins in tests.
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

  /** The {@link #operations} and the {@linkplain Rule rules} that apply, with their costs. */
  default List<Choice> choices() {
    throw new UnsupportedOperationException();
  }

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

    /** The matched vertex. */
    default VertexView vertex() {
      throw new UnsupportedOperationException();
    }

    /** Its edges. The pipe matches the i-th edge of one end with the i-th edge of the other. */
    default List<EdgeView> edges() {
      throw new UnsupportedOperationException();
    }

    /**
     * Identifies the block that {@link #blockSize} measures: ends in one block have the same
     * number. It may change with the next step.
     */
    default int blockId() {
      throw new UnsupportedOperationException();
    }

    /** The vertices of the block that {@link #blockSize} measures, found by a search. */
    default List<VertexView> block() {
      throw new UnsupportedOperationException();
    }

    /** The vertices of its connected component, found by a search. */
    default List<VertexView> component() {
      throw new UnsupportedOperationException();
    }

    /**
     * The embedding tree of a block-vertex, whose leaf i is the i-th of {@link #edges}. It admits
     * every planar rotation. A tree that is older than a change in its block may admit more.
     */
    default Optional<PcTree> tree() {
      throw new UnsupportedOperationException();
    }

    /** If this end {@linkplain #hasTrivialTree has a trivial tree}: the other pole of its bond. */
    default Optional<VertexView> partnerPole() {
      throw new UnsupportedOperationException();
    }
  }
}
