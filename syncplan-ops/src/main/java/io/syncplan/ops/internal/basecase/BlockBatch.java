package io.syncplan.ops.internal.basecase;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.Graph;
import io.syncplan.ops.internal.skeletons.NonPlanarPart;
import io.syncplan.ops.internal.skeletons.Skeletons;
import io.syncplan.ops.internal.skeletons.WheelGraph;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.sat.Formula;
import io.syncplan.sat.SatResult;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrDecomposer;
import io.syncplan.spqr.SpqrForest;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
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
  private WheelGraph shape = new WheelGraph(0);

  /** For each tie: its cell, and two darts that follow in its reference order. */
  private final IntArrayList tiedCells = new IntArrayList();

  private IntArrayList tiedDarts = new IntArrayList();

  private @Nullable EmbeddedParts parts;
  private @Nullable Graph notPlanar;

  /** For each part with a tie: the variable that says whether it is mirrored, counted from 0. */
  private int[] variableOfPart = {};

  private int variableCount;

  /** For each tie: the literal of those variables which says that it runs against its reference. */
  private int[] isReversed = {};

  /** What the formula calls this batch's variable 0. */
  private int firstVariable;

  BlockBatch(WorkingGraph graph, MirrorUnit unit) {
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
      workingEdges = new int[reserved];
      blockOfEdge = new int[unit == MirrorUnit.SKELETON ? 0 : reserved];
      shape = WheelGraph.withOpenEdges(reserved);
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
  void addQVertex(int cell, int[] darts) {
    int vertex = shape.addVertices(1);
    for (int dart : darts) {
      shape.attach(dart, vertex);
    }
    if (darts.length >= 3) {
      addTie(cell, darts[0], darts[1]);
    }
  }

  /** Adds such a Q-vertex as the rim of a wheel, which keeps its darts in that order. */
  void addWheel(int cell, int[] darts) {
    int first = shape.addVertices(darts.length);
    for (int i = 0; i < darts.length; i++) {
      shape.attach(darts[i], first + i);
    }
    addTie(cell, darts[0], shape.dartCount());
    shape.addRim(first, darts.length);
  }

  private void addTie(int cell, int dart, int following) {
    tiedCells.add(cell);
    tiedDarts.add(dart);
    tiedDarts.add(following);
  }

  int rimEdges() {
    return shape.dartCount() / 2 - edgeCount;
  }

  /** Touches nothing outside this batch, so that batches can be embedded at the same time. */
  void embed(SpqrDecomposer decomposer, PlanarityTest planarity) {
    Graph built = shape.build();
    shape = new WheelGraph(0);
    if (unit == MirrorUnit.SKELETON) {
      SpqrForest forest = decomposer.decompose(built);
      Skeletons.embedAll(forest, planarity)
          .ifPresent(skeletons -> readTies(new EmbeddedParts(forest, skeletons), skeletons::arcOf));
    } else {
      planarity
          .embed(built)
          .ifPresent(
              whole -> readTies(new EmbeddedParts(whole, blockOfEdge, blockCount), dart -> dart));
    }
    notPlanar = parts == null ? built : null;
  }

  private void readTies(EmbeddedParts embedded, IntUnaryOperator arcOf) {
    parts = embedded;
    variableOfPart = new int[embedded.partCount()];
    Arrays.fill(variableOfPart, NONE);
    isReversed = new int[tiedCells.size()];
    for (int tie = 0; tie < isReversed.length; tie++) {
      int arc = arcOf.applyAsInt(tiedDarts.get(2 * tie));
      int part = embedded.partOf(arc);
      if (variableOfPart[part] == NONE) {
        variableOfPart[part] = variableCount++;
      }
      boolean agrees = embedded.next(arc) == arcOf.applyAsInt(tiedDarts.get(2 * tie + 1));
      isReversed[tie] = Formula.literal(variableOfPart[part], agrees);
    }
    tiedDarts = new IntArrayList();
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
    for (int tie = 0; tie < isReversed.length; tie++) {
      formula.equivalent(Formula.literal(tiedCells.get(tie), true), shift + isReversed[tie]);
    }
  }

  /**
   * Writes the successor of each working dart within its block, and touches no other entry. At a
   * rim that means nothing.
   */
  void writeRotations(SatResult.Satisfiable flips, int[] next) {
    requireNonNull(parts)
        .glue(
            part ->
                variableOfPart[part] != NONE && flips.value(firstVariable + variableOfPart[part]),
            (dart, following) -> {
              if (Math.max(dart, following) < 2 * edgeCount) {
                next[workingDart(dart)] = workingDart(following);
              }
            });
    parts = null;
  }
}
