package io.syncplan.ops;

import java.util.Set;

/**
 * The plain values that a solver runs with.
 *
 * @param seed what the scheduler's randomness, if it has any, starts from
 * @param variants the shortcuts that are switched on
 */
public record Settings(long seed, Set<Variant> variants) {
  /** Seed 0, with {@link Variant#INTERSECT}. */
  public static final Settings DEFAULT = new Settings(0, Set.of(Variant.INTERSECT));

  /** Copies the set. */
  public Settings {
    variants = Set.copyOf(variants);
  }
}
