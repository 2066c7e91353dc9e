package io.syncplan.reductions.partial;

import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The definition, on the rotations and corners as they were given.
 *
 * <p>Without its free edges, each component of the embedded graph falls into <em>regions</em>.
 * These form a tree with its fixed components, as the given faces do with all of them. So the two
 * agree, with no other component in between, exactly if the corners that share both a face and a
 * region link all its fixed components.
 */
final class ExtensionChecker {
  private final Graph graph;
  private final RotationSystem embedding;
  private final Map<String, List<String>> rotations;
  private final BitSet fixedEdges = new BitSet();

  private ExtensionChecker(Map<String, List<String>> rotations, RotationSystem embedding) {
    this.rotations = rotations;
    this.embedding = embedding;
    graph = embedding.graph();
    rotations.values().forEach(edges -> edges.forEach(id -> fixedEdges.set(graph.edge(id))));
  }

  static Optional<String> violation(PartiallyEmbeddedGraph problem, RotationSystem embedding) {
    if (!embedding.graph().equals(problem.graph())) {
      return Optional.of("the embedding is of another graph");
    }
    if (!embedding.isPlanar()) {
      return Optional.of("the rotations are not planar");
    }
    var checker = new ExtensionChecker(problem.rotations(), embedding);
    return problem.rotations().entrySet().stream()
        .filter(at -> !checker.keeps(at.getKey(), at.getValue()))
        .map(at -> "the fixed rotation of '" + at.getKey() + "' is violated")
        .findFirst()
        .or(() -> problem.faces().flatMap(checker::misplacement));
  }

  private boolean keeps(String vertex, List<String> order) {
    int[] drawn =
        Arrays.stream(embedding.darts(graph.vertex(vertex)))
            .map(Graph::edgeOf)
            .filter(fixedEdges::get)
            .toArray();
    int start = order.isEmpty() ? 0 : Ints.indexOf(drawn, graph.edge(order.get(0)));
    return IntStream.range(0, drawn.length)
        .allMatch(i -> drawn[(start + i) % drawn.length] == graph.edge(order.get(i)));
  }

  private Optional<String> misplacement(List<List<Corner>> faces) {
    int[] regionOf = regions();
    var links = new IntArrayList();
    fixedEdges.stream().forEach(edge -> links.addAll(graph.source(edge), graph.target(edge)));
    for (List<Corner> face : faces) {
      var vertexIn = new HashMap<Integer, Integer>();
      for (Corner corner : face) {
        int vertex = graph.vertex(corner.vertex());
        if (graph.degree(vertex) > 0) {
          links.addAll(
              vertex,
              vertexIn.computeIfAbsent(regionOf[dartBefore(vertex, corner)], region -> vertex));
        }
      }
    }
    int[] groupOf = components(Graph.of(graph.vertexCount(), links.toArray()));
    int[] componentOf = components(graph);
    var firstIn = new HashMap<Integer, Integer>();
    for (String id : rotations.keySet()) {
      int vertex = graph.vertex(id);
      int first = firstIn.computeIfAbsent(componentOf[vertex], component -> vertex);
      if (groupOf[vertex] != groupOf[first]) {
        return Optional.of(
            "the fixed faces between '%s' and '%s' are violated"
                .formatted(graph.vertexId(first), id));
      }
    }
    return Optional.empty();
  }

  private int dartBefore(int vertex, Corner corner) {
    return corner
        .edge()
        .map(graph::edge)
        .map(edge -> graph.source(edge) == vertex ? 2 * edge : 2 * edge + 1)
        .orElse(graph.dart(vertex, 0));
  }

  /** For each dart, the region that follows it counter-clockwise. */
  private int[] regions() {
    var links = new IntArrayList();
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      int next = embedding.next(dart);
      links.addAll(dart, Graph.twin(next));
      if (!fixedEdges.get(Graph.edgeOf(next))) {
        links.addAll(dart, next);
      }
    }
    return components(Graph.of(graph.dartCount(), links.toArray()));
  }

  /** For each vertex, the least one in its component. */
  private static int[] components(Graph graph) {
    int[] least = IntStream.range(0, graph.vertexCount()).toArray();
    var stack = new IntArrayList();
    for (int root = 0; root < least.length; root++) {
      if (least[root] == root) {
        stack.add(root);
      }
      while (stack.notEmpty()) {
        for (int dart : graph.darts(stack.removeAtIndex(stack.size() - 1))) {
          int neighbour = graph.vertexOf(Graph.twin(dart));
          if (least[neighbour] != root) {
            least[neighbour] = root;
            stack.add(neighbour);
          }
        }
      }
    }
    return least;
  }
}
