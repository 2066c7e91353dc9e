package io.syncplan.reductions.clustered;

import io.syncplan.model.Graph;
import io.syncplan.model.GraphBuilder;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.model.internal.Ids;
import io.syncplan.reductions.internal.Groups;
import io.syncplan.reductions.internal.Router;
import io.syncplan.reductions.internal.trees.Ports;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A graph with a hierarchy of clusters, which may be empty or disconnected. Its vertices may have
 * ports: trees that restrict their rotations. Immutable.
 */
public final class ClusteredGraph implements Problem<ClusteredEmbedding> {
  /** The parent of a top-level cluster, and the cluster of a vertex that is in none. */
  public static final int ROOT = -1;

  private final Graph graph;
  private final Ids ids;
  private final int[] parent;
  private final int[] clusterOf;
  private final int[] depth;
  private final int[][] members;
  private final Ports ports;

  private ClusteredGraph(Graph graph, Ids ids, int[] parent, int[] clusterOf, Ports ports) {
    this.graph = graph;
    this.ports = ports;
    this.ids = ids;
    this.parent = parent;
    this.clusterOf = clusterOf;
    members = Groups.of(clusterOf, parent.length);
    depth = new int[parent.length];
    computeDepths();
    requireFewCrossings();
  }

  /** Starts a clustered graph. */
  public static Builder builder() {
    return new Builder();
  }

  private void computeDepths() {
    var path = new IntArrayList();
    for (int start = 0; start < depth.length; start++) {
      for (int cluster = start; cluster != ROOT && depth[cluster] <= 0; cluster = parent[cluster]) {
        if (depth[cluster] < 0) {
          throw new InvalidInstanceException("cluster", clusterId(cluster), "it lies in itself");
        }
        depth[cluster] = -1;
        path.add(cluster);
      }
      path.reverseThis().each(cluster -> depth[cluster] = depth(parent[cluster]) + 1);
      path.clear();
    }
  }

  /** The CD-tree has an edge for each crossing, which can be the edges times the depth. */
  private void requireFewCrossings() {
    int crossings = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int a = clusterOf[graph.source(edge)];
      int b = clusterOf[graph.target(edge)];
      for (; a != b; crossings++) {
        if (depth(a) >= depth(b)) {
          a = parent[a];
        } else {
          b = parent[b];
        }
      }
      if (crossings > Router.MAX_PASSES) {
        throw new InvalidInstanceException(
            "edge",
            graph.edgeId(edge),
            "the edges cross more cluster boundaries than the limit of " + Router.MAX_PASSES);
      }
    }
  }

  @Override
  public Graph graph() {
    return graph;
  }

  /** The number of clusters, which are numbered from 0 in the order in which they were given. */
  public int clusterCount() {
    return parent.length;
  }

  /** The id of a cluster. */
  public String clusterId(int cluster) {
    return ids.text(cluster);
  }

  /** The cluster with this id, if there is one. */
  public OptionalInt findCluster(String id) {
    return ids.find(id);
  }

  /** The cluster right around a cluster, or {@link #ROOT}. */
  public int parent(int cluster) {
    return parent[cluster];
  }

  /** The number of clusters that a cluster lies in, with itself; 0 for {@link #ROOT}. */
  public int depth(int cluster) {
    return cluster == ROOT ? 0 : depth[cluster];
  }

  /** The innermost cluster of a vertex, or {@link #ROOT}. */
  public int clusterOf(int vertex) {
    return clusterOf[vertex];
  }

  /** The vertices whose innermost cluster this is, as a new array. */
  public int[] members(int cluster) {
    return members[cluster].clone();
  }

  /** The tree of each vertex that has one, by its id. */
  public Map<String, PqTree> constraints() {
    return ports.constraints();
  }

  Ports ports() {
    return ports;
  }

  Ids ids() {
    return ids;
  }

  @Override
  public Optional<String> violation(ClusteredEmbedding embedding) {
    return ClusteredChecker.violation(this, embedding);
  }

  @Override
  public String toString() {
    return "ClusteredGraph[" + graph() + ", " + clusterCount() + " clusters]";
  }

  /** Collects edges and clusters in any order. */
  public static final class Builder extends GraphBuilder<Builder> {
    private final List<String> ids = new ArrayList<>();
    private final List<Optional<String>> parents = new ArrayList<>();
    private final List<List<String>> members = new ArrayList<>();

    private final Map<String, PqTree> constraints = new LinkedHashMap<>();

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Adds a top-level cluster with its direct members. */
    public Builder cluster(String id, String... vertices) {
      return cluster(id, null, List.of(vertices));
    }

    /** Adds a cluster with its direct members, inside {@code parent} unless that is null. */
    public Builder cluster(String id, @Nullable String parent, List<String> vertices) {
      ids.add(id);
      parents.add(Optional.ofNullable(parent));
      members.add(List.copyOf(vertices));
      return this;
    }

    /** Gives a vertex a tree over some or all of its edges. It can have only one. */
    public Builder constraint(String vertex, PqTree tree) {
      Ports.add(constraints, vertex, tree);
      return this;
    }

    /** Adds all clusters of another clustered graph, with their members. */
    public Builder clustersOf(ClusteredGraph other) {
      for (int c = 0; c < other.clusterCount(); c++) {
        cluster(
            other.clusterId(c),
            other.parent(c) == ROOT ? null : other.clusterId(other.parent(c)),
            Arrays.stream(other.members(c)).mapToObj(other.graph::vertexId).toList());
      }
      return this;
    }

    /**
     * The clustered graph so far.
     *
     * @throws InvalidInstanceException naming the first part that is not valid
     */
    public ClusteredGraph build() {
      Graph graph = buildGraph();
      Ids numbers = Ids.of("cluster", ids);
      int[] parent = new int[ids.size()];
      for (int cluster = 0; cluster < parent.length; cluster++) {
        Optional<String> named = parents.get(cluster);
        parent[cluster] = named.map(numbers::number).orElse(ROOT);
        if (named.isPresent() && parent[cluster] < 0) {
          throw new InvalidInstanceException(
              "cluster", ids.get(cluster), "unknown parent '" + named.get() + "'");
        }
      }
      int[] clusterOf = Groups.homes(graph, "cluster", numbers, members);
      return new ClusteredGraph(graph, numbers, parent, clusterOf, new Ports(graph, constraints));
    }
  }
}
