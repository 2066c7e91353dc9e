package io.syncplan.reductions.internal.listing;

import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.reductions.internal.TiedGraph;
import io.syncplan.spqr.Blocks;
import io.syncplan.spqr.SpqrForest;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Picks the vertices whose rotations a search has to choose, so that all others of the solution
 * follow. A rotation settles the other end of its pipe, the rest of its cell, and the flip or the
 * order of each rigid and bond that its vertex lies in. Those in turn settle any vertex that is no
 * cut-vertex and lies in no others.
 */
final class Decisions {
  private final Graph graph;
  private final Blocks blocks;

  /** Joins each vertex to its rigids and bonds, and then to its pipe or cell, numbered after it. */
  private final Graph ties;

  private final int firstConstraint;
  private final int[] openNodes;
  private final BitSet settled = new BitSet();

  private Decisions(TiedGraph tied, Blocks blocks) {
    this.blocks = blocks;
    graph = tied.graph();
    SpqrForest forest = SpqrForest.of(graph);
    openNodes = new int[graph.vertexCount()];
    var ends = new IntArrayList();
    for (int copy = 0; copy < forest.skeletons().vertexCount(); copy++) {
      if (forest.skeletons().degree(copy) >= 3) {
        ends.addAll(forest.originalVertex(copy), graph.vertexCount() + forest.nodeOf(copy));
        openNodes[forest.originalVertex(copy)]++;
      }
    }
    firstConstraint = graph.vertexCount() + forest.nodeCount();
    int constraint = firstConstraint;
    for (Cell cell : tied.cells()) {
      for (int i = 0; i < cell.size(); i++) {
        ends.addAll(cell.vertex(i), constraint);
      }
      constraint++;
    }
    for (Pipe pipe : tied.pipes()) {
      ends.addAll(pipe.u(), constraint, pipe.v(), constraint++);
    }
    ties = Graph.of(constraint, ends.toArray());
  }

  /** Small degrees come first, because each of their choices takes few runs of the solver. */
  static int[] of(Factor factor, Blocks blocks) {
    TiedGraph tied = factor.tied();
    var decisions = new Decisions(tied, blocks);
    if (tied.fixedCell() != TiedGraph.NONE) {
      decisions.settle(decisions.firstConstraint + tied.fixedCell());
    }
    var inCell = new BitSet();
    tied.cells()
        .forEach(cell -> IntStream.range(0, cell.size()).map(cell::vertex).forEach(inCell::set));
    var chosen = new IntArrayList();
    for (int vertex :
        factor.inSolution().stream()
            .boxed()
            .sorted(Comparator.comparingInt(tied.graph()::degree))
            .toList()) {
      if (tied.graph().degree(vertex) >= 3
          && !inCell.get(vertex)
          && !decisions.settled.get(vertex)) {
        chosen.add(vertex);
        decisions.settle(vertex);
      }
    }
    return chosen.toArray();
  }

  private void settle(int start) {
    var open = IntArrayList.newListWith(start);
    settled.set(start);
    while (open.notEmpty()) {
      int from = open.removeAtIndex(open.size() - 1);
      boolean isNode = from >= graph.vertexCount() && from < firstConstraint;
      for (int dart : ties.darts(from)) {
        int to = ties.vertexOf(Graph.twin(dart));
        if (!settled.get(to) && (!isNode || (--openNodes[to] == 0 && !blocks.isCutVertex(to)))) {
          settled.set(to);
          open.add(to);
        }
      }
    }
  }
}
