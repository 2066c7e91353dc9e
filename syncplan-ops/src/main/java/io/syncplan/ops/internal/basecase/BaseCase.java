package io.syncplan.ops.internal.basecase;

import io.syncplan.model.Graph;
import io.syncplan.ops.Conflict;
import io.syncplan.ops.internal.skeletons.NonPlanarPart;
import io.syncplan.ops.internal.skeletons.Skeletons;
import io.syncplan.ops.internal.skeletons.WheelGraph;
import io.syncplan.ops.internal.state.ConflictFound;
import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.ops.internal.state.Rotations;
import io.syncplan.ops.internal.state.WorkingGraph;
import io.syncplan.ops.internal.state.WorkingInstance;
import io.syncplan.sat.Formula;
import io.syncplan.sat.SatResult;
import io.syncplan.sat.TwoSatSolver;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrDecomposer;
import io.syncplan.spqr.SpqrForest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Solves an instance without pipes. Each Q-vertex lies in one rigid, or in one bond of three
 * branches, and flips with it; 2-SAT chooses flips that agree within cells.
 */
public final class BaseCase {
  private final WorkingGraph graph;
  private final Constraints constraints;
  private final SpqrDecomposer decomposer;
  private final PlanarityTest planarity;
  private final TwoSatSolver twoSat;

  /** The working graph with its darts unchanged, except that wheels take those of Q-vertices. */
  private final Graph wheelGraph;

  /** Triples of a Q-vertex and two darts of the wheel graph that follow in its reference order. */
  private final IntArrayList qVertices = new IntArrayList();

  /** For each vertex of the wheel graph: the working vertex that it is part of. */
  private final IntArrayList standsFor = new IntArrayList();

  public BaseCase(
      WorkingInstance instance,
      SpqrDecomposer decomposer,
      PlanarityTest planarity,
      TwoSatSolver twoSat) {
    graph = instance.graph();
    constraints = instance.constraints();
    this.decomposer = decomposer;
    this.planarity = planarity;
    this.twoSat = twoSat;
    wheelGraph = withWheels();
  }

  private Graph withWheels() {
    int[] place = new int[graph.dartCount()];
    var wheels = new IntArrayList();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int degree = graph.degree(vertex);
      if (degree == 0) {
        continue;
      }
      boolean wheel = constraints.needsWheel(vertex);
      if (wheel) {
        wheels.add(standsFor.size());
      } else if (constraints.cellOf(vertex) >= 0 && degree >= 3) {
        addQVertex(vertex, graph.firstDart(vertex), graph.next(graph.firstDart(vertex)));
      }
      standsFor.add(vertex);
      for (int i = 0, dart = graph.firstDart(vertex); i < degree; i++, dart = graph.next(dart)) {
        if (wheel) {
          standsFor.add(vertex);
        }
        place[dart] = standsFor.size() - 1;
      }
    }
    var result = new WheelGraph(graph.edgeCount() + 2 * standsFor.size());
    result.addVertices(standsFor.size());
    for (int dart = 0; dart < place.length; dart += 2) {
      result.addEdge(place[dart], place[dart + 1]);
    }
    for (int i = 0; i < wheels.size(); i++) {
      int vertex = standsFor.get(wheels.get(i));
      addQVertex(vertex, result.dartCount(), result.dartCount() + 2);
      result.addWheel(wheels.get(i), graph.degree(vertex));
    }
    return result.build();
  }

  private void addQVertex(int vertex, int dart, int following) {
    qVertices.add(vertex);
    qVertices.add(dart);
    qVertices.add(following);
  }

  /** The edges that are left, wheels included. */
  public int edgeCount() {
    return wheelGraph.edgeCount();
  }

  /** A valid embedding of the working instance. */
  public Rotations solve(Runnable checkpoint) {
    SpqrForest forest = decomposer.decompose(wheelGraph);
    checkpoint.run();
    Skeletons skeletons =
        Skeletons.embedAll(forest, planarity)
            .orElseThrow(
                () -> NonPlanarPart.blame(wheelGraph, v -> graph.origin(standsFor.get(v))));
    checkpoint.run();
    SatResult.Satisfiable flips = chooseFlips(skeletons, forest.nodeCount());
    int[] next = new int[graph.dartCount()];
    var seen = new boolean[next.length];
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (constraints.cellOf(vertex) >= 0) {
        rotateByCell(vertex, flips.value(constraints.cellOf(vertex)), next);
      } else {
        rotateByBlocks(vertex, forest, skeletons, next, seen);
      }
    }
    return new Rotations(next);
  }

  /** The first variables say which cells are reversed, the others which skeletons are mirrored. */
  private SatResult.Satisfiable chooseFlips(Skeletons skeletons, int nodeCount) {
    int cellCount = constraints.cellCount();
    var nodes = new IntArrayList();
    int[] variableOfNode = new int[nodeCount];
    var equivalent = new IntArrayList();
    for (int i = 0; i < qVertices.size(); i += 3) {
      int arc = skeletons.arcOf(qVertices.get(i + 1));
      // Otherwise this is a cut-vertex of degree 3, which can take either rotation.
      if (arc >= 0 && skeletons.degreeAt(arc) >= 3) {
        int node = skeletons.nodeOf(arc);
        if (variableOfNode[node] == 0) {
          variableOfNode[node] = cellCount + nodes.size();
          nodes.add(node);
        }
        boolean agrees = skeletons.next(arc) == skeletons.arcOf(qVertices.get(i + 2));
        equivalent.add(Formula.literal(constraints.cellOf(qVertices.get(i)), true));
        equivalent.add(Formula.literal(variableOfNode[node], agrees));
      }
    }
    Formula.Builder formula = Formula.builder(cellCount + nodes.size());
    for (int i = 0; i < equivalent.size(); i += 2) {
      formula.equivalent(equivalent.get(i), equivalent.get(i + 1));
    }
    if (!(twoSat.solve(formula.build()) instanceof SatResult.Satisfiable flips)) {
      throw oppositeFlips(formula.build());
    }
    for (int i = 0; i < nodes.size(); i++) {
      if (flips.value(cellCount + i)) {
        skeletons.flip(nodes.get(i));
      }
    }
    return flips;
  }

  /**
   * The built-in solver finds the contradiction, so that the fault of a swapped one is not a no.
   */
  private ConflictFound oppositeFlips(Formula formula) {
    if (!(TwoSatSolver.stronglyConnected().solve(formula)
        instanceof SatResult.Unsatisfiable contradiction)) {
      throw new IllegalStateException("a satisfiable formula was reported as unsatisfiable");
    }
    var cells = new BitSet();
    Arrays.stream(contradiction.cycle()).map(Formula::variableOf).forEach(cells::set);
    return new ConflictFound(
        Conflict.Kind.OPPOSITE_FLIPS,
        IntStream.range(0, graph.vertexCount())
            .filter(v -> constraints.cellOf(v) >= 0 && cells.get(constraints.cellOf(v)))
            .map(graph::origin)
            .toArray());
  }

  /** This is the rotation of the wheel's hub, whatever was drawn inside the wheel's triangles. */
  private void rotateByCell(int vertex, boolean reversed, int[] next) {
    for (int i = 0, dart = graph.firstDart(vertex); i < graph.degree(vertex); i++) {
      int following = graph.next(dart);
      next[reversed ? following : dart] = reversed ? dart : following;
      dart = following;
    }
  }

  /** Takes each block's rotation from its skeletons, and sets the blocks side by side. */
  private void rotateByBlocks(
      int vertex, SpqrForest forest, Skeletons skeletons, int[] next, boolean[] seen) {
    int first = graph.firstDart(vertex);
    for (int i = 0, start = first; i < graph.degree(vertex); i++, start = graph.next(start)) {
      if (seen[start]) {
        continue;
      }
      for (int dart = start; !seen[dart]; dart = next[dart]) {
        seen[dart] = true;
        if (forest.skeletonDart(dart) >= 0) {
          next[dart] = skeletons.nextInBlock(dart);
        } else {
          next[dart] = graph.owner(Graph.twin(dart)) == vertex ? Graph.twin(dart) : dart;
        }
      }
      int afterFirst = next[first];
      next[first] = next[start];
      next[start] = afterFirst;
    }
  }
}
