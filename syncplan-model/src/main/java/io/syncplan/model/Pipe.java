package io.syncplan.model;

import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A P-constraint: the rotations of two vertices must be opposite under a bijection of darts. */
public final class Pipe {
  private final int u;
  private final int v;
  private final int[] dartsAtU;
  private final int[] dartsAtV;
  private final OptionalInt id;

  /** Matches {@code dartsAtU[i]} at {@code u} with {@code dartsAtV[i]} at {@code v}. */
  public Pipe(int u, int v, int[] dartsAtU, int[] dartsAtV) {
    this(u, v, dartsAtU, dartsAtV, OptionalInt.empty());
  }

  private Pipe(int u, int v, int[] dartsAtU, int[] dartsAtV, OptionalInt id) {
    if (dartsAtU.length != dartsAtV.length) {
      throw new IllegalArgumentException("the two ends of a pipe need equally many darts");
    }
    this.u = u;
    this.v = v;
    this.dartsAtU = dartsAtU.clone();
    this.dartsAtV = dartsAtV.clone();
    this.id = id;
  }

  /** An equal pipe that carries an id. */
  public Pipe withId(int newId) {
    return new Pipe(u, v, dartsAtU, dartsAtV, OptionalInt.of(newId));
  }

  /** The id that it was given. In a snapshot of the solver, that is the one that schedulers see. */
  public OptionalInt id() {
    return id;
  }

  /** The first end. */
  public int u() {
    return u;
  }

  /** The second end. */
  public int v() {
    return v;
  }

  /** The number of matched pairs, which is the degree of either end. */
  public int degree() {
    return dartsAtU.length;
  }

  /** The dart at {@link #u} in the pair with this index. */
  public int dartAtU(int index) {
    return dartsAtU[index];
  }

  /** The dart at {@link #v} in the pair with this index. */
  public int dartAtV(int index) {
    return dartsAtV[index];
  }

  /** Whether the other has the same vertices and darts, listed in the same order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pipe that
        && u == that.u
        && v == that.v
        && Arrays.equals(dartsAtU, that.dartsAtU)
        && Arrays.equals(dartsAtV, that.dartsAtV);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(dartsAtU) + Arrays.hashCode(dartsAtV);
  }

  @Override
  public String toString() {
    return "Pipe["
        + u
        + "="
        + Arrays.toString(dartsAtU)
        + ", "
        + v
        + "="
        + Arrays.toString(dartsAtV)
        + "]";
  }
}
