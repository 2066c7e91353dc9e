package io.syncplan.reductions.atomic;

import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.SyncPlanInstance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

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

  /** For each edge between two mouths: whether it has been given its middle vertex. */
  private final BitSet subdivided = new BitSet();

  private int edgeCount;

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
        addVertex(onMainAtom, "v" + vertex);
      }
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (!isMouth.get(graph.source(edge)) && !isMouth.get(graph.target(edge))) {
        addEdge("v" + graph.source(edge), "v" + graph.target(edge));
      }
    }
    for (int i = 0; i < instance.pipes().size(); i++) {
      addPipeAtom("pipe" + i, instance.pipes().get(i));
    }
    for (int i = 0; i < instance.cells().size(); i++) {
      addCellAtom("cell" + i, instance.cells().get(i));
    }
    return result.atom(MAIN, onMainAtom).build();
  }

  /** Below degree 3, a Q-vertex has only one rotation. */
  private IntStream largeVertices(Cell cell) {
    return IntStream.range(0, cell.size()).filter(i -> graph.degree(cell.vertex(i)) >= 3);
  }

  private void addPipeAtom(String atom, Pipe pipe) {
    var middles = new ArrayList<String>();
    for (int i = 0; i < pipe.degree(); i++) {
      addVertex(middles, atom + "." + i);
    }
    result.atom(atom, middles);
    open(pipe.u(), pipe::dartAtU, atom, middles);
    open(pipe.v(), pipe::dartAtV, atom, middles);
  }

  /** Each wheel hangs by three edges in its own face of a larger wheel, so all flip together. */
  private void addCellAtom(String atom, Cell cell) {
    int[] members = largeVertices(cell).toArray();
    if (members.length == 0) {
      return;
    }
    var vertices = new ArrayList<String>();
    String hub = addVertex(vertices, atom + ".hub");
    List<String> frame = addCycle(vertices, atom, Math.max(3, members.length));
    frame.forEach(vertex -> addEdge(hub, vertex));
    for (int i = 0; i < members.length; i++) {
      int[] rotation = cell.rotation(members[i]);
      List<String> rim = addCycle(vertices, atom + "." + i, rotation.length);
      addEdge(rim.get(0), hub);
      addEdge(rim.get(1), frame.get(i));
      addEdge(rim.get(2), frame.get((i + 1) % frame.size()));
      open(cell.vertex(members[i]), j -> rotation[j], atom, rim);
    }
    result.atom(atom, vertices);
  }

  private List<String> addCycle(List<String> atom, String prefix, int length) {
    List<String> cycle =
        IntStream.range(0, length).mapToObj(i -> addVertex(atom, prefix + "." + i)).toList();
    for (int i = 0; i < length; i++) {
      addEdge(cycle.get(i), cycle.get((i + 1) % length));
    }
    return cycle;
  }

  /** Leads the i-th dart of a vertex through a pipe, to the i-th target on another atom. */
  private void open(int vertex, IntUnaryOperator darts, String atom, List<String> targets) {
    var edges = new ArrayList<String>();
    for (int i = 0; i < targets.size(); i++) {
      edges.add(addEdge(farEnd(darts.applyAsInt(i)), targets.get(i)));
    }
    result.pipe("v" + vertex, MAIN, atom, edges);
  }

  private String farEnd(int dart) {
    int neighbour = graph.vertexOf(Graph.twin(dart));
    int edge = Graph.edgeOf(dart);
    if (!isMouth.get(neighbour)) {
      return "v" + neighbour;
    }
    if (!subdivided.get(edge)) {
      subdivided.set(edge);
      addVertex(onMainAtom, "e" + edge);
    }
    return "e" + edge;
  }

  private String addVertex(List<String> atom, String id) {
    result.vertex(id);
    atom.add(id);
    return id;
  }

  private String addEdge(String source, String target) {
    result.edge(source, target);
    return Integer.toString(edgeCount++);
  }
}
