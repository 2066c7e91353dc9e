package io.syncplan.ops;

import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The plain values that a solver runs with. Immutable. */
public final class Settings {
  /** Seed 0, with {@link Variant#INTERSECT} and {@link TreeReuse#BUNDLES}. */
  public static final Settings DEFAULT =
      new Settings(0, Set.of(Variant.INTERSECT), TreeReuse.BUNDLES);

  private final long seed;
  private final Set<Variant> variants;
  private final TreeReuse treeReuse;

  private Settings(long seed, Set<Variant> variants, TreeReuse treeReuse) {
    this.treeReuse = treeReuse;
    this.seed = seed;
    this.variants = Set.copyOf(variants);
  }

  /** What the scheduler's randomness, if it has any, starts from. */
  public long seed() {
    return seed;
  }

  /** The shortcuts that are switched on. */
  public Set<Variant> variants() {
    return variants;
  }

  /** How much of the embedding trees is kept between operations. */
  public TreeReuse treeReuse() {
    return treeReuse;
  }

  /** These settings with another {@link #treeReuse}. */
  public Settings withTreeReuse(TreeReuse other) {
    return new Settings(seed, variants, other);
  }

  /** These settings with another seed. */
  public Settings withSeed(long other) {
    return new Settings(other, variants, treeReuse);
  }

  /** These settings with exactly the given variants. */
  public Settings withVariants(Set<Variant> others) {
    return new Settings(seed, others, treeReuse);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that
        && seed == that.seed
        && variants.equals(that.variants)
        && treeReuse == that.treeReuse;
  }

  @Override
  public int hashCode() {
    return Objects.hash(seed, variants, treeReuse);
  }

  @Override
  public String toString() {
    return "Settings[seed " + seed + ", " + new TreeSet<>(variants) + ", " + treeReuse + "]";
  }
}
