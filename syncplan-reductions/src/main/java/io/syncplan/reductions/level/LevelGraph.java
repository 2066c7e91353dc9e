package io.syncplan.reductions.level;

import io.syncplan.model.Graph;
import io.syncplan.model.GraphBuilder;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.model.internal.Ids;
import io.syncplan.reductions.internal.Groups;
import io.syncplan.reductions.internal.Router;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A graph whose vertices lie on levels, and whose edges join different levels. A level may have a
 * tree that restricts its order. Immutable.
 */
public final class LevelGraph implements Problem<LevelEmbedding> {
  private final Graph graph;
  private final int[] levelOf;
  private final int[][] vertices;
  private final boolean radial;
  private final LevelTrees trees;

  private LevelGraph(Graph graph, Builder given) {
    this.graph = graph;
    radial = given.radial;
    List<List<String>> levels = given.levels;
    levelOf = Groups.partition(graph, "level", Ids.numbered(levels.size()), levels);
    vertices = Groups.of(levelOf, levels.size());
    long passes = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int span = levelOf[upperEnd(edge)] - levelOf[lowerEnd(edge)];
      passes += span - 1;
      if (span == 0 || passes > Router.MAX_PASSES) {
        throw new InvalidInstanceException(
            "edge",
            graph.edgeId(edge),
            span == 0
                ? "both ends are on level " + levelOf[lowerEnd(edge)]
                : "the edges skip more levels than the limit of " + Router.MAX_PASSES);
      }
    }
    trees = new LevelTrees(this, given.trees);
  }

  /** Starts an instance. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Graph graph() {
    return graph;
  }

  /** Whether the levels are circles rather than lines. */
  public boolean isRadial() {
    return radial;
  }

  /** The number of levels, which are numbered from 0. */
  public int levelCount() {
    return vertices.length;
  }

  /** The level of a vertex. */
  public int levelOf(int vertex) {
    return levelOf[vertex];
  }

  /** The vertices on a level, as a new array. */
  public int[] vertices(int level) {
    return vertices[level].clone();
  }

  /**
   * The tree of a level, if it has one. Its leaves are vertices, or {@link PqTree#passing} edges.
   */
  public Optional<PqTree> tree(int level) {
    return Optional.ofNullable(trees.byLevel().get(level)).map(tree -> tree.node(0));
  }

  LevelTrees trees() {
    return trees;
  }

  /** The end of an edge whose level has the smaller number. */
  public int lowerEnd(int edge) {
    int source = graph.source(edge);
    return levelOf[source] < levelOf[graph.target(edge)] ? source : graph.target(edge);
  }

  /** The end of an edge whose level has the larger number. */
  public int upperEnd(int edge) {
    return graph.source(edge) + graph.target(edge) - lowerEnd(edge);
  }

  @Override
  public Optional<String> violation(LevelEmbedding embedding) {
    return LevelChecker.violation(this, embedding).or(() -> trees.violation(embedding));
  }

  @Override
  public String toString() {
    return "LevelGraph[" + graph() + ", " + levelCount() + (radial ? " circles" : " levels") + "]";
  }

  /** Collects edges, and levels from the first to the last. */
  public static final class Builder extends GraphBuilder<Builder> {
    private final List<List<String>> levels = new ArrayList<>();
    private final Map<Integer, PqTree> trees = new TreeMap<>();
    private boolean radial;

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Adds the next level with its vertices, and those of them that are new to the graph. */
    public Builder level(List<String> vertices) {
      vertices.forEach(this::vertex);
      levels.add(List.copyOf(vertices));
      return this;
    }

    /**
     * Restricts the order of a level, counted from 0, by a tree over all its vertices and {@link
     * PqTree#passing} edges. The children of an F-node stand from left to right.
     */
    public Builder tree(int level, PqTree tree) {
      if (trees.putIfAbsent(level, tree) != null) {
        throw new InvalidInstanceException(
            LevelTrees.KIND, Integer.toString(level), "the level has a tree already");
      }
      return this;
    }

    /** Makes the levels circles, or lines as they are at first. */
    public Builder radial(boolean circles) {
      radial = circles;
      return this;
    }

    /**
     * The instance so far.
     *
     * @throws InvalidInstanceException naming the first part that is not valid
     */
    public LevelGraph build() {
      return new LevelGraph(buildGraph(), this);
    }
  }
}
