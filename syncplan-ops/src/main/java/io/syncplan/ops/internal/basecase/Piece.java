package io.syncplan.ops.internal.basecase;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.ops.internal.skeletons.NonPlanarPart;
import io.syncplan.ops.internal.skeletons.Skeletons;
import io.syncplan.ops.internal.skeletons.WheelGraph;
import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.sat.Formula;
import io.syncplan.sat.SatResult;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrDecomposer;
import java.util.function.IntUnaryOperator;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Some blocks of the working graph, side by side as a graph of their own, with rims for wheels. Its
 * <em>parts</em> can each be mirrored: the nodes of its SPQR-trees, or else its whole blocks.
 */
final class Piece {
  private static final int TIE = 4;

  private final WorkingGraph graph;
  private final boolean needsRigids;
  private int reserved;

  /** For each edge but those of the rims, which come last: the working edge. */
  private int[] workingEdges = {};

  private int edgeCount;
  private WheelGraph shape = new WheelGraph(0);

  /** For each tie: its cell, its block, and two darts that follow in its reference order. */
  private final IntArrayList ties = new IntArrayList();

  private @Nullable Skeletons skeletons;
  private @Nullable RotationSystem wholeBlocks;
  private @Nullable Graph notPlanar;

  /** For each part with a tie: the variable that says whether it is mirrored. */
  private final IntIntHashMap variableOfPart = new IntIntHashMap();

  Piece(WorkingGraph graph, boolean needsRigids) {
    this.graph = graph;
    this.needsRigids = needsRigids;
  }

  void reserve(int edges) {
    reserved += edges;
  }

  int reserved() {
    return reserved;
  }

  /**
   * Adds one of the reserved edges, whose darts have yet to be attached, and returns its number.
   */
  int addEdge(int workingEdge) {
    if (edgeCount == 0) {
      workingEdges = new int[reserved];
      shape = WheelGraph.withOpenEdges(reserved);
    }
    workingEdges[edgeCount] = workingEdge;
    return edgeCount++;
  }

  int addVertex() {
    return shape.addVertices(1);
  }

  void attach(int dart, int vertex) {
    shape.attach(dart, vertex);
  }

  /** Adds a Q-vertex within one block, with its darts in their reference order. */
  void addQVertex(int cell, int block, int[] darts, boolean needsWheel) {
    boolean rim = needsWheel && darts.length >= Constraints.LARGE;
    int first = shape.addVertices(rim ? darts.length : 1);
    for (int i = 0; i < darts.length; i++) {
      shape.attach(darts[i], rim ? first + i : first);
    }
    if (darts.length >= 3) {
      ties.addAll(cell, block, darts[0], rim ? shape.dartCount() : darts[1]);
    }
    if (rim) {
      shape.addRim(first, darts.length);
    }
  }

  int rimEdges() {
    return shape.dartCount() / 2 - edgeCount;
  }

  /** Touches nothing outside this piece, so that pieces can be embedded at the same time. */
  void embed(SpqrDecomposer decomposer, PlanarityTest planarity) {
    Graph built = shape.build();
    shape = new WheelGraph(0);
    if (needsRigids) {
      skeletons = Skeletons.embedAll(decomposer.decompose(built), planarity).orElse(null);
    } else {
      wholeBlocks = planarity.embed(built).orElse(null);
    }
    notPlanar = skeletons == null && wholeBlocks == null ? built : null;
  }

  /** Every vertex has a working dart, and those come first. */
  void requirePlanar(boolean hadConstraints) {
    Graph built = notPlanar;
    if (built != null) {
      throw NonPlanarPart.blame(
          built, v -> graph.origin(graph.owner(workingDart(built.dart(v, 0)))), hadConstraints);
    }
  }

  private int workingDart(int dart) {
    return 2 * workingEdges[Graph.edgeOf(dart)] + dart % 2;
  }

  /**
   * Lists pairs of literals that have to agree. Its own variables begin at {@code firstVariable};
   * returns where they end.
   */
  int tie(int firstVariable, IntArrayList equivalent) {
    for (int i = 0; i < ties.size(); i += TIE) {
      int dart = ties.get(i + 2);
      int following = ties.get(i + 3);
      int part;
      boolean agrees;
      if (skeletons != null) {
        part = skeletons.nodeOf(skeletons.arcOf(dart));
        agrees = skeletons.next(skeletons.arcOf(dart)) == skeletons.arcOf(following);
      } else {
        part = ties.get(i + 1);
        agrees = requireNonNull(wholeBlocks).next(dart) == following;
      }
      int variable = variableOfPart.getIfAbsentPut(part, firstVariable + variableOfPart.size());
      equivalent.add(Formula.literal(ties.get(i), true));
      equivalent.add(Formula.literal(variable, agrees));
    }
    return firstVariable + variableOfPart.size();
  }

  /** Writes the successor of each working dart within its block. At a rim that means nothing. */
  void writeRotations(SatResult.Satisfiable flips, IntUnaryOperator blockOfEdge, int[] next) {
    Skeletons rigids = skeletons;
    if (rigids != null) {
      variableOfPart.forEachKeyValue(
          (node, variable) -> {
            if (flips.value(variable)) {
              rigids.flip(node);
            }
          });
    }
    for (int dart = 0; dart < 2 * edgeCount; dart++) {
      int following =
          rigids != null ? rigids.nextInBlock(dart) : requireNonNull(wholeBlocks).next(dart);
      if (following < 2 * edgeCount) {
        int variable =
            rigids != null || ties.isEmpty()
                ? -1
                : variableOfPart.getIfAbsent(blockOfEdge.applyAsInt(workingEdges[dart / 2]), -1);
        boolean mirrored = variable >= 0 && flips.value(variable);
        next[workingDart(mirrored ? following : dart)] = workingDart(mirrored ? dart : following);
      }
    }
  }
}
