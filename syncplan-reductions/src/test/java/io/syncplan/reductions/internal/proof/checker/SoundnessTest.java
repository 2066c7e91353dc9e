package io.syncplan.reductions.internal.proof.checker;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.ImmutableIntArray;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.internal.proof.PlantedInstances;
import io.syncplan.reductions.internal.proof.ProofStep;
import io.syncplan.reductions.internal.proof.prover.Prover;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** No proof is accepted for an instance that has a solution by construction. */
class SoundnessTest {
  private static final int SCALE = Integer.getInteger("syncplan.fuzz", 1);

  private static Optional<String> flaw(SyncPlanInstance instance, List<ProofStep> steps) {
    return ProofChecker.flaw(instance, steps, () -> {});
  }

  /** A step that fails may leave the checker in any state, so those that held are repeated. */
  @Test
  void madeUpStepsThatHoldNeverReachAContradiction() {
    var rules = new HashSet<Class<?>>();
    for (long seed = 0; seed < 150L * SCALE; seed++) {
      Random random = PlantedInstances.random(seed);
      SyncPlanInstance yes = PlantedInstances.planted(random);
      var held = new ArrayList<ProofStep>();
      var checker = new ProofChecker(yes);
      for (int attempt = 0; attempt < 600; attempt++) {
        ProofStep step = new RandomSteps(checker.graph, random).step();
        try {
          checker.apply(step);
          held.add(step);
          rules.add(step.getClass());
        } catch (Flaw expected) {
          checker = new ProofChecker(yes);
          held.forEach(checker::apply);
        }
      }
      assertThat(checker.refuted).as("seed %d", seed).isFalse();
    }
    assertThat(rules).hasSize(ProofStep.class.getPermittedSubclasses().length - 1);
  }

  @Test
  void theProofOfANeighbourFailsHoweverItIsMutated() {
    int proofs = 0;
    for (long seed = 0; seed < 600L * SCALE; seed++) {
      Random random = PlantedInstances.random(seed);
      SyncPlanInstance yes = PlantedInstances.planted(random);
      for (List<ProofStep> proof :
          Prover.steps(PlantedInstances.disturbed(yes, random), () -> {}).stream().toList()) {
        proofs++;
        assertThat(flaw(yes, proof)).as("seed %d", seed).isPresent();
        for (int i = 0; i < 30; i++) {
          assertThat(flaw(yes, mutated(proof, random))).as("seed %d", seed).isPresent();
        }
      }
    }
    assertThat(proofs).isGreaterThan(100);
  }

  @Test
  void theProofOfANeighbouringRingFailsToo() {
    int joins = 0;
    for (long seed = 0; seed < 100L * SCALE; seed++) {
      Random random = PlantedInstances.random(seed);
      SyncPlanInstance yes = PlantedInstances.looseRing(1 + random.nextInt(3), 40, random);
      List<ProofStep> proof =
          Prover.steps(PlantedInstances.disturbed(yes, random), () -> {}).orElse(List.of());
      joins += proof.stream().anyMatch(ProofStep.BondJoin.class::isInstance) ? 1 : 0;
      assertThat(flaw(yes, proof)).as("seed %d", seed).isPresent();
      assertThat(flaw(yes, mutated(proof, random))).as("seed %d", seed).isPresent();
    }
    assertThat(joins).isGreaterThan(5);
  }

  private static List<ProofStep> mutated(List<ProofStep> proof, Random random) {
    var steps = new ArrayList<>(proof);
    for (int left = 1 + random.nextInt(3); left > 0 && !steps.isEmpty(); left--) {
      int i = random.nextInt(steps.size());
      switch (random.nextInt(5)) {
        case 0 -> steps.remove(i);
        case 1 -> steps.add(random.nextInt(steps.size()), steps.get(i));
        case 2 -> Collections.swap(steps, i, random.nextInt(steps.size()));
        default -> steps.set(i, mutated(steps.get(i), random));
      }
    }
    return steps;
  }

  private static ProofStep mutated(ProofStep step, Random random) {
    if (step instanceof ProofStep.SplitOff split) {
      return new ProofStep.SplitOff(mutated(split.darts(), random), mutated(split.via(), random));
    }
    if (step instanceof ProofStep.Theta theta) {
      return new ProofStep.Theta(
          theta.paths().stream().map(path -> mutated(path, random)).toList(), theta.to());
    }
    int dart = random.nextInt(-1, 40);
    return List.of(
            new ProofStep.Join(dart),
            new ProofStep.Toroidal(dart),
            new ProofStep.SmallPipe(dart),
            new ProofStep.Transitive(dart, random.nextInt(40)),
            new ProofStep.BondJoin(dart, random.nextInt(40)))
        .get(random.nextInt(5));
  }

  private static ImmutableIntArray mutated(ImmutableIntArray darts, Random random) {
    return ImmutableIntArray.copyOf(
        darts.stream()
            .filter(dart -> random.nextInt(8) > 0)
            .map(dart -> random.nextInt(4) > 0 ? dart : dart + random.nextInt(-2, 3)));
  }
}
