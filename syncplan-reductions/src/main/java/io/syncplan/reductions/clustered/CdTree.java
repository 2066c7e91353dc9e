package io.syncplan.reductions.clustered;

import io.syncplan.model.Graph;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.internal.Router;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The skeletons of the CD-tree (Bläsius and Rutter 2016). Each cluster is a passage, whose outer
 * mouth is the contracted cluster and whose inner mouth is the contracted rest.
 */
final class CdTree {
  static final int OUTER = 0;
  static final int INNER = 1;

  private CdTree() {}

  static Router of(ClusteredGraph problem) {
    Graph graph = problem.graph();
    var router = new Router(graph.vertexCount(), problem.clusterCount());
    var entered = new IntArrayList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      router.start(graph.source(edge));
      int from = problem.clusterOf(graph.source(edge));
      int to = problem.clusterOf(graph.target(edge));
      while (from != to) {
        if (problem.depth(from) >= problem.depth(to)) {
          router.pass(from, INNER);
          from = problem.parent(from);
        } else {
          entered.add(to);
          to = problem.parent(to);
        }
      }
      while (entered.notEmpty()) {
        router.pass(entered.removeAtIndex(entered.size() - 1), OUTER);
      }
      router.finish(graph.target(edge));
    }
    return router;
  }

  static SyncPlanInstance instance(ClusteredGraph problem, Router tree) {
    return tree.build(
        problem.graph()::vertexId,
        (cluster, side) -> problem.clusterId(cluster) + (side == OUTER ? ":outer" : ":inner"),
        problem.graph()::edgeId);
  }
}
