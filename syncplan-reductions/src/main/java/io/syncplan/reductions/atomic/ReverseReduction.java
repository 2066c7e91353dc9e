package io.syncplan.reductions.atomic;

import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.model.internal.Ids;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * From Synchronized Planarity to atomic embeddability. The graph lies on one atom, and each
 * constrained vertex becomes the mouth of a pipe. A P-constraint leads through an atom of its own,
 * on which the edges run straight from one mouth to the other. A cell has an atom with a
 * triconnected graph, in which the mouth for each Q-vertex is the hub of a wheel.
 */
final class ReverseReduction {
  private static final String MAIN = "graph";

  private final SyncPlanInstance instance;
  private final Graph graph;
  private final AtomicInstance.Builder result = AtomicInstance.builder();
  private final List<String> onMainAtom = new ArrayList<>();
  private final BitSet isMouth = new BitSet();

  /** For each edge between two mouths: its middle vertex, once it has one. */
  private final IntObjectHashMap<String> middleOf = new IntObjectHashMap<>();

  /** The ids that are taken. What is kept comes first, and so keeps its own. */
  private final Set<String> vertexIds = new HashSet<>();

  private final Set<String> edgeIds = new HashSet<>();
  private final Set<String> atomIds = new HashSet<>(Set.of(MAIN));

  ReverseReduction(SyncPlanInstance instance) {
    this.instance = instance;
    graph = instance.graph();
  }

  AtomicInstance build() {
    for (Pipe pipe : instance.pipes()) {
      isMouth.set(pipe.u());
      isMouth.set(pipe.v());
    }
    instance.cells().forEach(cell -> largeVertices(cell).forEach(i -> isMouth.set(cell.vertex(i))));
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (!isMouth.get(vertex)) {
        addVertex(onMainAtom, graph.vertexId(vertex));
      }
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (!isMouth.get(graph.source(edge)) && !isMouth.get(graph.target(edge))) {
        addEdge(
            graph.edgeId(edge),
            graph.vertexId(graph.source(edge)),
            graph.vertexId(graph.target(edge)));
      }
    }
    instance.pipes().forEach(this::addPipeAtom);
    instance.cells().forEach(this::addCellAtom);
    return result.atom(MAIN, onMainAtom).build();
  }

  /** Below degree 3, a Q-vertex has only one rotation. */
  private IntStream largeVertices(Cell cell) {
    return IntStream.range(0, cell.size()).filter(i -> graph.degree(cell.vertex(i)) >= 3);
  }

  private void addPipeAtom(Pipe pipe) {
    String atom = unused(atomIds, graph.vertexId(pipe.u()) + "~" + graph.vertexId(pipe.v()));
    var middles = new ArrayList<String>();
    for (int i = 0; i < pipe.degree(); i++) {
      addVertex(middles, atom + ":" + graph.edgeId(Graph.edgeOf(pipe.dartAtU(i))));
    }
    result.atom(atom, middles);
    open(pipe.u(), pipe::dartAtU, atom, middles);
    open(pipe.v(), pipe::dartAtV, atom, middles);
  }

  /** Each wheel hangs by three edges in its own face of a larger wheel, so all flip together. */
  private void addCellAtom(Cell cell) {
    int[] members = largeVertices(cell).toArray();
    if (members.length == 0) {
      return;
    }
    String atom = unused(atomIds, graph.vertexId(cell.vertex(members[0])) + ":cell");
    var vertices = new ArrayList<String>();
    String hub = addVertex(vertices, atom + ":hub");
    List<String> frame = addCycle(vertices, atom, Math.max(3, members.length));
    frame.forEach(vertex -> addEdge(hub, vertex));
    for (int i = 0; i < members.length; i++) {
      int[] rotation = cell.rotation(members[i]);
      List<String> rim =
          addCycle(vertices, graph.vertexId(cell.vertex(members[i])) + ":rim", rotation.length);
      addEdge(rim.get(0), hub);
      addEdge(rim.get(1), frame.get(i));
      addEdge(rim.get(2), frame.get((i + 1) % frame.size()));
      open(cell.vertex(members[i]), j -> rotation[j], atom, rim);
    }
    result.atom(atom, vertices);
  }

  private List<String> addCycle(List<String> atom, String prefix, int length) {
    List<String> cycle =
        IntStream.range(0, length).mapToObj(i -> addVertex(atom, prefix + i)).toList();
    for (int i = 0; i < length; i++) {
      addEdge(cycle.get(i), cycle.get((i + 1) % length));
    }
    return cycle;
  }

  /** Leads the i-th dart of a vertex through a pipe, to the i-th target on another atom. */
  private void open(int vertex, IntUnaryOperator darts, String atom, List<String> targets) {
    var edges = new ArrayList<String>();
    for (int i = 0; i < targets.size(); i++) {
      int dart = darts.applyAsInt(i);
      String id = graph.edgeId(Graph.edgeOf(dart));
      boolean isCut = isMouth.get(graph.vertexOf(Graph.twin(dart)));
      edges.add(
          addEdge(isCut ? id + "@" + graph.vertexId(vertex) : id, farEnd(dart), targets.get(i)));
    }
    result.pipe(graph.vertexId(vertex), MAIN, atom, edges);
  }

  private String farEnd(int dart) {
    int neighbour = graph.vertexOf(Graph.twin(dart));
    int edge = Graph.edgeOf(dart);
    if (!isMouth.get(neighbour)) {
      return graph.vertexId(neighbour);
    }
    return middleOf.getIfAbsentPut(
        edge, () -> addVertex(onMainAtom, graph.edgeId(edge) + ":middle"));
  }

  private String addVertex(List<String> atom, String wish) {
    String id = unused(vertexIds, wish);
    result.vertex(id);
    atom.add(id);
    return id;
  }

  private void addEdge(String source, String target) {
    addEdge(source + "-" + target, source, target);
  }

  private String addEdge(String wish, String source, String target) {
    String id = unused(edgeIds, wish);
    result.edge(id, source, target);
    return id;
  }

  private static String unused(Set<String> taken, String wish) {
    return Ids.unused(wish, taken::add);
  }
}
