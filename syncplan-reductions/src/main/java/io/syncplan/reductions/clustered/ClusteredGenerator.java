package io.syncplan.reductions.clustered;

import io.syncplan.reductions.internal.Dice;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.Groups;
import io.syncplan.reductions.internal.PlaneGraph;
import java.util.Arrays;

/**
 * Takes subtrees of a spanning tree of a dense plane graph as clusters. Both sides of each boundary
 * are connected, so every embedding suits them; thinning the edges then disconnects the clusters.
 */
final class ClusteredGenerator {
  private ClusteredGenerator() {}

  static ClusteredGraph generate(Dice dice) {
    int n = dice.settings().vertices();
    PlaneGraph dense =
        dice.settings().nested() ? PlaneGraph.dense(n, dice).winding() : PlaneGraph.dense(n, dice);
    int[] subtree = new int[n];
    for (int vertex = n - 1; vertex > 0; vertex--) {
      subtree[dense.parent(vertex)] += ++subtree[vertex];
    }
    int largest = dice.size(Math.min(1000, n / 2 + 1));
    int smallest = Math.min(largest, n < 100 ? 2 : 4);
    int[] tops =
        Arrays.stream(dice.permutation(n))
            .filter(
                vertex -> vertex > 0 && smallest <= subtree[vertex] && subtree[vertex] <= largest)
            .limit(dice.count(n / 10 + 2))
            .toArray();
    int[] home = new int[n];
    Arrays.fill(home, ClusteredGraph.ROOT);
    for (int cluster = 0; cluster < tops.length; cluster++) {
      home[tops[cluster]] = cluster;
    }
    for (int vertex = 1; vertex < n; vertex++) {
      home[vertex] = home[vertex] >= 0 ? home[vertex] : home[dense.parent(vertex)];
    }
    int[] parents = Arrays.stream(tops).map(top -> home[dense.parent(top)]).toArray();
    for (int i = dice.perturbations(); i > 0 && tops.length > 0; i--) {
      home[dice.below(n)] = dice.below(tops.length);
    }

    Disguise names = Disguise.of(dense.thinned(0, dice.edgesFor(n)).graph(), dice);
    ClusteredGraph.Builder instance = names.addTo(ClusteredGraph.builder());
    int[][] members = Groups.of(home, tops.length);
    for (int cluster = 0; cluster < tops.length; cluster++) {
      instance.cluster(
          "c" + cluster,
          parents[cluster] < 0 ? null : "c" + parents[cluster],
          names.vertices(members[cluster]));
    }
    return instance.build();
  }
}
