package io.syncplan.reductions.atomic;

import io.syncplan.model.Graph;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.EdgeOrders;
import io.syncplan.reductions.internal.RandomSource;
import io.syncplan.reductions.internal.Router;
import io.syncplan.reductions.internal.Subgraph;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The problem {@code atomic}. The two mouths of each pipe become two matched vertices. */
public final class AtomicKind implements ProblemKind<AtomicInstance, AtomicEmbedding> {
  /** The kind has no state. */
  public AtomicKind() {}

  @Override
  public String name() {
    return "atomic";
  }

  @Override
  public Class<AtomicInstance> type() {
    return AtomicInstance.class;
  }

  @Override
  public Reduced<AtomicEmbedding> reduce(AtomicInstance problem) {
    Graph graph = problem.graph();
    var router = new Router(graph.vertexCount(), problem.pipeCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      router.start(graph.source(edge));
      int pipe = problem.pipeOf(edge);
      if (pipe != AtomicInstance.NO_PIPE) {
        router.pass(pipe, problem.atomOf(graph.source(edge)) == problem.pipeAtom(pipe, 0) ? 0 : 1);
      }
      router.finish(graph.target(edge));
    }
    return new Reduced<AtomicEmbedding>(
            router.build(
                graph::vertexId,
                (pipe, side) ->
                    problem.pipeId(pipe) + "@" + problem.atomId(problem.pipeAtom(pipe, side)),
                graph::edgeId),
            reduced ->
                new AtomicEmbedding(
                    router.rotations(graph, reduced),
                    new EdgeOrders(graph, "pipe", problem.pipeIds(), router.orders(reduced))),
            (vertex, labels) ->
                Optional.of(
                    router.passageOf(vertex) < 0
                        ? "atom " + labels.quoted("atom", problem.atomId(problem.atomOf(vertex)))
                        : "pipe "
                            + labels.quoted("pipe", problem.pipeId(router.passageOf(vertex)))))
        .withSolutionAt(vertex -> true);
  }

  /** Only the graph on each single atom has to be planar. */
  @Override
  public List<Graph> planarParts(AtomicInstance problem) {
    IntStream edges = IntStream.range(0, problem.graph().edgeCount());
    return List.of(
        problem
            .graph()
            .subgraph(edges.filter(e -> problem.pipeOf(e) == AtomicInstance.NO_PIPE).toArray()));
  }

  /** A pipe goes with its last edge, and an atom with its last vertex. */
  @Override
  public List<List<Part>> parts(AtomicInstance problem) {
    return List.of(Subgraph.edgeParts(problem.graph()));
  }

  @Override
  public AtomicInstance without(AtomicInstance problem, Set<Part> parts) {
    return on(new Subgraph(problem.graph(), parts), problem);
  }

  @Override
  public AtomicInstance less(AtomicInstance problem, Set<Part> parts) {
    return on(Subgraph.spanning(problem.graph(), parts), problem);
  }

  private static AtomicInstance on(Subgraph left, AtomicInstance problem) {
    AtomicInstance.Builder smaller = left.addTo(AtomicInstance.builder());
    for (int atom = 0; atom < problem.atomCount(); atom++) {
      List<String> vertices = left.vertexIds(problem.vertices(atom));
      if (left.isSpanning() || !vertices.isEmpty()) {
        smaller.atom(problem.atomId(atom), vertices);
      }
    }
    for (int pipe = 0; pipe < problem.pipeCount(); pipe++) {
      List<String> edges = left.edgeIds(Arrays.stream(problem.edges(pipe)));
      if (left.isSpanning() || !edges.isEmpty()) {
        smaller.pipe(
            problem.pipeId(pipe),
            problem.atomId(problem.pipeAtom(pipe, 0)),
            problem.atomId(problem.pipeAtom(pipe, 1)),
            edges);
      }
    }
    return smaller.build();
  }

  @Override
  public AtomicInstance generate(GeneratorSettings settings) {
    return new AtomicGenerator(new RandomSource(settings)).generate();
  }

  @Override
  public Optional<ProblemFormat<AtomicInstance, AtomicEmbedding>> format() {
    return Optional.of(new AtomicFormat());
  }

  @Override
  public Optional<Painter<AtomicInstance, AtomicEmbedding>> painter() {
    return Optional.of(new AtomicPainter());
  }
}
