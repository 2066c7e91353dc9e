package io.syncplan.sat;

import static io.syncplan.sat.Formula.literal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class FormulaTest {
  @Test
  void anEquivalenceIsTwoClauses() {
    Formula formula = Formula.builder(2).equivalent(literal(0, true), literal(1, false)).build();

    assertThat(formula).hasToString("{(!x0 | !x1) & (x1 | x0)}");
  }

  @Test
  void aBuiltFormulaIgnoresLaterClauses() {
    var builder = Formula.builder(1);
    Formula empty = builder.build();
    builder.clause(0, 0);

    assertThat(empty).isEqualTo(Formula.builder(1).build()).isNotEqualTo(builder.build());
  }

  @Test
  void refusesUnknownVariablesWithoutKeepingHalfAClause() {
    var builder = Formula.builder(2);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.clause(literal(0, true), literal(2, true)))
        .withMessageContaining("variable 2");
    assertThatIllegalArgumentException().isThrownBy(() -> literal(-1, true));
    assertThatIllegalArgumentException().isThrownBy(() -> Formula.builder(-1));
    assertThat(builder.build()).isEqualTo(Formula.builder(2).build());
  }
}
