package io.syncplan.reductions.sync;

import com.google.common.base.Suppliers;
import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.RandomSource;
import io.syncplan.reductions.internal.Subgraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** The problem {@code synchronized}, whose reduction is the identity. */
public final class SynchronizedKind implements ProblemKind<SyncPlanInstance, RotationSystem> {
  /** The kind has no state. */
  public SynchronizedKind() {}

  @Override
  public String name() {
    return "synchronized";
  }

  @Override
  public Class<SyncPlanInstance> type() {
    return SyncPlanInstance.class;
  }

  @Override
  public Reduced<RotationSystem> reduce(SyncPlanInstance problem) {
    Supplier<IntObjectHashMap<Part>> constraints = Suppliers.memoize(() -> constraintAt(problem));
    Reduced.Origins origins =
        (v, labels) -> Optional.ofNullable(constraints.get().get(v)).map(at -> name(at, labels));
    return new Reduced<>(problem, embedding -> embedding, origins).withSolutionAt(vertex -> true);
  }

  private static String name(Part part, Labels labels) {
    return part.ids().stream()
        .map(id -> labels.quoted("vertex", id))
        .collect(Collectors.joining("-", part.kind() + " ", ""));
  }

  private static IntObjectHashMap<Part> constraintAt(SyncPlanInstance problem) {
    var constraints = new IntObjectHashMap<Part>();
    for (Pipe pipe : problem.pipes()) {
      constraints.put(pipe.u(), partOf(problem.graph(), pipe));
      constraints.put(pipe.v(), partOf(problem.graph(), pipe));
    }
    qVertices(problem).forEach(v -> constraints.put(v, partOf(problem.graph(), v)));
    return constraints;
  }

  private static IntStream qVertices(SyncPlanInstance problem) {
    return problem.cells().stream()
        .flatMapToInt(cell -> IntStream.range(0, cell.size()).map(cell::vertex));
  }

  private static Part partOf(Graph graph, Pipe pipe) {
    return Part.of("pipe", graph.vertexId(pipe.u()), graph.vertexId(pipe.v()));
  }

  private static Part partOf(Graph graph, int qVertex) {
    return Part.of("Q-vertex", graph.vertexId(qVertex));
  }

  @Override
  public List<List<Part>> parts(SyncPlanInstance problem) {
    Graph graph = problem.graph();
    return List.of(
        problem.pipes().stream().map(pipe -> partOf(graph, pipe)).toList(),
        qVertices(problem).mapToObj(vertex -> partOf(graph, vertex)).toList(),
        Subgraph.edgeParts(graph));
  }

  private static Part partOf(Graph graph, Cell cell) {
    return new Part(
        "cell",
        IntStream.range(0, cell.size()).map(cell::vertex).mapToObj(graph::vertexId).toList());
  }

  /** A core may have part of a cell, but a repair gives up all of it. */
  @Override
  public List<Part> removable(SyncPlanInstance problem, boolean constraints) {
    Graph graph = problem.graph();
    if (!constraints) {
      return Subgraph.edgeParts(graph);
    }
    Stream<Part> pipes = problem.pipes().stream().map(pipe -> partOf(graph, pipe));
    Stream<Cell> cells = problem.cells().stream().filter(cell -> cell.size() > 0);
    return Stream.concat(pipes, cells.map(cell -> partOf(graph, cell))).toList();
  }

  /** An edge at a matched vertex takes its image along, so that the pipe stays a bijection. */
  @Override
  public SyncPlanInstance without(SyncPlanInstance problem, Set<Part> parts) {
    return on(new Subgraph(problem.graph(), parts), problem, parts);
  }

  @Override
  public SyncPlanInstance less(SyncPlanInstance problem, Set<Part> parts) {
    return on(Subgraph.spanning(problem.graph(), parts), problem, parts);
  }

  private static SyncPlanInstance on(Subgraph left, SyncPlanInstance problem, Set<Part> parts) {
    Graph graph = problem.graph();
    List<Pipe> pipes =
        problem.pipes().stream().filter(pipe -> !parts.contains(partOf(graph, pipe))).toList();
    dropImages(graph, pipes, left);
    SyncPlanInstance.Builder smaller = left.addTo(SyncPlanInstance.builder());
    for (Pipe pipe : pipes) {
      if (left.hasVertex(pipe.u())) {
        smaller.pipe(
            graph.vertexId(pipe.u()),
            graph.vertexId(pipe.v()),
            left.edgeIds(IntStream.range(0, pipe.degree()).map(pipe::dartAtU).map(Graph::edgeOf)),
            left.edgeIds(IntStream.range(0, pipe.degree()).map(pipe::dartAtV).map(Graph::edgeOf)));
      }
    }
    for (Cell cell : problem.cells()) {
      var rotations = new HashMap<String, List<String>>();
      for (int i = 0; i < cell.size(); i++) {
        if (left.hasVertex(cell.vertex(i)) && !parts.contains(partOf(graph, cell.vertex(i)))) {
          rotations.put(
              graph.vertexId(cell.vertex(i)),
              left.edgeIds(Arrays.stream(cell.rotation(i)).map(Graph::edgeOf)));
        }
      }
      if (!rotations.isEmpty() && !parts.contains(partOf(graph, cell))) {
        smaller.cell(rotations);
      }
    }
    return smaller.build();
  }

  private static void dropImages(Graph graph, List<Pipe> pipes, Subgraph left) {
    var matched = new UnionFind(graph.edgeCount());
    for (Pipe pipe : pipes) {
      for (int i = 0; i < pipe.degree(); i++) {
        matched.union(Graph.edgeOf(pipe.dartAtU(i)), Graph.edgeOf(pipe.dartAtV(i)));
      }
    }
    var dropped = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (!left.hasEdge(edge)) {
        dropped.set(matched.find(edge));
      }
    }
    IntStream.range(0, graph.edgeCount())
        .filter(edge -> dropped.get(matched.find(edge)))
        .forEach(left::drop);
  }

  @Override
  public SyncPlanInstance generate(GeneratorSettings settings) {
    var random = new RandomSource(settings);
    return settings.bonds()
        ? new BondRings(random).generate()
        : new SynchronizedGenerator(random).generate();
  }

  @Override
  public Optional<ProblemFormat<SyncPlanInstance, RotationSystem>> format() {
    return Optional.of(new SynchronizedFormat());
  }

  @Override
  public Optional<Painter<SyncPlanInstance, RotationSystem>> painter() {
    return Optional.of(new SynchronizedPainter());
  }
}
