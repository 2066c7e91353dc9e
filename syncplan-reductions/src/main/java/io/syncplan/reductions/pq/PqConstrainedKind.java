package io.syncplan.reductions.pq;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.Assembler;
import io.syncplan.reductions.internal.Dice;
import io.syncplan.reductions.internal.Subgraph;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The problem {@code pq-constrained}. Each tree becomes a component, with its leaves joined to a
 * <em>cap</em> that is matched with the constrained vertex.
 */
public final class PqConstrainedKind implements ProblemKind<PqConstrainedGraph, RotationSystem> {
  /** The kind has no state. */
  public PqConstrainedKind() {}

  @Override
  public String name() {
    return "pq-constrained";
  }

  @Override
  public Class<PqConstrainedGraph> type() {
    return PqConstrainedGraph.class;
  }

  @Override
  public Reduced<RotationSystem> reduce(PqConstrainedGraph problem) {
    Graph graph = problem.graph();
    var reduced = new Assembler(graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      reduced.addEdge(graph.source(edge), graph.target(edge));
    }
    var origin = IntArrayList.newListWith(IntStream.range(0, graph.vertexCount()).toArray());
    var edgeOrigin = new IntArrayList();
    int[] dartAtCap = new int[graph.dartCount()];
    problem
        .trees()
        .forEach(
            (vertex, tree) -> {
              if (!tree.allowsEveryOrder()) {
                addGadget(reduced, vertex, graph.darts(vertex), tree, dartAtCap);
              }
              while (origin.size() < reduced.vertexCount()) {
                origin.add(vertex);
              }
              while (graph.edgeCount() + edgeOrigin.size() < reduced.edgeCount()) {
                edgeOrigin.add(vertex);
              }
            });
    UnaryOperator<RotationSystem> upright = reduced.upright();
    return new Reduced<>(
        reduced.build(
            v -> graph.vertexId(origin.get(v)) + suffix(origin, v, graph.vertexCount()),
            e ->
                e < graph.edgeCount()
                    ? graph.edgeId(e)
                    : graph.vertexId(edgeOrigin.get(e - graph.edgeCount())) + ":tree" + e),
        embedding ->
            RotationSystem.of(
                graph,
                IntStream.range(0, graph.dartCount())
                    .map(upright.apply(embedding)::next)
                    .toArray()),
        (vertex, labels) ->
            Optional.of(origin.get(vertex))
                .filter(problem.trees()::containsKey)
                .map(at -> "the tree of " + labels.quoted("vertex", graph.vertexId(at))));
  }

  /** The first vertex of a gadget is its cap. */
  private static String suffix(IntArrayList origin, int vertex, int firstOfGadgets) {
    if (vertex < firstOfGadgets) {
      return "";
    }
    boolean isCap = vertex == firstOfGadgets || origin.get(vertex - 1) != origin.get(vertex);
    return isCap ? ":cap" : ":node" + vertex;
  }

  /** {@code dartAtCap} is 0 where it has not been set, as dart 0 belongs to the graph itself. */
  private static void addGadget(
      Assembler reduced, int vertex, int[] darts, FlatTree tree, int[] dartAtCap) {
    int cap = reduced.addVertex();
    int[] vertexOf = new int[tree.size()];
    int[] dartToParent = new int[tree.size()];
    vertexOf[0] = reduced.addVertex();
    for (int node = 0; node < tree.size(); node++) {
      if (tree.isLeaf(node)) {
        dartAtCap[tree.dart(node)] = dartToParent[node];
        continue;
      }
      var rotation = new IntArrayList();
      if (node > 0) {
        rotation.add(dartToParent[node]);
      }
      for (int child = tree.firstChild(node); child < tree.firstChild(node + 1); child++) {
        vertexOf[child] = tree.isLeaf(child) ? cap : reduced.addVertex();
        rotation.add(reduced.addEdge(vertexOf[node], vertexOf[child]));
        dartToParent[child] = Graph.twin(rotation.getLast());
      }
      if (tree.isFixed(node)) {
        reduced.addFixedVertex(vertexOf[node], rotation.toArray());
      } else if (tree.isQ(node) && rotation.size() > 3) {
        reduced.addQVertex(vertexOf[node], rotation.toArray());
      }
    }
    int[] images = new int[darts.length];
    for (int i = 0; i < darts.length; i++) {
      images[i] = dartAtCap[darts[i]] > 0 ? dartAtCap[darts[i]] : reduced.addPendant(cap);
    }
    reduced.addPipe(vertex, cap, darts, images);
  }

  @Override
  public List<List<Part>> parts(PqConstrainedGraph problem) {
    return List.of(
        problem.constraints().keySet().stream().map(id -> Part.of("tree", id)).toList(),
        Subgraph.edgeParts(problem.graph()));
  }

  @Override
  public PqConstrainedGraph without(PqConstrainedGraph problem, Set<Part> parts) {
    return on(new Subgraph(problem.graph(), parts), problem, parts);
  }

  @Override
  public PqConstrainedGraph less(PqConstrainedGraph problem, Set<Part> parts) {
    return on(Subgraph.spanning(problem.graph(), parts), problem, parts);
  }

  private static PqConstrainedGraph on(Subgraph left, PqConstrainedGraph problem, Set<Part> parts) {
    PqConstrainedGraph.Builder smaller = left.addTo(PqConstrainedGraph.builder());
    problem
        .trees()
        .forEach(
            (vertex, tree) -> {
              String id = problem.graph().vertexId(vertex);
              if (!parts.contains(Part.of("tree", id))) {
                tree.keeping(dart -> left.hasEdge(Graph.edgeOf(dart)))
                    .ifPresent(kept -> smaller.constraint(id, kept));
              }
            });
    return smaller.build();
  }

  @Override
  public PqConstrainedGraph generate(GeneratorSettings settings) {
    return PqGenerator.generate(new Dice(settings));
  }

  @Override
  public Optional<ProblemFormat<PqConstrainedGraph, RotationSystem>> format() {
    return Optional.of(new PqConstrainedFormat());
  }

  @Override
  public Optional<Painter<PqConstrainedGraph, RotationSystem>> painter() {
    return Optional.of(new PqPainter());
  }
}
