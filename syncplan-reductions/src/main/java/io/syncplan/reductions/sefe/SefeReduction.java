package io.syncplan.reductions.sefe;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.Assembler;
import io.syncplan.reductions.internal.Loops;
import io.syncplan.reductions.internal.SolutionSpace;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The paper's reduction: both graphs side by side, and for each shared vertex a bond that carries
 * the order of its shared edges from one copy to the other. The two graphs need not agree on the
 * place of a loop.
 */
final class SefeReduction {
  private final SefeInstance problem;
  private final Graph union;
  private final Assembler reduced;

  /** For each graph and each dart of the union: its dart in the reduced graph, or -1. */
  private final int[][] copyOf;

  /** For each reduced vertex from the gadgets on: the vertex whose gadget it is in. */
  private final IntArrayList gadgetOf = new IntArrayList();

  /**
   * For each reduced edge: the dart of the union that it is a copy of, or in a gadget matched with.
   */
  private final IntArrayList dartOf = new IntArrayList();

  /** The first reduced edge of the second graph, and the first of the gadgets. */
  private final int[] firstEdgeAfter = new int[2];

  /** The darts of the gadget that is being built, for either graph. */
  private final IntArrayList[] atCopy = {new IntArrayList(), new IntArrayList()};

  private final IntArrayList[] atPole = {new IntArrayList(), new IntArrayList()};
  private final Loops loops;

  static Reduced<SefeEmbedding> of(SefeInstance problem) {
    var reduction = new SefeReduction(problem, Loops.SET_ASIDE);
    return reduction
        .space()
        .orWithLoops(() -> new SefeReduction(problem, Loops.KEPT).space())
        .reduced(reduction::describe);
  }

  private SefeReduction(SefeInstance problem, Loops loops) {
    this.loops = loops;
    this.problem = problem;
    union = problem.graph();
    reduced = new Assembler(2 * union.vertexCount(), 3 * union.edgeCount());
    copyOf = new int[2][union.dartCount()];
  }

  private SolutionSpace<SefeEmbedding> space() {
    for (int which = 0; which < 2; which++) {
      Arrays.fill(copyOf[which], -1);
      for (int edge = 0; edge < union.edgeCount(); edge++) {
        if (problem.isIn(which, edge) && !loops.setsAside(union, edge)) {
          int dart =
              reduced.addEdge(copy(which, union.source(edge)), copy(which, union.target(edge)));
          copyOf[which][2 * edge] = dart;
          copyOf[which][2 * edge + 1] = Graph.twin(dart);
          dartOf.add(2 * edge);
        }
      }
      firstEdgeAfter[which] = reduced.edgeCount();
    }
    for (int vertex = 0; vertex < union.vertexCount(); vertex++) {
      synchronize(vertex);
      while (2 * union.vertexCount() + gadgetOf.size() < reduced.vertexCount()) {
        gadgetOf.add(vertex);
      }
    }
    return new SolutionSpace<>(
        reduced.build(this::vertexName, this::edgeName),
        // Three reversals lie between the two copies, so the second graph comes out mirrored.
        embedding -> new SefeEmbedding(lift(0, embedding), lift(1, embedding).mirrored()),
        vertex -> vertex < 2 * union.vertexCount());
  }

  private int copy(int which, int vertex) {
    return which * union.vertexCount() + vertex;
  }

  private boolean isShared(int dart) {
    return copyOf[0][dart] >= 0
        && copyOf[1][dart] >= 0
        && union.vertexOf(dart) != union.vertexOf(Graph.twin(dart));
  }

  private int sharedDegree(int vertex) {
    int count = 0;
    for (int i = 0; i < union.degree(vertex); i++) {
      count += isShared(union.dart(vertex, i)) ? 1 : 0;
    }
    return count;
  }

  private void synchronize(int vertex) {
    if (sharedDegree(vertex) < 3) {
      return;
    }
    int[] poles = {reduced.addVertex(), reduced.addVertex()};
    for (int which = 0; which < 2; which++) {
      atCopy[which].clear();
      atPole[which].clear();
    }
    for (int dart : union.darts(vertex)) {
      int branch = isShared(dart) ? reduced.addEdge(poles[0], poles[1]) : -1;
      for (int which = 0; which < 2; which++) {
        if (copyOf[which][dart] >= 0) {
          atCopy[which].add(copyOf[which][dart]);
          atPole[which].add(branch < 0 ? reduced.addPendant(poles[which]) : branch + which);
        }
      }
      while (dartOf.size() < reduced.edgeCount()) {
        dartOf.add(dart);
      }
    }
    for (int which = 0; which < 2; which++) {
      reduced.addPipe(
          copy(which, vertex), poles[which], atCopy[which].toArray(), atPole[which].toArray());
    }
  }

  private RotationSystem lift(int which, RotationSystem embedding) {
    Graph graph = problem.graph(which);
    int[] ownDart = new int[embedding.graph().dartCount()];
    for (int dart = 0, own = 0; dart < union.dartCount(); dart++) {
      if (copyOf[which][dart] >= 0) {
        ownDart[copyOf[which][dart]] = own;
      }
      own += problem.isIn(which, Graph.edgeOf(dart)) ? 1 : 0;
    }
    int[] next = new int[graph.dartCount()];
    var order = new IntArrayList();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      order.clear();
      for (int dart : embedding.darts(copy(which, vertex))) {
        order.add(ownDart[dart]);
      }
      for (int i = 0; order.size() < graph.degree(vertex); i++) {
        if (graph.vertexOf(Graph.twin(graph.dart(vertex, i))) == vertex) {
          order.add(graph.dart(vertex, i));
        }
      }
      for (int i = 0; i < order.size(); i++) {
        next[order.get(i)] = order.get((i + 1) % order.size());
      }
    }
    return RotationSystem.of(graph, next);
  }

  /** A gadget has two poles, and then the far ends of its pendant edges. */
  private String vertexName(int reducedVertex) {
    int n = union.vertexCount();
    int index = reducedVertex - 2 * n;
    if (index < 0) {
      return union.vertexId(reducedVertex % n) + ":" + (reducedVertex / n + 1);
    }
    String id = union.vertexId(gadgetOf.get(index));
    for (int pole = 1; pole <= 2; pole++) {
      if (index < pole || gadgetOf.get(index - pole) != gadgetOf.get(index)) {
        return id + ":pole" + pole;
      }
    }
    return id + ":end" + reducedVertex;
  }

  private String edgeName(int reducedEdge) {
    int dart = dartOf.get(reducedEdge);
    String id = union.edgeId(Graph.edgeOf(dart));
    if (reducedEdge >= firstEdgeAfter[1]) {
      return id + "@" + union.vertexId(union.vertexOf(dart));
    }
    return isShared(dart) ? id + (reducedEdge < firstEdgeAfter[0] ? ":1" : ":2") : id;
  }

  private Optional<String> describe(int reducedVertex, Labels labels) {
    int n = union.vertexCount();
    int vertex = reducedVertex < 2 * n ? reducedVertex % n : gadgetOf.get(reducedVertex - 2 * n);
    return sharedDegree(vertex) < 3
        ? Optional.empty()
        : Optional.of("shared vertex " + labels.quoted("vertex", union.vertexId(vertex)));
  }
}
