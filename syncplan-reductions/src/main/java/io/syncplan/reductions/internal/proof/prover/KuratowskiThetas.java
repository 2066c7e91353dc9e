package io.syncplan.reductions.internal.proof.prover;

import static io.syncplan.model.Graph.twin;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.reductions.internal.proof.ProofStep;
import io.syncplan.spqr.KuratowskiSubgraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** A subdivided K3,3 as three thetas that contradict one another, or a K5 as six. */
final class KuratowskiThetas {
  private final FrozenBlocks frozen;
  private final Graph graph;
  private final BitSet edges = new BitSet();
  private final int[] branches;

  /** The darts from one branch vertex to another; empty if no path joins them directly. */
  private final int[][][] paths;

  private KuratowskiThetas(FrozenBlocks frozen) {
    this.frozen = frozen;
    graph = frozen.blocks();
    KuratowskiSubgraph subgraph = KuratowskiSubgraph.find(graph).orElseThrow();
    Arrays.stream(subgraph.edges()).forEach(edges::set);
    branches = subgraph.branchVertices();
    paths = new int[branches.length][branches.length][0];
    for (int branch = 0; branch < branches.length; branch++) {
      for (int dart : dartsAt(branches[branch])) {
        trace(branch, dart);
      }
    }
  }

  /** The last steps of a proof whose graph is not planar. */
  static List<ProofStep> thetas(FrozenBlocks frozen) {
    var found = new KuratowskiThetas(frozen);
    return found.branches.length == 5 ? found.ofK5() : found.ofK33();
  }

  private int[] dartsAt(int vertex) {
    return Arrays.stream(graph.darts(vertex)).filter(d -> edges.get(Graph.edgeOf(d))).toArray();
  }

  private void trace(int branch, int first) {
    var path = IntArrayList.newListWith(first);
    int[] onward = dartsAt(graph.vertexOf(twin(first)));
    while (onward.length == 2) {
      path.add(onward[0] == twin(path.getLast()) ? onward[1] : onward[0]);
      onward = dartsAt(graph.vertexOf(twin(path.getLast())));
    }
    paths[branch][Ints.indexOf(branches, graph.vertexOf(onward[0]))] =
        frozen.originals(path.toArray());
  }

  /**
   * A theta shows that two vertices of one side turn opposite ways. That cannot hold for all three
   * pairs.
   */
  private List<ProofStep> ofK33() {
    int[] near = IntStream.range(0, 6).filter(i -> paths[0][i].length == 0).toArray();
    int[] far = IntStream.range(0, 6).filter(i -> paths[0][i].length > 0).toArray();
    var steps = new ArrayList<ProofStep>();
    for (int i = 0; i < 3; i++) {
      int u = near[i];
      int v = near[(i + 1) % 3];
      steps.add(theta(route(u, far[0], v), route(u, far[1], v), route(u, far[2], v)));
    }
    return steps;
  }

  /**
   * Call the branch vertices 0, 1, x, y and z. Each pair of thetas ties two turns at vertex 0 to
   * the same turn at vertex 1, and so shows that x and y lie on the same side of the paths from 0
   * to 1 and z. That cannot hold for all three choices of z.
   */
  private List<ProofStep> ofK5() {
    var steps = new ArrayList<ProofStep>();
    for (int i = 0; i < 3; i++) {
      int x = 2 + i;
      int y = 2 + (i + 1) % 3;
      int z = 2 + (i + 2) % 3;
      steps.add(theta(route(1, 0), route(1, z, 0), route(1, x, 0)));
      steps.add(theta(route(1, 0), route(1, z, 0), route(1, x, y, 0)));
    }
    return steps;
  }

  private ImmutableIntArray route(int... stops) {
    ImmutableIntArray.Builder darts = ImmutableIntArray.builder();
    for (int i = 1; i < stops.length; i++) {
      darts.addAll(paths[stops[i - 1]][stops[i]]);
    }
    return darts.build();
  }

  private static ProofStep theta(ImmutableIntArray a, ImmutableIntArray b, ImmutableIntArray c) {
    return new ProofStep.Theta(List.of(a, b, c), twin(a.get(a.length() - 1)));
  }
}
