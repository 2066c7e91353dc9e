package io.syncplan.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import io.syncplan.model.Graph;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrDecomposer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EmbeddingTreeProviderTest {
  private static final EmbeddingTreeProvider SPQR =
      EmbeddingTreeProvider.fromSpqrTrees(
          SpqrDecomposer.hopcroftTarjan(), PlanarityTest.leftRight());
  private static final Solver BY_ADDITION =
      Solver.create(
          binder ->
              binder
                  .bind(EmbeddingTreeProvider.class)
                  .toInstance(EmbeddingTreeProvider.byVertexAddition()));

  /** The subtree beyond an arc as text, with each node's children in a canonical order. */
  private static String beyond(EmbeddingTrees trees, int across) {
    if (across < 0) {
      return Integer.toString(~across);
    }
    var children = new ArrayList<String>();
    for (int arc = trees.next(across); arc != across; arc = trees.next(arc)) {
      children.add(beyond(trees, trees.across(arc)));
    }
    if (trees.isBond(across)) {
      Collections.sort(children);
      return "P" + trees.vertexOf(trees.partner(across)) + children;
    }
    return "Q" + Collections.min(List.of(children.toString(), Lists.reverse(children).toString()));
  }

  @Property(tries = 400, seed = "1")
  void vertexAdditionFindsTheSameTreesAndPartnerPoles(@ForAll long seed) {
    Graph graph = RandomInstances.of(seed, 25).graph();
    Optional<EmbeddingTrees> added =
        EmbeddingTreeProvider.byVertexAddition().treesOf(graph, v -> true);

    assertThat(added.isPresent()).isEqualTo(PlanarityTest.leftRight().isPlanar(graph));
    for (EmbeddingTrees second : added.stream().toList()) {
      EmbeddingTrees first = SPQR.treesOf(graph, v -> true).orElseThrow();
      for (int dart = 0; dart < graph.dartCount(); dart++) {
        assertThat(beyond(second, second.arcOf(dart))).isEqualTo(beyond(first, first.arcOf(dart)));
      }
    }
  }

  @Property(tries = 400, seed = "1")
  void bothProvidersGiveTheSameVerdict(@ForAll long seed) {
    SyncPlanInstance instance = RandomInstances.of(seed, 40);

    assertThat(Solvers.says(BY_ADDITION, instance))
        .isEqualTo(Solvers.says(Solver.create(), instance));
  }
}
