package io.syncplan.reductions.internal.proof.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.primitives.ImmutableIntArray;
import io.syncplan.reductions.internal.proof.Specimens;
import io.syncplan.reductions.internal.proof.Step;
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
        arguments(new Step.Split(darts(0, 4), darts(7)), "the witness is not connected"),
        arguments(new Step.Split(darts(0, 4), darts(1, 4)), "passes through the vertex"),
        arguments(new Step.Split(darts(0, 4), darts(3)), "misses one of the darts"),
        arguments(new Step.Split(darts(0, 4), darts(3, 6)), "the other darts are not connected"),
        arguments(new Step.Theta(List.of(darts(0), darts(4), darts(11)), 2), "begins elsewhere"),
        arguments(new Step.Theta(List.of(darts(0), darts(4), darts(4)), 2), "does not arrive"),
        arguments(new Step.Join(0), "no cut-vertex"),
        arguments(new Step.Transitive(0, 2), "matched with each other"),
        arguments(new Step.JoinAtBond(0, 2), "matched with each other"),
        arguments(new Step.Toroidal(0), "the same length"),
        arguments(new Step.Toroidal(1), "has no pipe"),
        arguments(new Step.SmallPipe(0), "degree three"),
        arguments(new Step.SmallPipe(16), "no dart 16"),
        arguments(new Step.SmallPipe(-1), "no dart -1"));
  }

  @ParameterizedTest
  @MethodSource("flawedSteps")
  void aFlawIsNamed(Step step, String reason) {
    assertThat(ProofChecker.flaw(Specimens.ring(1, 4, 0), List.of(step), () -> {}).orElseThrow())
        .startsWith("step 0 of the proof: ")
        .contains(reason);
  }
}
