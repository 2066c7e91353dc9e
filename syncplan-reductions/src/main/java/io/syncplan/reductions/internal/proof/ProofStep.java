package io.syncplan.reductions.internal.proof;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;

/** One step of a proof. All numbers are darts, and a dart also stands for its vertex. */
public sealed interface ProofStep {
  /**
   * PropagatePQ for one set: splits consecutive darts off at both ends of their pipe.
   *
   * @param via connects their far ends, beginning at that of the first
   */
  record SplitOff(ImmutableIntArray darts, ImmutableIntArray via) implements ProofStep {}

  /** EncapsulateAndJoin on the pipe at a cut-vertex. */
  record Join(int at) implements ProofStep {}

  /** SimplifyMatching: makes one pipe of those at the two poles of a bond. */
  record Transitive(int at, int partner) implements ProofStep {}

  /** A {@link Transitive} and then a {@link Join}, which reuses the plain edges of the bond. */
  record BondJoin(int at, int partner) implements ProofStep {}

  /** A contradiction: a pipe permutes the branches of a bond in cycles of unequal length. */
  record Toroidal(int at) implements ProofStep {}

  /** Ties the two ends of a pipe of degree three. */
  record SmallPipe(int at) implements ProofStep {}

  /**
   * Ties the two ends of three disjoint paths.
   *
   * @param paths the beginning of each path; the checker searches for the rest
   */
  record Theta(List<ImmutableIntArray> paths, int to) implements ProofStep {}
}
