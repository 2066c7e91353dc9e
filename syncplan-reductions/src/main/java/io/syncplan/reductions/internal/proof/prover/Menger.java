package io.syncplan.reductions.internal.proof.prover;

import static io.syncplan.model.Graph.twin;
import static io.syncplan.reductions.internal.proof.prover.ProofDraft.NONE;

import io.syncplan.model.Graph;
import java.util.Arrays;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Finds three vertex-disjoint paths as a flow, by augmenting paths. To give vertices capacity 1,
 * each is split in two search states: 2v enters vertex v, and 2v + 1 leaves it.
 */
final class Menger {
  private final Graph graph;

  /** The dart along which a path comes to an inner vertex, or NONE. */
  private final int[] incoming;

  private final IntArrayList arrivals = new IntArrayList();
  private final IntArrayList touched = new IntArrayList();
  private final IntArrayList queue = new IntArrayList();

  /** For each state that the search has reached: the state before, and the dart between or NONE. */
  private final int[] previous;

  private final int[] along;

  Menger(Graph graph) {
    this.graph = graph;
    incoming = new int[graph.vertexCount()];
    previous = new int[2 * incoming.length];
    along = new int[previous.length];
    Arrays.fill(incoming, NONE);
    Arrays.fill(previous, NONE);
  }

  /** The darts of three paths between two vertices, which must exist. */
  List<int[]> threePaths(int from, int to) {
    for (int i = 0; i < 3; i++) {
      search(from, to);
      augment(from, to);
      queue.forEach(state -> previous[state] = NONE);
      queue.clear();
    }
    List<int[]> paths = Arrays.stream(arrivals.toArray()).mapToObj(this::pathEndingIn).toList();
    touched.forEach(vertex -> incoming[vertex] = NONE);
    touched.clear();
    arrivals.clear();
    return paths;
  }

  private void search(int from, int to) {
    reach(2 * from + 1, 2 * from, NONE);
    for (int head = 0; previous[2 * to] == NONE; head++) {
      int state = queue.get(head);
      int vertex = state / 2;
      boolean isFree = incoming[vertex] == NONE;
      if (state % 2 == 0) {
        reach(2 * (isFree ? vertex : graph.vertexOf(incoming[vertex])) + 1, state, NONE);
        continue;
      }
      if (!isFree) {
        reach(2 * vertex, state, NONE);
      }
      for (int i = 0; i < graph.degree(vertex); i++) {
        int dart = graph.dart(vertex, i);
        int next = graph.vertexOf(twin(dart));
        if (next != from && (next == to ? !arrivals.contains(dart) : incoming[next] != dart)) {
          reach(2 * next, state, dart);
        }
      }
    }
  }

  private void reach(int state, int before, int dart) {
    if (previous[state] == NONE) {
      previous[state] = before;
      along[state] = dart;
      queue.add(state);
    }
  }

  private void augment(int from, int to) {
    arrivals.add(along[2 * to]);
    for (int state = previous[2 * to]; state != 2 * from + 1; state = previous[state]) {
      if (state % 2 == 0) {
        incoming[state / 2] = along[state];
        touched.add(state / 2);
      }
    }
  }

  private int[] pathEndingIn(int last) {
    var path = new IntArrayList();
    for (int dart = last; dart != NONE; dart = incoming[graph.vertexOf(dart)]) {
      path.add(dart);
    }
    return path.reverseThis().toArray();
  }
}
