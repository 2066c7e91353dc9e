package io.syncplan.reductions.level;

import io.syncplan.model.Graph;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.RandomSource;
import io.syncplan.reductions.internal.Router;
import io.syncplan.reductions.internal.Subgraph;
import io.syncplan.reductions.internal.trees.IndexedTree;
import io.syncplan.reductions.level.LevelEmbedding.Item;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * The problem {@code level}. Each level is a closed curve, as of nested clusters, and each vertex
 * an edge across its curve, with lower neighbours attached inside and upper ones outside. That
 * decides the radial kind. For lines, one more edge crosses all curves, and each order is cut
 * there.
 */
public final class LevelKind implements ProblemKind<LevelGraph, LevelEmbedding> {
  private static final int BELOW = 0;

  /** The kind has no state. */
  public LevelKind() {}

  @Override
  public String name() {
    return "level";
  }

  @Override
  public Class<LevelGraph> type() {
    return LevelGraph.class;
  }

  /** Vertex v becomes 2v and 2v + 1. The routed edges are the vertices, the edges, and the cut. */
  @Override
  public Reduced<LevelEmbedding> reduce(LevelGraph problem) {
    Graph graph = problem.graph();
    int n = graph.vertexCount();
    var router = new Router(2 * n + 2, problem.levelCount());
    for (int vertex = 0; vertex < n; vertex++) {
      rise(router, 2 * vertex, problem.levelOf(vertex), problem.levelOf(vertex), 2 * vertex + 1);
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int from = problem.lowerEnd(edge);
      int to = problem.upperEnd(edge);
      rise(router, 2 * from + 1, problem.levelOf(from) + 1, problem.levelOf(to) - 1, 2 * to);
    }
    if (!problem.isRadial()) {
      rise(router, 2 * n, 0, problem.levelCount() - 1, 2 * n + 1);
    }
    var plain =
        new Reduced<LevelEmbedding>(
            router.build(
                vertex ->
                    (vertex / 2 < n ? graph.vertexId(vertex / 2) : "cut") + sideName(vertex % 2),
                (level, side) -> "level" + level + sideName(side),
                routed -> routedName(graph, routed)),
            reduced ->
                new LevelEmbedding(
                    Arrays.stream(router.orders(reduced))
                        .map(order -> items(graph, order))
                        .toList()),
            (vertex, labels) ->
                Optional.of(router.passageOf(vertex))
                    .filter(level -> level >= 0)
                    .map(level -> describe(problem, level, labels)));
    return withTrees(
        plain.withSolutionAt(vertex -> router.passageOf(vertex) >= 0), problem.trees(), router);
  }

  /** The items of a tree have the numbers of the routed edges, with the cut for the line's ends. */
  private static Reduced<LevelEmbedding> withTrees(
      Reduced<LevelEmbedding> plain, LevelTrees trees, Router router) {
    var atMouths = new HashMap<Integer, PqTree>();
    trees
        .byLevel()
        .keySet()
        .forEach(level -> atMouths.put(router.mouth(level, BELOW), trees.onCircle(level)));
    return plain.restrict(
        atMouths,
        mouth -> {
          var dartOf = new IntIntHashMap();
          Arrays.stream(plain.instance().graph().darts(mouth))
              .forEach(dart -> dartOf.put(router.edgeOf(dart), dart));
          return leaf -> dartOf.get(trees.itemOf(leaf));
        });
  }

  private static String sideName(int side) {
    return side == BELOW ? ":below" : ":above";
  }

  private static String routedName(Graph graph, int routed) {
    int edge = routed - graph.vertexCount();
    if (edge < 0) {
      return graph.vertexId(routed) + ":across";
    }
    return edge < graph.edgeCount() ? graph.edgeId(edge) : "cut";
  }

  private static void rise(Router router, int from, int firstLevel, int lastLevel, int to) {
    router.start(from);
    for (int level = firstLevel; level <= lastLevel; level++) {
      router.pass(level, BELOW);
    }
    router.finish(to);
  }

  private static List<Item> items(Graph graph, int[] routed) {
    int n = graph.vertexCount();
    int cut = IntArrayList.newListWith(routed).indexOf(n + graph.edgeCount());
    var items = new ArrayList<Item>(routed.length);
    for (int i = 1; i < routed.length + (cut < 0 ? 1 : 0); i++) {
      int item = routed[(cut + i) % routed.length];
      items.add(
          item < n
              ? new Item(false, graph.vertexId(item))
              : new Item(true, graph.edgeId(item - n)));
    }
    return items;
  }

  /** A core drops its empty levels, so a vertex names a level better than its number does. */
  private static String describe(LevelGraph problem, int level, Labels labels) {
    int[] vertices = problem.vertices(level);
    return vertices.length == 0
        ? "level " + level
        : "the level of " + labels.quoted("vertex", problem.graph().vertexId(vertices[0]));
  }

  @Override
  public List<List<Part>> parts(LevelGraph problem) {
    List<Part> trees = problem.trees().byLevel().keySet().stream().map(LevelKind::treeOf).toList();
    List<Part> edges = Subgraph.edgeParts(problem.graph());
    return trees.isEmpty() ? List.of(edges) : List.of(trees, edges);
  }

  private static Part treeOf(int level) {
    return Part.of("level tree", Integer.toString(level));
  }

  @Override
  public LevelGraph without(LevelGraph problem, Set<Part> parts) {
    return on(new Subgraph(problem.graph(), parts), problem, parts);
  }

  @Override
  public LevelGraph less(LevelGraph problem, Set<Part> parts) {
    return on(Subgraph.spanning(problem.graph(), parts), problem, parts);
  }

  /** A tree is known by the number of its level, so while there are trees, no level goes. */
  private static LevelGraph on(Subgraph left, LevelGraph problem, Set<Part> parts) {
    Map<Integer, IndexedTree> trees = problem.trees().byLevel();
    int n = problem.graph().vertexCount();
    LevelGraph.Builder smaller = left.addTo(LevelGraph.builder()).radial(problem.isRadial());
    IntStream.range(0, problem.levelCount())
        .mapToObj(level -> left.vertexIds(problem.vertices(level)))
        .filter(vertices -> left.isSpanning() || !trees.isEmpty() || !vertices.isEmpty())
        .forEach(smaller::level);
    trees.forEach(
        (level, tree) -> {
          if (!parts.contains(treeOf(level))) {
            tree.keeping(item -> item < n ? left.hasVertex(item) : left.hasEdge(item - n))
                .ifPresent(kept -> smaller.tree(level, kept));
          }
        });
    return smaller.build();
  }

  @Override
  public LevelGraph generate(GeneratorSettings settings) {
    return new LevelGenerator(new RandomSource(settings)).generate();
  }

  @Override
  public Optional<ProblemFormat<LevelGraph, LevelEmbedding>> format() {
    return Optional.of(new LevelFormat());
  }

  @Override
  public Optional<Painter<LevelGraph, LevelEmbedding>> painter() {
    return Optional.of(
        (problem, embedding, labels, canvas) -> canvas.levels(problem, embedding, labels));
  }
}
