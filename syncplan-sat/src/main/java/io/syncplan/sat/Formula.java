package io.syncplan.sat;

import io.syncplan.sat.internal.ImplicationGraph;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A conjunction of clauses with two literals each. Immutable.
 *
 * <p>Variables are numbered from 0. The literal {@code 2v} says that variable v is true, and {@code
 * 2v + 1} that it is false.
 */
public final class Formula {
  private static final int MAX_VARIABLES = 1_000_000_000;

  private final int variableCount;

  /** Clause c is the entries {@code 2c} and {@code 2c + 1}. */
  private final int[] literals;

  private Formula(int variableCount, int[] literals) {
    this.variableCount = variableCount;
    this.literals = literals;
  }

  /** The literal that holds when a variable has the given value. */
  public static int literal(int variable, boolean value) {
    if (variable < 0 || variable >= MAX_VARIABLES) {
      throw new IllegalArgumentException("no formula has a variable " + variable);
    }
    return value ? 2 * variable : 2 * variable + 1;
  }

  /** The negation of a literal. */
  public static int not(int literal) {
    return literal ^ 1;
  }

  /** The variable that a literal speaks of. */
  public static int variableOf(int literal) {
    return literal >> 1;
  }

  /** Starts a formula without clauses. */
  public static Builder builder(int variableCount) {
    if (variableCount < 0 || variableCount > MAX_VARIABLES) {
      throw new IllegalArgumentException("a formula cannot have " + variableCount + " variables");
    }
    return new Builder(variableCount);
  }

  /** The number of variables, those in no clause included. */
  public int variableCount() {
    return variableCount;
  }

  /** The number of clauses. They are numbered in the order in which they were added. */
  public int clauseCount() {
    return literals.length / 2;
  }

  /** The first literal of a clause. */
  public int first(int clause) {
    return literals[2 * Objects.checkIndex(clause, clauseCount())];
  }

  /** The second literal of a clause. */
  public int second(int clause) {
    return literals[2 * Objects.checkIndex(clause, clauseCount()) + 1];
  }

  ImplicationGraph implications() {
    return new ImplicationGraph(variableCount, literals);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that
        && variableCount == that.variableCount
        && Arrays.equals(literals, that.literals);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(literals) + variableCount;
  }

  @Override
  public String toString() {
    return IntStream.range(0, clauseCount())
        .mapToObj(clause -> "(" + name(first(clause)) + " | " + name(second(clause)) + ")")
        .collect(Collectors.joining(" & ", "{", "}"));
  }

  private static String name(int literal) {
    return (literal % 2 == 0 ? "x" : "!x") + variableOf(literal);
  }

  /** Collects clauses. A literal of an unknown variable is an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final int variableCount;
    private final IntArrayList literals = new IntArrayList();

    private Builder(int variableCount) {
      this.variableCount = variableCount;
    }

    /** Requires that a or b holds. Naming one literal twice forces it. */
    public Builder clause(int a, int b) {
      requireKnown(a);
      requireKnown(b);
      literals.add(a);
      literals.add(b);
      return this;
    }

    /** Requires that b holds if a does. This is one clause. */
    public Builder implies(int a, int b) {
      return clause(not(a), b);
    }

    /** Requires that both literals hold or neither does. This is two clauses. */
    public Builder equivalent(int a, int b) {
      return implies(a, b).implies(b, a);
    }

    /** The formula so far. */
    public Formula build() {
      return new Formula(variableCount, literals.toArray());
    }

    private void requireKnown(int literal) {
      if (literal < 0 || variableOf(literal) >= variableCount) {
        throw new IllegalArgumentException(
            "variable %d is not one of the formula's %d"
                .formatted(variableOf(literal), variableCount));
      }
    }
  }
}
