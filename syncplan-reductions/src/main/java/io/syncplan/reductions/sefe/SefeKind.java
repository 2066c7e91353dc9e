package io.syncplan.reductions.sefe;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.RandomSource;
import io.syncplan.reductions.internal.Subgraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The problem {@code sefe}. */
public final class SefeKind implements ProblemKind<SefeInstance, SefeEmbedding> {
  /** The kind has no state. */
  public SefeKind() {}

  @Override
  public String name() {
    return "sefe";
  }

  @Override
  public Class<SefeInstance> type() {
    return SefeInstance.class;
  }

  @Override
  public Reduced<SefeEmbedding> reduce(SefeInstance problem) {
    return SefeReduction.of(problem);
  }

  @Override
  public List<Graph> planarParts(SefeInstance problem) {
    return List.of(problem.graph(0), problem.graph(1));
  }

  /** One group, with the shared edges last: they can go only once little hangs on them. */
  @Override
  public List<List<Part>> parts(SefeInstance problem) {
    var parts = new ArrayList<>(Subgraph.edgeParts(problem.graph(), e -> !problem.isShared(e)));
    parts.addAll(Subgraph.edgeParts(problem.graph(), problem::isShared));
    return List.of(parts);
  }

  /** A spanning forest of the shared graph stays, as that has to remain connected. */
  @Override
  public List<Part> removable(SefeInstance problem, boolean constraints) {
    Graph union = problem.graph();
    var connected = new UnionFind(union.vertexCount());
    var forest = new BitSet();
    for (Part part : Subgraph.edgeParts(union, problem::isShared)) {
      int edge = union.edge(part.ids().get(0));
      forest.set(edge, connected.union(union.source(edge), union.target(edge)));
    }
    return constraints ? List.of() : Subgraph.edgeParts(union, edge -> !forest.get(edge));
  }

  /** If the shared graph falls apart, only the piece with the most edges at it stays. */
  @Override
  public SefeInstance without(SefeInstance problem, Set<Part> parts) {
    return on(new Subgraph(problem.graph(), parts), problem);
  }

  @Override
  public SefeInstance less(SefeInstance problem, Set<Part> parts) {
    return on(Subgraph.spanning(problem.graph(), parts), problem);
  }

  private static SefeInstance on(Subgraph left, SefeInstance problem) {
    Graph union = problem.graph();
    UnionFind pieces = problem.sharedComponents(left::hasEdge);
    int[] inBoth =
        IntStream.range(0, union.vertexCount())
            .filter(v -> degree(problem, left, 0, v) > 0 && degree(problem, left, 1, v) > 0)
            .toArray();
    int[] weight = new int[union.vertexCount()];
    int heaviest = 0;
    for (int vertex : inBoth) {
      int piece = pieces.find(vertex);
      weight[piece] += degree(problem, left, 0, vertex) + degree(problem, left, 1, vertex);
      heaviest = weight[piece] > weight[heaviest] ? piece : heaviest;
    }
    for (int vertex : inBoth) {
      if (pieces.find(vertex) != heaviest) {
        Arrays.stream(union.darts(vertex)).map(Graph::edgeOf).forEach(left::drop);
      }
    }
    IntFunction<List<String>> edges =
        which ->
            left.edgeIds(IntStream.range(0, union.edgeCount()).filter(e -> problem.isIn(which, e)));
    return left.addTo(SefeInstance.builder()).first(edges.apply(0)).second(edges.apply(1)).build();
  }

  private static int degree(SefeInstance problem, Subgraph left, int which, int vertex) {
    int degree = 0;
    for (int i = 0; i < problem.graph().degree(vertex); i++) {
      int edge = Graph.edgeOf(problem.graph().dart(vertex, i));
      degree += left.hasEdge(edge) && problem.isIn(which, edge) ? 1 : 0;
    }
    return degree;
  }

  @Override
  public SefeInstance generate(GeneratorSettings settings) {
    return SefeGenerator.generate(new RandomSource(settings));
  }

  @Override
  public Optional<ProblemFormat<SefeInstance, SefeEmbedding>> format() {
    return Optional.of(new SefeFormat());
  }

  @Override
  public Optional<Painter<SefeInstance, SefeEmbedding>> painter() {
    return Optional.of(
        (problem, embedding, labels, canvas) -> canvas.pair(problem, embedding, labels));
  }
}
