package io.syncplan.reductions.internal.proof.prover;

import static io.syncplan.model.Graph.edgeOf;
import static io.syncplan.model.Graph.twin;
import static io.syncplan.reductions.internal.proof.prover.ProofDraft.NONE;

import com.google.common.primitives.ImmutableIntArray;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.proof.ProofStep;
import io.syncplan.reductions.internal.proof.prover.ProofDraft.QVertex;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrForest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Ends a proof in which only cells and pipes of degree three are left, in a planar graph.
 *
 * <p>Each constrained vertex has degree three by now. If it is a cut-vertex, it can be reversed
 * freely. Otherwise it is reversed exactly when one rigid or bond is mirrored. The <em>graph of
 * ties</em> has a node for each cell, pipe, rigid and bond, and each such vertex is an edge from
 * its cell or pipe to its rigid or bond. The edge is <em>odd</em> if the vertex is reversed in one
 * fixed embedding. A cycle with an odd number of odd edges is a contradiction.
 */
final class OddCycle {
  private final ProofDraft draft;
  private final FrozenBlocks frozen;
  private final int firstPipe;
  private final int firstNode;
  private final List<QVertex> members;

  OddCycle(ProofDraft draft) {
    this.draft = draft;
    members = new ArrayList<>(draft.qVertices());
    firstPipe = members.stream().mapToInt(QVertex::cell).max().orElse(NONE) + 1;
    int cell = firstPipe;
    for (int vertex = 0; vertex < draft.vertexCount(); vertex++) {
      if (draft.degree(vertex) == 3 && draft.otherEnd(vertex) > vertex) {
        int[] d = draft.darts(vertex);
        var opposite = ImmutableIntArray.of(draft.mate(d[2]), draft.mate(d[1]), draft.mate(d[0]));
        members.add(new QVertex(cell, ImmutableIntArray.copyOf(d)));
        members.add(new QVertex(cell++, opposite));
      }
    }
    firstNode = cell;
    frozen = new FrozenBlocks(draft, members.stream().mapToInt(this::vertexOf).toArray());
    members.removeIf(member -> frozen.isCutVertex(vertexOf(member)));
  }

  /** Adds the ties of an odd cycle to the proof, and tells whether there is one. */
  boolean refutes(Runnable checkpoint) {
    Graph ties = graphOfTies();
    int[] cycle = oddCycle(ties, reversedMembers());
    var menger = new Menger(frozen.blocks());
    for (int i = 0; i < cycle.length; i++) {
      checkpoint.run();
      QVertex one = members.get(edgeOf(cycle[(i + cycle.length - 1) % cycle.length]));
      QVertex other = members.get(edgeOf(cycle[i]));
      int between = ties.vertexOf(cycle[i]);
      if (between >= firstNode) {
        draft.conclude(theta(menger.threePaths(copyOf(one), copyOf(other)), other));
      } else if (between >= firstPipe) {
        draft.conclude(new ProofStep.SmallPipe(one.darts().get(0)));
      }
    }
    return cycle.length > 0;
  }

  private Graph graphOfTies() {
    SpqrForest forest = SpqrForest.of(frozen.blocks());
    int[] nodeOf = new int[frozen.blocks().vertexCount()];
    for (int vertex = 0; vertex < forest.skeletons().vertexCount(); vertex++) {
      if (forest.skeletons().degree(vertex) == 3) {
        nodeOf[forest.originalVertex(vertex)] = forest.nodeOf(vertex);
      }
    }
    var ends = new IntArrayList();
    members.forEach(member -> ends.addAll(member.cell(), firstNode + nodeOf[copyOf(member)]));
    return Graph.of(firstNode + forest.nodeCount(), ends.toArray());
  }

  private boolean[] reversedMembers() {
    RotationSystem embedding = PlanarityTest.leftRight().embed(frozen.blocks()).orElseThrow();
    boolean[] reversed = new boolean[members.size()];
    for (int i = 0; i < reversed.length; i++) {
      int[] rotation = frozen.originals(embedding.darts(copyOf(members.get(i))));
      ImmutableIntArray reference = members.get(i).darts();
      reversed[i] = reference.get((reference.indexOf(rotation[0]) + 1) % 3) != rotation[1];
    }
    return reversed;
  }

  /** The darts of a simple cycle with an odd number of odd edges, or none. */
  private static int[] oddCycle(Graph graph, boolean[] isOdd) {
    int[] depth = new int[graph.vertexCount()];
    int[] up = new int[depth.length];
    boolean[] flipped = new boolean[depth.length];
    for (int root = 0; root < depth.length; root++) {
      var queue = new IntArrayList();
      if (depth[root] == 0) {
        depth[root] = 1;
        queue.add(root);
      }
      for (int head = 0; head < queue.size(); head++) {
        int vertex = queue.get(head);
        for (int dart : graph.darts(vertex)) {
          int next = graph.vertexOf(twin(dart));
          boolean flip = flipped[vertex] != isOdd[edgeOf(dart)];
          if (depth[next] == 0) {
            depth[next] = depth[vertex] + 1;
            up[next] = twin(dart);
            flipped[next] = flip;
            queue.add(next);
          } else if (flipped[next] != flip) {
            return closeInTree(graph, dart, up, depth);
          }
        }
      }
    }
    return new int[0];
  }

  private static int[] closeInTree(Graph graph, int dart, int[] up, int[] depth) {
    var cycle = IntArrayList.newListWith(dart);
    var descent = new IntArrayList();
    int ahead = graph.vertexOf(twin(dart));
    int behind = graph.vertexOf(dart);
    while (ahead != behind) {
      if (depth[ahead] > depth[behind]) {
        cycle.add(up[ahead]);
        ahead = graph.vertexOf(twin(up[ahead]));
      } else {
        descent.add(twin(up[behind]));
        behind = graph.vertexOf(twin(up[behind]));
      }
    }
    cycle.addAll(descent.reverseThis());
    return cycle.toArray();
  }

  /**
   * A theta that lists only the first dart of its longest path, and leaves the rest to the
   * checker's search. Many thetas may share a long path, and listing it each time would make the
   * proof quadratic.
   */
  private ProofStep theta(List<int[]> paths, QVertex end) {
    int[][] sorted = paths.stream().map(frozen::originals).toArray(int[][]::new);
    Arrays.sort(sorted, Comparator.comparingInt(path -> path.length));
    sorted[2] = Arrays.copyOf(sorted[2], 1);
    return new ProofStep.Theta(
        Arrays.stream(sorted).map(ImmutableIntArray::copyOf).toList(), end.darts().get(0));
  }

  private int vertexOf(QVertex member) {
    return draft.vertexOf(member.darts().get(0));
  }

  private int copyOf(QVertex member) {
    return frozen.copyOf(vertexOf(member));
  }
}
