package io.syncplan.reductions;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a random instance should be like. Immutable. Numbers are aims: a graph may have no room for
 * more. One that makes no sense is an {@link IllegalArgumentException}.
 */
public final class GeneratorSettings {
  /** The most vertices that a generator accepts. */
  public static final int MAX_VERTICES = 10_000_000;

  private final int vertices;
  private final long seed;
  private final Values values;

  /** Changed only in a fresh copy, before the settings that hold it are made. */
  private static final class Values {
    double density = 2;
    OptionalInt count = OptionalInt.empty();
    OptionalInt size = OptionalInt.empty();
    int cells;
    int cellSize = 3;
    boolean radial;
    boolean nested;
    boolean bonds;
    boolean perturb;
    boolean constrained;
  }

  private GeneratorSettings(int vertices, long seed, Values values) {
    this.vertices = vertices;
    this.seed = seed;
    this.values = values;
  }

  /** A yes-instance with two edges for each vertex, and the default constraints. */
  public static GeneratorSettings of(int vertices, long seed) {
    require(
        vertices >= 0 && vertices <= MAX_VERTICES,
        "the vertices must number from 0 to " + MAX_VERTICES);
    return new GeneratorSettings(vertices, seed, new Values());
  }

  /** The number of vertices. */
  public int vertices() {
    return vertices;
  }

  /** The source of all randomness. */
  public long seed() {
    return seed;
  }

  /** Edges for each vertex: of either graph in SEFE, and faces in a 2-complex. */
  public double density() {
    return values.density;
  }

  /**
   * The number of pipes, clusters, trees, levels or further shared edges, unless it is left open.
   */
  public OptionalInt count() {
    return values.count;
  }

  /**
   * The largest cluster or atom, or the least degree of a pipe or a tree, unless it is left open.
   */
  public OptionalInt size() {
    return values.size;
  }

  /** The number of cells, in Synchronized Planarity. */
  public int cells() {
    return values.cells;
  }

  /** The number of Q-vertices in each cell. */
  public int cellSize() {
    return values.cellSize;
  }

  /** Whether levels are circles. */
  public boolean radial() {
    return values.radial;
  }

  /** Whether clusters wind through the graph, and so nest deeply and have long boundaries. */
  public boolean nested() {
    return values.nested;
  }

  /** Whether a synchronized instance is made of rings of bonds, which need every operation. */
  public boolean bonds() {
    return values.bonds;
  }

  /** Whether to make up to three random changes, so that the answer may be a no. */
  public boolean perturb() {
    return values.perturb;
  }

  /**
   * Whether levels and the vertices of a clustered graph get trees, which are deep if {@link
   * #nested}.
   */
  public boolean constrained() {
    return values.constrained;
  }

  /** These settings with or without such trees. */
  public GeneratorSettings withConstrained(boolean constrained) {
    return with(copy -> copy.constrained = constrained);
  }

  /** These settings with another {@link #density}. */
  public GeneratorSettings withDensity(double density) {
    require(density >= 0 && density <= 12, "the density must lie between 0 and 12");
    return with(copy -> copy.density = density);
  }

  /** These settings with another {@link #count}. */
  public GeneratorSettings withCount(int count) {
    require(count >= 0, "a count cannot be negative");
    return with(copy -> copy.count = OptionalInt.of(count));
  }

  /** These settings with another {@link #size}. */
  public GeneratorSettings withSize(int size) {
    require(size >= 0, "a size cannot be negative");
    return with(copy -> copy.size = OptionalInt.of(size));
  }

  /** These settings with another number and size of cells. */
  public GeneratorSettings withCells(int cells, int cellSize) {
    require(cells >= 0 && cellSize > 0, "a count cannot be negative, nor a cell empty");
    return with(
        copy -> {
          copy.cells = cells;
          copy.cellSize = cellSize;
        });
  }

  /** These settings with levels as circles or as lines. */
  public GeneratorSettings withRadial(boolean radial) {
    return with(copy -> copy.radial = radial);
  }

  /** These settings with clusters that are {@link #nested} or compact. */
  public GeneratorSettings withNested(boolean nested) {
    return with(copy -> copy.nested = nested);
  }

  /** These settings with or without {@link #bonds}. */
  public GeneratorSettings withBonds(boolean bonds) {
    return with(copy -> copy.bonds = bonds);
  }

  /** These settings with or without random changes. */
  public GeneratorSettings withPerturb(boolean perturb) {
    return with(copy -> copy.perturb = perturb);
  }

  private GeneratorSettings with(Consumer<Values> change) {
    var copy = new Values();
    copy.density = density();
    copy.count = count();
    copy.size = size();
    copy.cells = cells();
    copy.cellSize = cellSize();
    copy.radial = radial();
    copy.nested = nested();
    copy.bonds = bonds();
    copy.perturb = perturb();
    copy.constrained = constrained();
    change.accept(copy);
    return new GeneratorSettings(vertices, seed, copy);
  }

  private static void require(boolean condition, String rule) {
    if (!condition) {
      throw new IllegalArgumentException(rule);
    }
  }

  private List<Object> all() {
    return List.of(
        vertices,
        seed,
        density(),
        count(),
        size(),
        cells(),
        cellSize(),
        radial(),
        perturb(),
        nested(),
        bonds(),
        constrained());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GeneratorSettings that && all().equals(that.all());
  }

  @Override
  public int hashCode() {
    return all().hashCode();
  }

  @Override
  public String toString() {
    return "GeneratorSettings[vertices=%s, seed=%s, density=%s, count=%s, size=%s, cells=%s, cellSize=%s, radial=%s, perturb=%s, nested=%s, bonds=%s, constrained=%s]"
        .formatted(all().toArray());
  }
}
