package io.syncplan.reductions;

/**
 * What a random instance should be like. Numbers are aims: a graph may have no room for more.
 *
 * @param vertices the number of vertices
 * @param seed the source of all randomness
 * @param density edges for each vertex (of either graph in SEFE; faces in a 2-complex)
 * @param count the number of pipes, clusters, trees, levels or further shared edges; -1 for a
 *     default that grows with the vertices
 * @param size the largest cluster or atom, or the least degree of a pipe or a tree; -1 for a
 *     default
 * @param cells the number of cells, in Synchronized Planarity
 * @param cellSize the number of Q-vertices in each
 * @param radial whether levels are circles
 * @param perturb whether to make up to three random changes, so that the answer may be a no
 */
public record GeneratorSettings(
    int vertices,
    long seed,
    double density,
    int count,
    int size,
    int cells,
    int cellSize,
    boolean radial,
    boolean perturb) {

  /** The most vertices that a generator accepts. */
  public static final int MAX_VERTICES = 10_000_000;

  /** Rejects numbers that make no sense. */
  public GeneratorSettings {
    if (vertices < 0 || vertices > MAX_VERTICES) {
      throw new IllegalArgumentException("the vertices must number from 0 to " + MAX_VERTICES);
    }
    if (!(density >= 0 && density <= 12)) {
      throw new IllegalArgumentException("the density must lie between 0 and 12");
    }
    if (count < -1 || size < -1 || cells < 0 || cellSize < 1) {
      throw new IllegalArgumentException("counts and sizes cannot be negative, nor a cell empty");
    }
  }

  /** A yes-instance with two edges for each vertex, and the default constraints. */
  public static GeneratorSettings of(int vertices, long seed) {
    return new GeneratorSettings(vertices, seed, 2, -1, -1, 0, 3, false, false);
  }

  /** These settings with another density. */
  public GeneratorSettings withDensity(double edgesPerVertex) {
    return new GeneratorSettings(
        vertices, seed, edgesPerVertex, count, size, cells, cellSize, radial, perturb);
  }

  /** These settings with another count and size of constraints. */
  public GeneratorSettings withConstraints(int howMany, int howLarge) {
    return new GeneratorSettings(
        vertices, seed, density, howMany, howLarge, cells, cellSize, radial, perturb);
  }

  /** These settings with another count and size of cells. */
  public GeneratorSettings withCells(int howMany, int howLarge) {
    return new GeneratorSettings(
        vertices, seed, density, count, size, howMany, howLarge, radial, perturb);
  }

  /** These settings with levels as circles or as lines. */
  public GeneratorSettings withRadial(boolean circles) {
    return new GeneratorSettings(
        vertices, seed, density, count, size, cells, cellSize, circles, perturb);
  }

  /** These settings with or without random changes. */
  public GeneratorSettings withPerturb(boolean changes) {
    return new GeneratorSettings(
        vertices, seed, density, count, size, cells, cellSize, radial, changes);
  }
}
