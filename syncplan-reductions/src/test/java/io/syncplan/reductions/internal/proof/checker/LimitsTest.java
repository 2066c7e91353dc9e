package io.syncplan.reductions.internal.proof.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.ImmutableIntArray;
import io.syncplan.model.Graph;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cancellation;
import io.syncplan.reductions.Proof;
import io.syncplan.reductions.internal.proof.PlantedInstances;
import io.syncplan.reductions.internal.proof.ProofStep;
import io.syncplan.reductions.internal.proof.checker.Ties.DartTurn;
import io.syncplan.reductions.internal.proof.prover.Prover;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  /**
   * Joins the ring's pipe and links the two halves again, so each pair of steps copies the bond.
   */
  private static List<ProofStep> copyingSteps(int degree, int pairs) {
    var steps = new ArrayList<ProofStep>();
    int atPole = 4;
    int firstNew = 2 * (degree + 2);
    for (int width = degree + 1; steps.size() < 2 * pairs; firstNew += 2 * width--) {
      steps.add(new ProofStep.Join(atPole));
      steps.add(new ProofStep.Transitive(atPole, atPole + 1));
      atPole = firstNew + 2 * (width / 2);
    }
    return steps;
  }

  @Test
  void aProofThatCopiesAWideBondInEachStepIsRefusedAtTheLimit() {
    assertThat(
            ProofChecker.flaw(
                PlantedInstances.shrinkingRing(6000), copyingSteps(6000, 2000), () -> {}))
        .contains(
            "step 404 of the proof: it adds more than the 1192064 edges that a proof may add to an"
                + " instance of this size");
  }

  @Test
  void theProverStaysFarBelowTheLimitOnWideRings() {
    var rings = new ArrayList<>(List.of(PlantedInstances.shrinkingRing(2000)));
    for (long seed = 0; seed < 20; seed++) {
      Random random = PlantedInstances.random(seed);
      rings.add(
          PlantedInstances.disturbed(
              PlantedInstances.looseRing(1 + random.nextInt(4), 400, random), random));
    }
    for (SyncPlanInstance ring : rings) {
      var checker = new ProofChecker(ring);
      Prover.steps(ring, () -> {}).orElse(List.of()).forEach(checker::apply);

      assertThat(checker.graph.dartCount()).isLessThan(8 * ring.graph().dartCount());
    }
  }

  @Test
  void aCheckIsCancelledBetweenAnyTwoSteps() {
    SyncPlanInstance ring = PlantedInstances.shrinkingRing(30);
    Proof proof = Proof.of(ring, Cancellation.never());
    var asked = new AtomicInteger();

    assertThatThrownBy(() -> proof.flaw(ring, () -> asked.incrementAndGet() == proof.length()))
        .isInstanceOf(CancellationException.class);
    assertThat(proof.flaw(ring, Cancellation.never())).isEmpty();
  }

  @Test
  void turnsWithOneHashAreOrderedAndStayApart() {
    List<DartTurn> turns =
        IntStream.range(1, 30_000).mapToObj(b -> DartTurn.of(0, b, 1_000_000 - 31 * b)).toList();
    var ties = new Ties();

    assertThat(turns.stream().map(DartTurn::hashCode).distinct()).hasSize(1);
    assertThat(new TreeSet<>(turns).size()).isEqualTo(turns.size());
    assertThat(turns).noneMatch(turn -> ties.tie(turn, turns.get(0)));
    assertThat(ties.tie(turns.get(7), turns.get(20_000).reversed())).isTrue();
  }

  /**
   * Stored proofs depend on this order. From vertex 2, the first path can go on through 3 or 4. It
   * takes both, so the second path must not need 4, and it arrives through the earlier dart.
   */
  @Test
  void aSearchIsBreadthFirstInTheOrderOfTheDartsAndKeepsAllThatItReached() {
    Graph graph = Graph.of(5, new int[] {0, 2, 2, 3, 2, 4, 4, 1, 3, 1, 0, 4, 0, 1});
    var instance = SyncPlanInstance.of(graph, List.of(), List.of());
    var theta =
        new ProofStep.Theta(
            List.of(ImmutableIntArray.of(0), ImmutableIntArray.of(10), ImmutableIntArray.of(12)),
            7);
    var piped = new PipedGraph(instance);

    assertThat(
            new Witnesses(piped)
                .disjointPaths(piped.vertexOf(0), piped.vertexOf(7), List.of(new int[] {0})))
        .containsExactly(9);
    assertThat(ProofChecker.flaw(instance, List.of(theta), () -> {}).orElseThrow())
        .endsWith("a path does not arrive apart from the others");
  }
}
