package io.syncplan.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.formats.FormatException;
import io.syncplan.model.Problem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.SyncPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockito.AdditionalAnswers;
import org.mockito.Mockito;

class GeneratorTest {
  private static final ProblemKinds KINDS = ProblemKinds.BUILT_IN;

  @Test
  void aCountCanGrowWithTheInstance() {
    Problem<?> problem = Generator.parse("synchronized:pipes=0.05n:vertices=200", KINDS).generate();

    assertThat(((SyncPlanInstance) problem).pipes()).hasSize(10);
  }

  @ParameterizedTest
  @CsvSource({
    "sefe, vertices",
    "sefe:vertices=x, not a number",
    "sefe:vertices=9:nest, 'nest'",
    "sefe:vertices=9:nested=3, nested=3",
    "sefe:vertices=9:count=1:pipes=2, twice",
    "sefe:vertices=9:density=13, density",
    "sefe:vertices=9:seed=2..1, empty",
    "satellites:vertices=3, at least 4",
    "satellites:vertices=9:perturb, no perturb",
    "safe:vertices=9, satellites"
  })
  void aBadPatternIsRefusedWithItsCause(String pattern, String cause) {
    assertThatThrownBy(() -> Generator.expand(pattern, KINDS))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aProblemWithoutAGeneratorIsBadInput() {
    ProblemKind<?, ?> kind =
        Mockito.mock(
            ProblemKind.class, AdditionalAnswers.delegatesTo(KINDS.named("sefe").orElseThrow()));
    Mockito.doThrow(new UnsupportedOperationException()).when(kind).generate(Mockito.any());
    ProblemKinds kinds = SyncPlan.builder().problem(kind).build().kinds();

    assertThatThrownBy(() -> Generator.expand("level,sefe:vertices=9", kinds))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining("'sefe' has no generator");
    assertThatThrownBy(() -> Generator.parse("sefe:vertices=9", kinds).generate())
        .isInstanceOf(FormatException.class);
  }
}
