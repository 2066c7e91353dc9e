package io.syncplan.reductions.internal.trees;

import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.internal.Incidence;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.Subgraph;
import io.syncplan.reductions.pq.PqTree;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** The trees that restrict the rotations of some vertices of a graph. Immutable. */
public final class Ports {
  private static final String TREE = "tree";

  private final Graph graph;
  private final Map<String, PqTree> constraints;
  private final Map<Integer, IndexedTree> trees = new LinkedHashMap<>();

  public Ports(Graph graph, Map<String, PqTree> constraints) {
    this.graph = graph;
    this.constraints = Collections.unmodifiableMap(new LinkedHashMap<>(constraints));
    constraints.forEach(
        (id, tree) -> {
          var in = new Incidence(graph, TREE, id);
          trees.put(in.vertex(id), IndexedTree.at(in.vertex(id), tree, in));
        });
  }

  /** Adds a tree to those that a builder has collected. */
  public static void add(Map<String, PqTree> constraints, String vertex, PqTree tree) {
    if (constraints.putIfAbsent(vertex, tree) != null) {
      throw new InvalidInstanceException(TREE, vertex, "the vertex has a tree already");
    }
  }

  public Map<String, PqTree> constraints() {
    return constraints;
  }

  public Optional<String> violation(RotationSystem embedding) {
    for (Map.Entry<Integer, IndexedTree> at : trees.entrySet()) {
      if (!TreeChecker.admits(at.getValue(), embedding.darts(at.getKey()))) {
        return Optional.of("the tree at '" + graph.vertexId(at.getKey()) + "' is violated");
      }
    }
    return Optional.empty();
  }

  /** Adds the trees to a reduction in which each vertex keeps its number and its order of darts. */
  public <E> Reduced<E> addTo(Reduced<E> reduced) {
    if (trees.isEmpty()) {
      return reduced;
    }
    var gadgets = new TreeGadgets(reduced);
    Graph target = reduced.instance().graph();
    int[] image = new int[graph.dartCount()];
    trees.forEach(
        (vertex, tree) -> {
          for (int i = 0; i < graph.degree(vertex); i++) {
            image[graph.dart(vertex, i)] = target.dart(vertex, i);
          }
          gadgets.cap(vertex, tree, dart -> image[dart]);
        });
    return gadgets.before(
        reduced,
        (vertex, labels) ->
            trees.containsKey(vertex)
                ? Optional.of("the tree of " + labels.quoted("vertex", graph.vertexId(vertex)))
                : reduced.origins().describe(vertex, labels));
  }

  public List<Part> parts() {
    return constraints.keySet().stream().map(id -> Part.of(TREE, id)).toList();
  }

  /** Hands a builder the trees that are not dropped, over the edges that are left. */
  public void keep(Subgraph left, Set<Part> dropped, BiConsumer<String, PqTree> builder) {
    trees.forEach(
        (vertex, tree) -> {
          String id = graph.vertexId(vertex);
          if (!dropped.contains(Part.of(TREE, id))) {
            tree.keeping(dart -> left.hasEdge(Graph.edgeOf(dart)))
                .ifPresent(kept -> builder.accept(id, kept));
          }
        });
  }
}
