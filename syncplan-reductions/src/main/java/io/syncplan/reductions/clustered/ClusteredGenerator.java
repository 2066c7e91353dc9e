package io.syncplan.reductions.clustered;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.Groups;
import io.syncplan.reductions.internal.PlaneGraph;
import io.syncplan.reductions.internal.RandomSource;
import io.syncplan.reductions.internal.trees.TreeGenerator;
import java.util.Arrays;

/**
 * Takes subtrees of a spanning tree of a dense plane graph as clusters. Both sides of each boundary
 * are connected, so every embedding suits them; thinning the edges then disconnects the clusters.
 */
final class ClusteredGenerator {
  private ClusteredGenerator() {}

  static ClusteredGraph generate(RandomSource random) {
    int n = random.settings().vertices();
    PlaneGraph dense =
        random.settings().nested()
            ? PlaneGraph.dense(n, random).winding()
            : PlaneGraph.dense(n, random);
    int[] subtree = new int[n];
    for (int vertex = n - 1; vertex > 0; vertex--) {
      subtree[dense.parent(vertex)] += ++subtree[vertex];
    }
    int largest = random.size(Math.min(1000, n / 2 + 1));
    int smallest = Math.min(largest, n < 100 ? 2 : 4);
    int[] tops =
        Arrays.stream(random.permutation(n))
            .filter(
                vertex -> vertex > 0 && smallest <= subtree[vertex] && subtree[vertex] <= largest)
            .limit(random.count(n / 10 + 2))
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
    for (int i = random.perturbations(); i > 0 && tops.length > 0; i--) {
      home[random.below(n)] = random.below(tops.length);
    }

    RotationSystem planted = dense.thinned(0, random.edgesFor(n));
    Disguise names = Disguise.of(planted.graph(), random);
    ClusteredGraph.Builder instance = names.addTo(ClusteredGraph.builder());
    int[][] members = Groups.of(home, tops.length);
    for (int cluster = 0; cluster < tops.length; cluster++) {
      instance.cluster(
          "c" + cluster,
          parents[cluster] < 0 ? null : "c" + parents[cluster],
          names.vertices(members[cluster]));
    }
    if (random.settings().constrained()) {
      new TreeGenerator(random).plant(planted, names, instance::constraint);
    }
    return instance.build();
  }
}
