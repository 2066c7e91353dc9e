package io.syncplan.model;

import io.syncplan.model.internal.Incidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** An instance of Synchronized Planarity: a multigraph with pipes and cells. Immutable. */
public final class SyncPlanInstance implements Problem<RotationSystem> {
  private final Graph graph;
  private final List<Pipe> pipes;
  private final List<Cell> cells;

  private SyncPlanInstance(Graph graph, List<Pipe> pipes, List<Cell> cells) {
    this.graph = graph;
    this.pipes = List.copyOf(pipes);
    this.cells = List.copyOf(cells);
  }

  /**
   * The instance with these constraints, given by numbers.
   *
   * @throws InvalidInstanceException if a constraint does not list exactly the darts of its
   *     vertices, or if a constrained vertex has a loop or a second constraint
   */
  public static SyncPlanInstance of(Graph graph, List<Pipe> pipes, List<Cell> cells) {
    var instance = new SyncPlanInstance(graph, pipes, cells);
    ConstraintValidator.validate(instance);
    return instance;
  }

  /** Starts an instance that is given by ids. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Graph graph() {
    return graph;
  }

  /** The P-constraints. */
  public List<Pipe> pipes() {
    return pipes;
  }

  /** The Q-constraints. */
  public List<Cell> cells() {
    return cells;
  }

  @Override
  public Optional<String> violation(RotationSystem embedding) {
    return EmbeddingChecker.violation(this, embedding);
  }

  @Override
  public String toString() {
    return "SyncPlanInstance["
        + graph()
        + ", "
        + pipes.size()
        + " pipes, "
        + cells.size()
        + " cells]";
  }

  /** Collects edges, pipes and cells in any order. */
  public static final class Builder extends GraphBuilder<Builder> {
    private record NamedPipe(String u, String v, List<String> edgesAtU, List<String> edgesAtV) {}

    private final List<NamedPipe> pipes = new ArrayList<>();
    private final List<Map<String, List<String>>> cells = new ArrayList<>();

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Adds a pipe that matches the edges at {@code u} with those at {@code v}, place by place. */
    public Builder pipe(String u, String v, List<String> edgesAtU, List<String> edgesAtV) {
      pipes.add(new NamedPipe(u, v, List.copyOf(edgesAtU), List.copyOf(edgesAtV)));
      return this;
    }

    /** Adds a cell: each of its vertices, with its edges in their reference order. */
    public Builder cell(Map<String, List<String>> rotations) {
      // Sorted, since the order of a Map.of changes between runs and the embedding must not.
      var copy = new TreeMap<String, List<String>>();
      rotations.forEach((vertex, edges) -> copy.put(vertex, List.copyOf(edges)));
      cells.add(copy);
      return this;
    }

    /**
     * The instance so far.
     *
     * @throws InvalidInstanceException naming the first part that is not valid
     */
    public SyncPlanInstance build() {
      Graph graph = buildGraph();
      return of(
          graph,
          IntStream.range(0, pipes.size()).mapToObj(i -> resolvePipe(graph, i)).toList(),
          IntStream.range(0, cells.size()).mapToObj(i -> resolveCell(graph, i)).toList());
    }

    private Pipe resolvePipe(Graph graph, int index) {
      var in = new Incidence(graph, "pipe", Integer.toString(index));
      NamedPipe pipe = pipes.get(index);
      if (pipe.edgesAtU.size() != pipe.edgesAtV.size()) {
        throw in.error("its two lists of edges differ in length");
      }
      int u = in.vertex(pipe.u);
      int v = in.vertex(pipe.v);
      return new Pipe(u, v, in.darts(u, pipe.edgesAtU), in.darts(v, pipe.edgesAtV));
    }

    private Cell resolveCell(Graph graph, int index) {
      var in = new Incidence(graph, "cell", Integer.toString(index));
      Map<String, List<String>> cell = cells.get(index);
      return new Cell(
          cell.keySet().stream().mapToInt(in::vertex).toArray(),
          cell.entrySet().stream()
              .map(entry -> in.darts(in.vertex(entry.getKey()), entry.getValue()))
              .toArray(int[][]::new));
    }
  }
}
