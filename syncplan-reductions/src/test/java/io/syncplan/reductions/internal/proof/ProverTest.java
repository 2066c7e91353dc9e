package io.syncplan.reductions.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.model.Graph;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.GeneratorSettings;
import io.syncplan.reductions.SyncPlan;
import io.syncplan.reductions.internal.proof.checker.ProofChecker;
import io.syncplan.reductions.internal.proof.prover.Prover;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProverTest {
  private static final SyncPlan LIBRARY = SyncPlan.create();
  private static final int SCALE = Integer.getInteger("syncplan.fuzz", 1);

  private final Set<Class<?>> rules = new HashSet<>();

  private void assertProvedExactlyIfNo(SyncPlanInstance instance, long seed) {
    Optional<List<ProofStep>> proof = Prover.steps(instance, () -> {});
    assertThat(proof.isPresent())
        .as("seed %d", seed)
        .isEqualTo(LIBRARY.solve(instance) instanceof Outcome.No);
    assertThat(proof.flatMap(steps -> ProofChecker.flaw(instance, steps, () -> {})))
        .as("seed %d", seed)
        .isEmpty();
    proof.orElse(List.of()).forEach(step -> rules.add(step.getClass()));
  }

  @Test
  void everySmallNoHasAProofAndEveryRuleForNarrowPipesIsUsed() {
    for (long seed = 0; seed < 1000L * SCALE; seed++) {
      Random random = PlantedInstances.random(seed);
      assertProvedExactlyIfNo(
          PlantedInstances.disturbed(PlantedInstances.planted(random), random), seed);
    }
    assertThat(rules)
        .hasSize(ProofStep.class.getPermittedSubclasses().length - 1)
        .doesNotContain(ProofStep.BondJoin.class);
  }

  @ParameterizedTest
  @MethodSource("io.syncplan.reductions.Instances#names")
  void everyNoOfAProblemHasAProof(String name) {
    for (long seed = 0; seed < 40L * SCALE; seed++) {
      GeneratorSettings settings = GeneratorSettings.of(30, seed).withPerturb(true);
      assertProvedExactlyIfNo(LIBRARY.reduce(LIBRARY.generate(name, settings)), seed);
    }
    assertThat(rules).isNotEmpty();
  }

  @Test
  void splitsAreFollowedRoundARingOfWideBonds() {
    for (long seed = 0; seed < 100L * SCALE; seed++) {
      Random random = PlantedInstances.random(seed);
      SyncPlanInstance ring =
          PlantedInstances.ring(1 + random.nextInt(4), 20 + random.nextInt(20), random.nextInt(3));
      assertProvedExactlyIfNo(PlantedInstances.disturbed(ring, random), seed);
    }
    assertThat(rules).contains(ProofStep.SplitOff.class, ProofStep.Toroidal.class);
  }

  @Test
  void joinsAreFollowedRoundARingOfBondsAtCutVertices() {
    for (long seed = 0; seed < 200L * SCALE; seed++) {
      Random random = PlantedInstances.random(seed);
      SyncPlanInstance ring =
          PlantedInstances.looseRing(1 + random.nextInt(4), 25 + random.nextInt(50), random);
      assertProvedExactlyIfNo(PlantedInstances.disturbed(ring, random), seed);
    }
    assertThat(rules)
        .contains(ProofStep.BondJoin.class, ProofStep.Toroidal.class, ProofStep.Theta.class);
  }

  @Test
  void aRingThatLosesOneEdgeInEachJoinIsNotCopiedEachTime() {
    int degree = 500;
    SyncPlanInstance ring = PlantedInstances.shrinkingRing(degree);

    List<ProofStep> proof = Prover.steps(ring, () -> {}).orElseThrow();

    assertThat(ProofChecker.flaw(ring, proof, () -> {})).isEmpty();
    assertThat(proof).hasSizeGreaterThan(degree / 2);
    assertThat(proof).filteredOn(ProofStep.Join.class::isInstance).hasSizeLessThan(5);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void aKuratowskiGraphMayHaveLongPaths(int branchVertices) {
    var ends = new IntArrayList();
    int count = branchVertices;
    for (int u = 0; u < branchVertices; u++) {
      for (int v = u + 1; v < branchVertices; v += branchVertices - 4) {
        ends.add(u);
        for (int i = 0; i < 2000; i++) {
          ends.addAll(count, count++);
        }
        ends.add(v);
      }
    }
    Graph graph = Graph.of(count, ends.toArray());

    assertThat(LIBRARY.prove(SyncPlanInstance.of(graph, List.of(), List.of())))
        .hasValueSatisfying(
            proof -> assertThat(proof.length()).isEqualTo(branchVertices == 5 ? 6 : 3));
  }
}
