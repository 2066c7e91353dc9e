package io.syncplan.drawing.internal.layout;

import io.syncplan.model.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Minimum-cost flow by the primal-dual method: shortest distances raise the potentials, and then as
 * much as possible flows along arcs whose reduced cost is zero.
 */
final class MinCostFlow {
  static final int UNBOUNDED = Integer.MAX_VALUE / 2;

  private final int[] excess;
  private final int[] potential;
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList arcs = new IntArrayList();

  /** An arc is an edge of this graph: its even dart is the arc, and its odd one the way back. */
  private Graph network = Graph.of(0);

  private int[] room = new int[0];
  private int[] cost = new int[0];

  /** No arc may cost less than the potential of its head minus that of its tail. */
  MinCostFlow(int[] potential) {
    this.potential = potential;
    excess = new int[potential.length];
  }

  void supply(int node, int amount) {
    excess[node] += amount;
  }

  int addArc(int from, int to, int capacity, int unitCost) {
    ends.addAll(from, to);
    arcs.addAll(capacity, unitCost);
    return ends.size() / 2 - 1;
  }

  int flow(int arc) {
    return room[2 * arc + 1];
  }

  /** Also leaves optimal potentials in the array that was given. */
  void solve() {
    network = Graph.of(excess.length, ends.toArray());
    room = new int[ends.size()];
    cost = new int[ends.size()];
    for (int dart = 0; dart < room.length; dart += 2) {
      room[dart] = arcs.get(dart);
      cost[dart] = arcs.get(dart + 1);
      cost[dart + 1] = -cost[dart];
    }
    while (Arrays.stream(excess).anyMatch(amount -> amount > 0)) {
      raisePotentials();
      augment();
    }
  }

  private int head(int dart) {
    return network.vertexOf(Graph.twin(dart));
  }

  private int reducedCost(int dart) {
    return cost[dart] + potential[network.vertexOf(dart)] - potential[head(dart)];
  }

  /** Dijkstra from all nodes with excess, until every node with a deficit has been reached. */
  private void raisePotentials() {
    int[] distance = new int[excess.length];
    Arrays.setAll(distance, node -> excess[node] > 0 ? 0 : UNBOUNDED);
    var buckets = new ArrayList<IntArrayList>();
    buckets.add(new IntArrayList());
    IntStream.range(0, excess.length).filter(v -> excess[v] > 0).forEach(buckets.get(0)::add);
    int farthest = -1;
    for (int d = 0; d < buckets.size(); d++) {
      for (int i = 0; i < buckets.get(d).size(); i++) {
        int node = buckets.get(d).get(i);
        farthest = distance[node] == d && excess[node] < 0 ? d : farthest;
        for (int j = 0; distance[node] == d && j < network.degree(node); j++) {
          int dart = network.dart(node, j);
          if (room[dart] > 0 && d + reducedCost(dart) < distance[head(dart)]) {
            distance[head(dart)] = d + reducedCost(dart);
            while (buckets.size() <= distance[head(dart)]) {
              buckets.add(new IntArrayList());
            }
            buckets.get(distance[head(dart)]).add(head(dart));
          }
        }
      }
    }
    if (farthest < 0) {
      throw new IllegalStateException("the layout's flow has no solution");
    }
    for (int node = 0; node < distance.length; node++) {
      potential[node] += Math.min(distance[node], farthest);
    }
  }

  /** Depth-first searches that share their progress: a node that led nowhere is not tried again. */
  private void augment() {
    int[] tried = new int[excess.length];
    var onPath = new boolean[excess.length];
    var path = new IntArrayList();
    for (int source = 0; source < excess.length; source++) {
      for (int node = source; excess[source] > 0 && tried[source] < network.degree(source); ) {
        onPath[node] = true;
        if (excess[node] < 0) {
          push(source, path, node);
          path.each(dart -> onPath[head(dart)] = false);
          path.clear();
          node = source;
        } else if (tried[node] == network.degree(node)) {
          onPath[node] = false;
          node = network.vertexOf(path.removeAtIndex(path.size() - 1));
          tried[node]++;
        } else {
          int dart = network.dart(node, tried[node]);
          if (room[dart] > 0 && !onPath[head(dart)] && reducedCost(dart) == 0) {
            path.add(dart);
            node = head(dart);
          } else {
            tried[node]++;
          }
        }
      }
      onPath[source] = false;
    }
  }

  private void push(int source, IntArrayList path, int sink) {
    int amount = Math.min(excess[source], -excess[sink]);
    for (int i = 0; i < path.size(); i++) {
      amount = Math.min(amount, room[path.get(i)]);
    }
    for (int i = 0; i < path.size(); i++) {
      room[path.get(i)] -= amount;
      room[Graph.twin(path.get(i))] += amount;
    }
    excess[source] -= amount;
    excess[sink] += amount;
  }
}
