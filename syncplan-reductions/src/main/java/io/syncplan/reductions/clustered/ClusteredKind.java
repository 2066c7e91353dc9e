package io.syncplan.reductions.clustered;

import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemFormat;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.Reduced;
import io.syncplan.reductions.internal.Groups;
import io.syncplan.reductions.internal.RandomSource;
import io.syncplan.reductions.internal.Router;
import io.syncplan.reductions.internal.Subgraph;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The problem {@code clustered}. Its reduction is linear in the edges and boundary crossings. */
public final class ClusteredKind implements ProblemKind<ClusteredGraph, ClusteredEmbedding> {
  /** The kind has no state. */
  public ClusteredKind() {}

  @Override
  public String name() {
    return "clustered";
  }

  @Override
  public Class<ClusteredGraph> type() {
    return ClusteredGraph.class;
  }

  @Override
  public Reduced<ClusteredEmbedding> reduce(ClusteredGraph problem) {
    Router tree = CdTree.of(problem);
    var reduced =
        new Reduced<ClusteredEmbedding>(
            CdTree.instance(problem, tree),
            solution ->
                new ClusteredEmbedding(
                    problem, tree.rotations(problem.graph(), solution), tree.orders(solution)),
            (vertex, labels) ->
                Optional.of(tree.passageOf(vertex))
                    .filter(cluster -> cluster >= 0)
                    .map(
                        cluster ->
                            "cluster " + labels.quoted("cluster", problem.clusterId(cluster))));
    return problem.ports().addTo(reduced.withSolutionAt(vertex -> true));
  }

  @Override
  public List<List<Part>> parts(ClusteredGraph problem) {
    List<Part> clusters =
        IntStream.range(0, problem.clusterCount()).mapToObj(c -> partOf(problem, c)).toList();
    List<Part> edges = Subgraph.edgeParts(problem.graph());
    return problem.constraints().isEmpty()
        ? List.of(clusters, edges)
        : List.of(clusters, problem.ports().parts(), edges);
  }

  private static Part partOf(ClusteredGraph problem, int cluster) {
    return Part.of("cluster", problem.clusterId(cluster));
  }

  /** What a dropped cluster held goes to the cluster around it. */
  @Override
  public ClusteredGraph without(ClusteredGraph problem, Set<Part> parts) {
    return on(new Subgraph(problem.graph(), parts), problem, parts);
  }

  @Override
  public ClusteredGraph less(ClusteredGraph problem, Set<Part> parts) {
    return on(Subgraph.spanning(problem.graph(), parts), problem, parts);
  }

  private static ClusteredGraph on(Subgraph left, ClusteredGraph problem, Set<Part> parts) {
    int[] heir = new int[problem.clusterCount()];
    IntUnaryOperator heirOf = cluster -> cluster == ClusteredGraph.ROOT ? cluster : heir[cluster];
    for (int cluster : outsideIn(problem)) {
      boolean dropped = parts.contains(partOf(problem, cluster));
      heir[cluster] = dropped ? heirOf.applyAsInt(problem.parent(cluster)) : cluster;
    }
    int[] home =
        IntStream.range(0, problem.graph().vertexCount())
            .map(problem::clusterOf)
            .map(heirOf)
            .toArray();
    int[][] members = Groups.of(home, heir.length);
    ClusteredGraph.Builder smaller = left.addTo(ClusteredGraph.builder());
    for (int cluster = 0; cluster < heir.length; cluster++) {
      if (heir[cluster] == cluster) {
        int parent = heirOf.applyAsInt(problem.parent(cluster));
        smaller.cluster(
            problem.clusterId(cluster),
            parent == ClusteredGraph.ROOT ? null : problem.clusterId(parent),
            left.vertexIds(members[cluster]));
      }
    }
    problem.ports().keep(left, parts, smaller::constraint);
    return smaller.build();
  }

  /** The clusters with each before its children. */
  static int[] outsideIn(ClusteredGraph problem) {
    int[] depths = IntStream.range(0, problem.clusterCount()).map(problem::depth).toArray();
    return Arrays.stream(Groups.of(depths, depths.length + 1))
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  @Override
  public ClusteredGraph generate(GeneratorSettings settings) {
    return ClusteredGenerator.generate(new RandomSource(settings));
  }

  @Override
  public Optional<ProblemFormat<ClusteredGraph, ClusteredEmbedding>> format() {
    return Optional.of(new ClusteredFormat());
  }

  @Override
  public Optional<Painter<ClusteredGraph, ClusteredEmbedding>> painter() {
    return Optional.of(
        (problem, embedding, labels, canvas) -> canvas.clusters(problem, embedding, labels));
  }
}
