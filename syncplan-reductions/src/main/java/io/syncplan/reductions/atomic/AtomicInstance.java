package io.syncplan.reductions.atomic;

import io.syncplan.model.Graph;
import io.syncplan.model.GraphBuilder;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.model.internal.Ids;
import io.syncplan.model.internal.Incidence;
import io.syncplan.reductions.internal.Groups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A graph whose vertices lie on atoms, and whose edges between atoms run in pipes. Immutable. */
public final class AtomicInstance implements Problem<AtomicEmbedding> {
  /** The pipe of an edge that stays on one atom. */
  public static final int NO_PIPE = -1;

  private record GivenPipe(String id, List<String> atoms, List<String> edges) {}

  private final Graph graph;
  private final Ids atomIds;
  private final Ids pipeIds;
  private final int[] atomOf;
  private final int[] pipeOf;

  /** The two atoms of pipe p are at 2p and 2p + 1. */
  private final int[] pipeAtoms;

  private final int[][] vertices;
  private final int[][] edges;

  /** The atoms and pipes of a builder, on this graph. */
  AtomicInstance(Graph graph, Builder given) {
    this.graph = graph;
    atomIds = Ids.of("atom", given.atomIds);
    pipeIds = Ids.of("pipe", given.pipes.stream().map(GivenPipe::id).toList());
    atomOf = Groups.partition(graph, "atom", atomIds, given.members);
    pipeAtoms = new int[2 * pipeIds.count()];
    pipeOf = new int[graph.edgeCount()];
    Arrays.fill(pipeOf, NO_PIPE);
    for (int pipe = 0; pipe < pipeIds.count(); pipe++) {
      resolve(pipe, given.pipes.get(pipe));
    }
    for (int edge = 0; edge < pipeOf.length; edge++) {
      if (pipeOf[edge] == NO_PIPE && atomOf[graph.source(edge)] != atomOf[graph.target(edge)]) {
        throw new InvalidInstanceException(
            "edge", graph.edgeId(edge), "it joins two atoms, but is in no pipe");
      }
    }
    vertices = Groups.of(atomOf, atomIds.count());
    edges = Groups.of(pipeOf, pipeIds.count());
  }

  /** Another graph on the same atoms and pipes. */
  AtomicInstance(
      Graph graph,
      AtomicInstance other,
      IntUnaryOperator atomOfVertex,
      IntUnaryOperator pipeOfEdge) {
    this.graph = graph;
    atomIds = other.atomIds;
    pipeIds = other.pipeIds;
    pipeAtoms = other.pipeAtoms;
    atomOf = IntStream.range(0, graph.vertexCount()).map(atomOfVertex).toArray();
    pipeOf = IntStream.range(0, graph.edgeCount()).map(pipeOfEdge).toArray();
    vertices = Groups.of(atomOf, atomIds.count());
    edges = Groups.of(pipeOf, pipeIds.count());
  }

  private void resolve(int pipe, GivenPipe named) {
    var in = new Incidence(graph, "pipe", named.id);
    for (int side = 0; side < 2; side++) {
      pipeAtoms[2 * pipe + side] = atomIds.number(named.atoms.get(side));
      if (pipeAtom(pipe, side) < 0) {
        throw in.error("unknown atom '" + named.atoms.get(side) + "'");
      }
    }
    if (pipeAtom(pipe, 0) == pipeAtom(pipe, 1)) {
      throw in.error("both ends are on atom '" + named.atoms.get(0) + "'");
    }
    for (String id : named.edges) {
      int edge = in.edge(id);
      int side = atomOf[graph.source(edge)] == pipeAtom(pipe, 0) ? 0 : 1;
      if (atomOf[graph.source(edge)] != pipeAtom(pipe, side)
          || atomOf[graph.target(edge)] != pipeAtom(pipe, 1 - side)) {
        throw in.error("edge '" + id + "' does not join its two atoms");
      }
      if (pipeOf[edge] != NO_PIPE) {
        throw in.error("edge '" + id + "' is already in pipe '" + pipeId(pipeOf[edge]) + "'");
      }
      pipeOf[edge] = pipe;
    }
  }

  /** Starts an instance. */
  public static Builder builder() {
    return new Builder();
  }

  /** The paper's reverse reduction: an instance of linear size with the same verdict. */
  public static AtomicInstance equivalentTo(SyncPlanInstance instance) {
    return new ReverseReduction(instance).build();
  }

  @Override
  public Graph graph() {
    return graph;
  }

  /** The number of atoms. */
  public int atomCount() {
    return atomIds.count();
  }

  /** The id of an atom. */
  public String atomId(int atom) {
    return atomIds.text(atom);
  }

  /** The atom with this id, if there is one. */
  public OptionalInt findAtom(String id) {
    return atomIds.find(id);
  }

  /** The atom that a vertex lies on. */
  public int atomOf(int vertex) {
    return atomOf[vertex];
  }

  /** The vertices on an atom, as a new array. */
  public int[] vertices(int atom) {
    return vertices[atom].clone();
  }

  /** The number of pipes. */
  public int pipeCount() {
    return pipeIds.count();
  }

  /** The id of a pipe. */
  public String pipeId(int pipe) {
    return pipeIds.text(pipe);
  }

  /** The pipe with this id, if there is one. */
  public OptionalInt findPipe(String id) {
    return pipeIds.find(id);
  }

  /** The first (0) or the second (1) atom of a pipe. */
  public int pipeAtom(int pipe, int side) {
    return pipeAtoms[2 * pipe + side];
  }

  /** The pipe that an edge runs in, or {@link #NO_PIPE}. */
  public int pipeOf(int edge) {
    return pipeOf[edge];
  }

  /** The edges in a pipe, as a new array. */
  public int[] edges(int pipe) {
    return edges[pipe].clone();
  }

  Ids pipeIds() {
    return pipeIds;
  }

  @Override
  public Optional<String> violation(AtomicEmbedding embedding) {
    return AtomicChecker.violation(this, embedding);
  }

  @Override
  public String toString() {
    return "AtomicInstance[" + graph() + ", " + atomCount() + " atoms, " + pipeCount() + " pipes]";
  }

  /** Collects edges, atoms and pipes in any order. */
  public static final class Builder extends GraphBuilder<Builder> {
    private final List<String> atomIds = new ArrayList<>();
    private final List<List<String>> members = new ArrayList<>();
    private final List<GivenPipe> pipes = new ArrayList<>();

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Adds an atom with the vertices on it. */
    public Builder atom(String id, List<String> vertices) {
      atomIds.add(id);
      members.add(List.copyOf(vertices));
      return this;
    }

    /** Adds a pipe between two atoms, which may have others, with the edges that run in it. */
    public Builder pipe(String id, String firstAtom, String secondAtom, List<String> edges) {
      pipes.add(new GivenPipe(id, List.of(firstAtom, secondAtom), List.copyOf(edges)));
      return this;
    }

    /**
     * The instance so far.
     *
     * @throws InvalidInstanceException naming the first part that is not valid
     */
    public AtomicInstance build() {
      return new AtomicInstance(buildGraph(), this);
    }
  }
}
