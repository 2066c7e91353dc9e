package io.syncplan.sat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The answer to a formula, with its evidence. Immutable. */
public sealed interface SatResult {
  /** An assignment under which every clause holds. */
  final class Satisfiable implements SatResult {
    private final boolean[] values;

    /** The assignment that gives variable v the value {@code values[v]}. */
    public Satisfiable(boolean... values) {
      this.values = values.clone();
    }

    /** The value of a variable. */
    public boolean value(int variable) {
      return values[variable];
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Satisfiable that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
      return "Satisfiable" + Arrays.toString(values);
    }
  }

  /** A closed chain of implications that passes through some literal and through its negation. */
  final class Unsatisfiable implements SatResult {
    private final int[] cycle;

    /** The refutation by the given chain, in the form of {@link #cycle()}. */
    public Unsatisfiable(int... cycle) {
      this.cycle = cycle.clone();
    }

    /**
     * The literals of the chain, as a new array. By one clause each implies the next, and the last
     * implies the first. A literal may occur more than once.
     */
    public int[] cycle() {
      return cycle.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Unsatisfiable that && Arrays.equals(cycle, that.cycle);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(cycle);
    }

    @Override
    public String toString() {
      return "Unsatisfiable" + Arrays.toString(cycle);
    }
  }
}
