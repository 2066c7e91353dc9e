package io.syncplan.reductions.internal.proof.narrator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.model.Problem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cancellation;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Proof;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.internal.proof.PlantedInstances;
import io.syncplan.reductions.partial.Corner;
import io.syncplan.reductions.partial.PartiallyEmbeddedGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NarratorTest {
  private static final SyncPlan LIBRARY = SyncPlan.create();

  private static List<String> narration(Problem<?> problem, Labels labels) {
    return LIBRARY.narrate(problem, LIBRARY.prove(problem).orElseThrow(), labels);
  }

  @Test
  void everyProofIsToldStepByStepAndEndsInTheContradiction() {
    var problems = new ArrayList<Problem<?>>();
    for (long seed = 0; seed < 400; seed++) {
      Random random = PlantedInstances.random(seed);
      problems.add(PlantedInstances.disturbed(PlantedInstances.planted(random), random));
    }
    for (String name : LIBRARY.problemNames()) {
      for (long seed = 0; seed < 10; seed++) {
        problems.add(
            LIBRARY.reduce(
                LIBRARY.generate(name, GeneratorSettings.of(20, seed).withPerturb(true))));
      }
    }
    problems.add(PlantedInstances.shrinkingRing(40));
    var all = new StringBuilder();
    for (Problem<?> problem : problems) {
      LIBRARY
          .prove(problem)
          .ifPresent(
              proof -> {
                List<String> lines = LIBRARY.narrate(problem, proof, Labels.IDS);
                assertThat(lines)
                    .filteredOn(line -> line.startsWith("Step "))
                    .hasSize(proof.length());
                assertThat(lines.get(lines.size() - 1)).startsWith("Contradiction: ");
                lines.forEach(all::append);
              });
    }
    assertThat(all.toString())
        .contains(
            "stand next to one another",
            "which are both cut-vertices",
            "replaces the two",
            "Both are cut-vertices",
            "first comes back",
            "Three disjoint paths",
            "the mirror of piece",
            "reversed together");
  }

  /** Both poles of a bond are to have the same rotation, but they always have opposite ones. */
  @Test
  void aChainOfTiesIsToldWithItsDirections() {
    SyncPlanInstance bond =
        SyncPlanInstance.builder()
            .edge("e", "u", "v")
            .edge("f", "u", "v")
            .edge("g", "u", "m")
            .edge("h", "m", "v")
            .cell(Map.of("u", List.of("e", "f", "g"), "v", List.of("e", "f", "h")))
            .build();

    assertThat(narration(bond, Labels.IDS))
        .containsExactly(
            "Step 1: Three disjoint paths lead from 'v' to 'u': along the edge 'e'; "
                + "along the edge 'f'; through 'm'. So the edges 'e', 'f' and 'h' run one way "
                + "around 'v', and 'e', 'f' and 'g' run the other way around 'u'.",
            "Suppose that the edges 'e', 'f' and 'h' run counter-clockwise around 'v'.",
            "That vertex and the next have fixed rotations that can only be reversed "
                + "together, so the edges 'e', 'f' and 'g' run counter-clockwise around 'u'.",
            "By step 1, the edges 'e', 'f' and 'h' run clockwise around 'v'.",
            "Contradiction: that is the reverse of what we supposed, and supposing the "
                + "reverse fails in the same way. So there is no solution.");
  }

  @Test
  void theCyclesOfAToroidalPipeAreCounted() {
    SyncPlanInstance.Builder builder = SyncPlanInstance.builder();
    List.of("a", "b", "c", "d").forEach(edge -> builder.edge(edge, "u", "v"));
    builder.pipe("u", "v", List.of("a", "b", "c", "d"), List.of("b", "c", "a", "d"));

    assertThat(String.join("\n", narration(builder.build(), Labels.IDS)))
        .contains("the edge 'd' first comes back in round 1, but 'a' in round 3");
  }

  @Test
  void aGadgetIsCalledByItsConstraintAndAVertexByItsLabel() {
    ClusteredGraph.Builder graph =
        ClusteredGraph.builder().edge("a", "b").edge("b", "c").edge("c", "a");
    List.of("a", "b", "c").forEach(corner -> graph.edge("in", corner).edge("out", corner));

    assertThat(
            String.join(
                "\n",
                narration(
                    graph.cluster("ring", "a", "b", "c").build(),
                    (kind, id) -> id.toUpperCase(Locale.ROOT))))
        .contains("cluster 'RING' [inner]", "'IN'")
        .doesNotContain("ring:", "RING:");
  }

  @Test
  void aNoThatTheReductionDecidedIsNotToldByItsStandIn() {
    PartiallyEmbeddedGraph.Builder graph = PartiallyEmbeddedGraph.builder();
    graph.edge("e", "a", "b").edge("f", "a", "b").edge("new", "x", "y");
    graph
        .fix("a", List.of("e", "f"))
        .fix("b", List.of("e", "f"))
        .fix("x", List.of())
        .fix("y", List.of());
    graph.faces(
        List.of(
            List.of(Corner.after("a", "e"), Corner.around("x")),
            List.of(Corner.after("a", "f"), Corner.around("y"))));

    assertThat(narration(graph.build(), Labels.IDS))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("Contradiction: edge 'new' leads from");
  }

  @Test
  void aProofWithAFlawIsNotTold() {
    Proof proof = Proof.of(PlantedInstances.shrinkingRing(8), Cancellation.never());

    assertThatThrownBy(
            () -> proof.explain(PlantedInstances.ring(1, 4, 0), v -> "v" + v, e -> "e" + e))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("step 0 of the proof");
  }
}
