package io.syncplan.ops.internal.basecase;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.FlatGraph;
import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.ScratchList;
import io.syncplan.ops.internal.skeletons.Embedder;
import io.syncplan.ops.internal.skeletons.NonPlanarPart;
import io.syncplan.ops.internal.skeletons.Skeletons;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.sat.Formula;
import io.syncplan.sat.SatResult;
import io.syncplan.spqr.internal.SkeletonLayout;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Some blocks of the working graph, side by side as a graph of their own, with rims for wheels. */
final class BlockBatch {
  /** The parts of a batch that can be mirrored one by one. */
  enum MirrorUnit {
    WHOLE_BLOCK,
    /** A skeleton of a block's SPQR-tree. */
    SKELETON
  }

  private static final int NONE = -1;

  private final WorkingGraph graph;

  private final MirrorUnit unit;

  private int reserved;
  private int blockCount;

  /** For each edge but those of the rims, which come last: the working edge, and its block here. */
  private int[] workingEdges = {};

  private int[] blockOfEdge = {};
  private int edgeCount;
  private FlatGraph shape = new FlatGraph(Scratch.NONE, 0);

  /**
   * For each tie: its cell, and two darts that follow in its reference order. Once it is embedded,
   * the first dart gives way to the literal which says that the tie runs against that order.
   */
  private final ScratchList ties;

  private @Nullable EmbeddedParts parts;
  private @Nullable Graph notPlanar;

  /** For each part with a tie: the variable that says whether it is mirrored, counted from 0. */
  private int[] variableOfPart = {};

  private int variableCount;

  /** What the formula calls this batch's variable 0. */
  private int firstVariable;

  private final Scratch kept;
  private int partCount;

  BlockBatch(WorkingGraph graph, MirrorUnit unit, Scratch kept) {
    this.kept = kept;
    ties = new ScratchList(kept, 48);
    this.graph = graph;
    this.unit = unit;
  }

  /** Reserves the edges of one more block, and returns its number. */
  int addBlock(int edges) {
    reserved += edges;
    return blockCount++;
  }

  int reserved() {
    return reserved;
  }

  /**
   * Adds one of the reserved edges, whose darts have yet to be attached, and returns its number.
   */
  int addEdge(int workingEdge, int block) {
    if (edgeCount == 0) {
      workingEdges = kept.ints(reserved);
      blockOfEdge = kept.ints(unit == MirrorUnit.SKELETON ? 0 : reserved);
      shape = new FlatGraph(kept, reserved);
      shape.addOpenEdges(reserved);
    }
    workingEdges[edgeCount] = workingEdge;
    if (unit == MirrorUnit.WHOLE_BLOCK) {
      blockOfEdge[edgeCount] = block;
    }
    return edgeCount++;
  }

  int addVertex() {
    return shape.addVertices(1);
  }

  void attach(int dart, int vertex) {
    shape.attach(dart, vertex);
  }

  /** Adds a Q-vertex within one block, with its darts in their reference order. */
  void addQVertex(int cell, int[] darts, int count) {
    int vertex = shape.addVertices(1);
    for (int i = 0; i < count; i++) {
      shape.attach(darts[i], vertex);
    }
    if (count >= 3) {
      addTie(cell, darts[0], darts[1]);
    }
  }

  /** Adds such a Q-vertex as the rim of a wheel, which keeps its darts in that order. */
  void addWheel(int cell, int[] darts, int count) {
    int first = shape.addVertices(count);
    for (int i = 0; i < count; i++) {
      shape.attach(darts[i], first + i);
    }
    addTie(cell, darts[0], shape.dartCount());
    shape.addCycle(first, count);
  }

  private void addTie(int cell, int dart, int following) {
    ties.add(cell);
    ties.add(dart);
    ties.add(following);
  }

  int rimEdges() {
    return shape.dartCount() / 2 - edgeCount;
  }

  /** Touches nothing outside this batch, so that batches can be embedded at the same time. */
  void embed(Embedder embedder) {
    try (Scratch scratch = Scratch.open()) {
      if (unit == MirrorUnit.SKELETON) {
        embedder
            .skeletonsOf(shape, scratch)
            .ifPresent(skeletons -> keepSkeletons(skeletons, scratch));
      } else {
        embedder.embed(shape, scratch).ifPresent(next -> keepBlocks(next, scratch));
      }
    }
    notPlanar = parts == null ? shape.toGraph() : null;
    shape = new FlatGraph(Scratch.NONE, 0);
  }

  private void keepSkeletons(Skeletons skeletons, Scratch scratch) {
    SkeletonLayout layout = skeletons.layout();
    int edges = skeletons.arcBound() / 2;
    int[] partOfEdge = scratch.ints(edges);
    int[] counterpart = scratch.ints(edges);
    for (int edge = 0; edge < edges; edge++) {
      int other = layout.counterparts()[edge];
      partOfEdge[edge] = layout.nodeAt(2 * edge);
      counterpart[edge] = other < 0 ? other : workingEdge(other);
    }
    partCount = layout.nodeCount();
    keep(
        new EmbeddedParts(2 * edges, skeletons.successors(), partOfEdge, counterpart),
        skeletons::arcOf,
        scratch);
  }

  /** The edges of the rims count as in block 0. */
  private void keepBlocks(int[] next, Scratch scratch) {
    int edges = shape.edgeCount();
    int[] partOfEdge = scratch.filled(edges, 0);
    int[] counterpart = scratch.filled(edges, EmbeddedParts.RIM);
    System.arraycopy(blockOfEdge, 0, partOfEdge, 0, edgeCount);
    System.arraycopy(workingEdges, 0, counterpart, 0, edgeCount);
    partCount = blockCount;
    keep(new EmbeddedParts(2 * edges, next, partOfEdge, counterpart), dart -> dart, scratch);
  }

  private int workingEdge(int edge) {
    return edge < edgeCount ? workingEdges[edge] : EmbeddedParts.RIM;
  }

  /** Reads off how each tie lies in its part, and keeps what gluing will need. */
  private void keep(EmbeddedParts embedded, IntUnaryOperator arcOf, Scratch scratch) {
    int[] variables = scratch.filled(partCount, NONE);
    for (int at = 0; at < ties.size(); at += 3) {
      int arc = arcOf.applyAsInt(ties.get(at + 1));
      int part = embedded.partOfEdge()[Graph.edgeOf(arc)];
      if (variables[part] == NONE) {
        variables[part] = variableCount++;
      }
      boolean agrees = embedded.next()[arc] == arcOf.applyAsInt(ties.get(at + 2));
      ties.set(at + 1, Formula.literal(variables[part], agrees));
    }
    int arcs = embedded.arcCount();
    variableOfPart = kept.adopt(variables, partCount);
    parts =
        new EmbeddedParts(
            arcs,
            kept.adopt(embedded.next(), arcs),
            kept.adopt(embedded.partOfEdge(), arcs / 2),
            kept.adopt(embedded.counterpart(), arcs / 2));
  }

  /**
   * Throws the conflict if the batch is not planar. The first dart of each vertex is one of the
   * working graph, which gives the vertex its origin.
   */
  void requirePlanar(NonPlanarPart.Precision precision) {
    Graph built = notPlanar;
    if (built != null) {
      throw NonPlanarPart.conflictIn(
          built, v -> graph.origin(graph.owner(workingDart(built.dart(v, 0)))), precision);
    }
  }

  private int workingDart(int dart) {
    return 2 * workingEdges[Graph.edgeOf(dart)] + dart % 2;
  }

  /** Lets its variables begin at the given one, and returns where they end. */
  int numberVariables(int first) {
    firstVariable = first;
    return first + variableCount;
  }

  /** A tie is reversed exactly if its cell is, whose variable has the cell's number. */
  void addTies(Formula.Builder formula) {
    int shift = Formula.literal(firstVariable, true);
    for (int at = 0; at < ties.size(); at += 3) {
      formula.equivalent(Formula.literal(ties.get(at), true), shift + ties.get(at + 1));
    }
  }

  /**
   * Writes the successor of each working dart within its block, and touches no other entry. At a
   * rim that means nothing.
   */
  void writeRotations(SatResult.Satisfiable flips, int[] next) {
    try (Scratch scratch = Scratch.open()) {
      int[] isMirrored = scratch.ints(partCount);
      for (int part = 0; part < partCount; part++) {
        isMirrored[part] =
            variableOfPart[part] != NONE && flips.value(firstVariable + variableOfPart[part])
                ? 1
                : 0;
      }
      requireNonNull(parts).glue(isMirrored, next, scratch);
    }
    parts = null;
  }
}
