package io.syncplan.reductions.level;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.Incidence;
import io.syncplan.reductions.internal.trees.IndexedTree;
import io.syncplan.reductions.internal.trees.TreeChecker;
import io.syncplan.reductions.pq.PqTree;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The trees of a level graph. Their items number the vertices first, and then the edges. */
final class LevelTrees {
  static final String KIND = "tree";

  /** Known by its identity, as any id may be a vertex's. */
  private static final PqTree ENDS = PqTree.leaf("");

  private final LevelGraph problem;
  private final Graph graph;
  private final Map<Integer, IndexedTree> trees = new TreeMap<>();

  /** Takes a problem that is complete but for its trees. */
  LevelTrees(LevelGraph problem, Map<Integer, PqTree> given) {
    this.problem = problem;
    graph = problem.graph();
    int[] morePassing = new int[problem.levelCount() + 1];
    for (int edge = 0; edge < graph.edgeCount() && !given.isEmpty(); edge++) {
      morePassing[problem.levelOf(problem.lowerEnd(edge)) + 1]++;
      morePassing[problem.levelOf(problem.upperEnd(edge))]--;
    }
    Arrays.parallelPrefix(morePassing, Integer::sum);
    given.forEach((level, root) -> trees.put(level, resolve(level, root, morePassing)));
  }

  private IndexedTree resolve(int level, PqTree root, int[] passing) {
    var in = new Incidence(graph, KIND, Integer.toString(level));
    if (level < 0 || level >= problem.levelCount()) {
      throw in.error("there is no such level");
    }
    var tree =
        new IndexedTree(
            root,
            leaf -> itemOn(level, leaf, in),
            leaf -> in.error(name(itemOf(leaf)) + " is listed twice"));
    if (tree.leafCount() < problem.vertices(level).length + passing[level]) {
      int missing =
          IntStream.range(0, end())
              .filter(item -> standsOn(level, item) && !tree.has(item))
              .findFirst()
              .orElseThrow();
      throw in.error(
          name(missing) + " is missing; a tree has every vertex and passing edge of its level");
    }
    return tree;
  }

  private int itemOn(int level, PqTree leaf, Incidence in) {
    int item =
        leaf.isPassing() ? graph.vertexCount() + in.edge(leaf.edge()) : in.vertex(leaf.edge());
    if (!standsOn(level, item)) {
      throw in.error(
          name(item) + (leaf.isPassing() ? " does not pass" : " is not on") + " level " + level);
    }
    return item;
  }

  private boolean standsOn(int level, int item) {
    int edge = item - graph.vertexCount();
    return edge < 0
        ? problem.levelOf(item) == level
        : problem.levelOf(problem.lowerEnd(edge)) < level
            && level < problem.levelOf(problem.upperEnd(edge));
  }

  private String name(int item) {
    int edge = item - graph.vertexCount();
    return edge < 0 ? "vertex '" + graph.vertexId(item) + "'" : "edge '" + graph.edgeId(edge) + "'";
  }

  /** The item that stands for the two ends of a line. */
  private int end() {
    return graph.vertexCount() + graph.edgeCount();
  }

  /** The item of a leaf of {@link #onCircle}. */
  @SuppressWarnings("ReferenceEquality")
  int itemOf(PqTree leaf) {
    if (leaf.isPassing()) {
      return graph.edge(leaf.edge()) + graph.vertexCount();
    }
    return leaf == ENDS ? end() : graph.vertex(leaf.edge());
  }

  private int numberOf(LevelEmbedding.Item item) {
    return item.isEdge() ? graph.vertexCount() + graph.edge(item.id()) : graph.vertex(item.id());
  }

  Map<Integer, IndexedTree> byLevel() {
    return trees;
  }

  /** The tree of a level for a cyclic order. A line is closed by one more leaf, for its ends. */
  PqTree onCircle(int level) {
    PqTree root = requireNonNull(trees.get(level)).node(0);
    return problem.isRadial() ? root : PqTree.p(List.of(ENDS, root));
  }

  /** The first tree that is violated by orders with the right items. */
  Optional<String> violation(LevelEmbedding embedding) {
    for (int level : trees.keySet()) {
      IntStream items = embedding.orders().get(level).stream().mapToInt(this::numberOf);
      var tree =
          new IndexedTree(onCircle(level), this::itemOf, leaf -> new IllegalStateException());
      if (!TreeChecker.admits(tree, IntStream.concat(items, IntStream.of(end())).toArray())) {
        return Optional.of("the tree of level " + level + " is violated");
      }
    }
    return Optional.empty();
  }
}
