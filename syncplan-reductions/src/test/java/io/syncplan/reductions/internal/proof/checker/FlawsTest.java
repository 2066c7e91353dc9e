package io.syncplan.reductions.internal.proof.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.primitives.ImmutableIntArray;
import io.syncplan.reductions.internal.proof.PlantedInstances;
import io.syncplan.reductions.internal.proof.ProofStep;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** On a bond with matched poles, whose branch b has dart 4b at one and 4b + 2 at the other. */
class FlawsTest {
  private static ImmutableIntArray darts(int... darts) {
    return ImmutableIntArray.copyOf(darts);
  }

  static List<Arguments> flawedSteps() {
    return List.of(
        arguments(new ProofStep.SplitOff(darts(0, 4), darts(7)), "the witness is not connected"),
        arguments(new ProofStep.SplitOff(darts(0, 4), darts(1, 4)), "passes through the vertex"),
        arguments(new ProofStep.SplitOff(darts(0, 4), darts(3)), "misses one of the darts"),
        arguments(
            new ProofStep.SplitOff(darts(0, 4), darts(3, 6)), "the other darts are not connected"),
        arguments(
            new ProofStep.Theta(List.of(darts(0), darts(4), darts(11)), 2), "begins elsewhere"),
        arguments(new ProofStep.Theta(List.of(darts(0), darts(4), darts(4)), 2), "does not arrive"),
        arguments(new ProofStep.Join(0), "no cut-vertex"),
        arguments(new ProofStep.Transitive(0, 2), "matched with each other"),
        arguments(new ProofStep.BondJoin(0, 2), "matched with each other"),
        arguments(new ProofStep.Toroidal(0), "the same length"),
        arguments(new ProofStep.Toroidal(1), "has no pipe"),
        arguments(new ProofStep.SmallPipe(0), "degree three"),
        arguments(new ProofStep.SmallPipe(16), "no dart 16"),
        arguments(new ProofStep.SmallPipe(-1), "no dart -1"));
  }

  @ParameterizedTest
  @MethodSource("flawedSteps")
  void aFlawIsNamed(ProofStep step, String reason) {
    assertThat(
            ProofChecker.flaw(PlantedInstances.ring(1, 4, 0), List.of(step), () -> {})
                .orElseThrow())
        .startsWith("step 0 of the proof: ")
        .contains(reason);
  }
}
