package io.syncplan.reductions;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import com.google.common.collect.Lists;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.pq.PqConstrainedGraph;
import io.syncplan.reductions.pq.PqConstrainedKind;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FixedNodesTest {
  @Test
  void verdictsAndTheCheckerAgreeWithTheOrdersThatTheTreesSpell() {
    var verdicts = new HashSet<Boolean>();
    for (long seed = 0; seed < 300L * Instances.SCALE; seed++) {
      PqConstrainedGraph problem = randomProblem(new Random(seed));
      boolean expected = false;
      for (RotationSystem claim : Claims.rotations(problem.graph())) {
        boolean holds = claim.isPlanar() && suitsAllTrees(problem, claim);
        assertThat(problem.violation(claim).isEmpty()).as("seed %d", seed).isEqualTo(holds);
        expected |= holds;
      }
      assertThat(Instances.isYes(problem)).as("seed %d", seed).isEqualTo(expected);
      verdicts.add(expected);
    }
    assertThat(verdicts).hasSize(2);
  }

  private static PqConstrainedGraph randomProblem(Random random) {
    int[] degree = new int[2 + random.nextInt(4)];
    PqConstrainedGraph.Builder builder = PqConstrainedGraph.builder();
    for (int i = 0; i < 16; i++) {
      int u = random.nextInt(degree.length);
      int v = random.nextInt(degree.length);
      if (u != v && degree[u] < mostEdgesAt(u) && degree[v] < mostEdgesAt(v)) {
        builder.edge("" + u, "" + v);
        degree[u]++;
        degree[v]++;
      }
    }
    Graph graph = builder.build().graph();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      var nodes = new ArrayList<PqTree>();
      Arrays.stream(graph.darts(vertex))
          .filter(dart -> random.nextInt(8) > 0)
          .forEach(dart -> nodes.add(PqTree.leaf(graph.edgeId(Graph.edgeOf(dart)))));
      Collections.shuffle(nodes, random);
      for (int inner = random.nextInt(4); inner > 0; inner--) {
        List<PqTree> run = nodes.subList(random.nextInt(nodes.size() + 1), nodes.size());
        PqTree node = randomNode(run, random);
        run.clear();
        nodes.add(random.nextInt(nodes.size() + 1), node);
      }
      builder.constraint(graph.vertexId(vertex), randomNode(nodes, random));
    }
    return builder.build();
  }

  private static int mostEdgesAt(int vertex) {
    return Math.max(3, 5 - vertex);
  }

  private static PqTree randomNode(List<PqTree> children, Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> PqTree.p(children);
      case 1 -> PqTree.q(children);
      default -> PqTree.f(children);
    };
  }

  private static boolean suitsAllTrees(PqConstrainedGraph problem, RotationSystem claim) {
    return problem.constraints().entrySet().stream()
        .allMatch(
            at ->
                spelled(at.getValue()).stream()
                    .anyMatch(order -> standsIn(claim.rotation(at.getKey()), order)));
  }

  private static boolean standsIn(List<String> rotation, List<String> order) {
    var twice = new ArrayList<>(rotation);
    twice.addAll(rotation);
    twice.retainAll(order);
    return Collections.indexOfSubList(twice, order) >= 0;
  }

  /** Every order of the leaves from left to right. */
  private static List<List<String>> spelled(PqTree tree) {
    if (tree.kind() == PqTree.Kind.LEAF) {
      return List.of(List.of(tree.edge()));
    }
    List<PqTree> children = tree.children();
    Collection<List<PqTree>> arrangements =
        tree.kind() == PqTree.Kind.P
            ? Collections2.permutations(children)
            : List.of(children, tree.isFixed() ? children : Lists.reverse(children));
    return arrangements.stream()
        .flatMap(
            row ->
                Lists.cartesianProduct(row.stream().map(FixedNodesTest::spelled).toList()).stream())
        .map(pieces -> pieces.stream().flatMap(List::stream).toList())
        .distinct()
        .toList();
  }

  @Test
  void aNodeStaysFixedWhenItLosesAnEdge() {
    var problem =
        PqConstrainedGraph.builder()
            .graph(Graph.of(2, 0, 1, 0, 1, 0, 1, 0, 1))
            .constraint("0", PqTree.f("0", "1", "2", "3"))
            .build();

    assertThat(
            new PqConstrainedKind()
                .without(problem, Set.of(Part.of("edge", "1")))
                .constraints()
                .get("0"))
        .isEqualTo(PqTree.f("0", "2", "3"))
        .isNotEqualTo(PqTree.q("0", "2", "3"))
        .hasToString("F(0 2 3)");
  }
}
