package io.syncplan.sat;

import static io.syncplan.sat.Formula.literal;
import static io.syncplan.sat.Formula.not;
import static io.syncplan.sat.Formula.variableOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.syncplan.sat.SatResult.Satisfiable;
import io.syncplan.sat.SatResult.Unsatisfiable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TwoSatSolverTest {
  private static final int MILLION = 1_000_000;

  private final TwoSatSolver solver = TwoSatSolver.stronglyConnected();

  @Property(tries = 3000)
  void agreesWithTryingAllAssignments(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    int variables = 1 + random.nextInt(8);
    var builder = Formula.builder(variables);
    for (int left = random.nextInt(3 * variables); left > 0; left--) {
      builder.clause(random.nextInt(2 * variables), random.nextInt(2 * variables));
    }
    Formula formula = builder.build();

    boolean satisfiable =
        IntStream.range(0, 1 << variables)
            .anyMatch(bits -> satisfies(formula, variable -> (bits >> variable & 1) == 1));

    SatResult result = solver.solve(formula);
    if (satisfiable) {
      assertThat(satisfies(formula, ((Satisfiable) result)::value)).isTrue();
    } else {
      assertRefutes(formula, ((Unsatisfiable) result).cycle());
    }
  }

  @Property(tries = 20)
  void satisfiesAFormulaWithAPlantedAssignment(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    int[] planted = IntStream.range(0, 5000).map(v -> literal(v, random.nextBoolean())).toArray();
    var builder = Formula.builder(planted.length);
    for (int left = random.nextInt(30_000); left > 0; left--) {
      builder.clause(planted[random.nextInt(planted.length)], random.nextInt(2 * planted.length));
    }
    Formula formula = builder.build();

    assertThat(satisfies(formula, ((Satisfiable) solver.solve(formula))::value)).isTrue();
  }

  @Test
  void theEmptyFormulaIsSatisfiable() {
    assertThat(solver.solve(Formula.builder(0).build())).isEqualTo(new Satisfiable());
  }

  @Test
  void aVariableCannotEqualItsNegation() {
    int x = literal(0, true);

    assertThat(solver.solve(Formula.builder(1).equivalent(x, not(x)).build()))
        .isEqualTo(new Unsatisfiable(x, not(x)));
  }

  @Test
  void followsAMillionImplications() {
    var builder = Formula.builder(MILLION).clause(literal(0, true), literal(0, true));
    for (int variable = 1; variable < MILLION; variable++) {
      builder.implies(literal(variable - 1, true), literal(variable, true));
    }
    assertThat(((Satisfiable) solver.solve(builder.build())).value(MILLION - 1)).isTrue();

    builder.implies(literal(MILLION - 1, true), literal(0, false));
    assertThat(((Unsatisfiable) solver.solve(builder.build())).cycle().length)
        .isEqualTo(MILLION + 1);
  }

  private static boolean satisfies(Formula formula, IntPredicate value) {
    IntPredicate holds = x -> x == literal(variableOf(x), value.test(variableOf(x)));
    return IntStream.range(0, formula.clauseCount())
        .allMatch(c -> holds.test(formula.first(c)) || holds.test(formula.second(c)));
  }

  private static void assertRefutes(Formula formula, int[] cycle) {
    var implications = new HashSet<List<Integer>>();
    for (int clause = 0; clause < formula.clauseCount(); clause++) {
      implications.add(List.of(not(formula.first(clause)), formula.second(clause)));
      implications.add(List.of(not(formula.second(clause)), formula.first(clause)));
    }
    for (int i = 0; i < cycle.length; i++) {
      assertThat(implications).contains(List.of(cycle[i], cycle[(i + 1) % cycle.length]));
    }
    var literals = Arrays.stream(cycle).boxed().collect(Collectors.toSet());
    assertThat(literals).anyMatch(x -> literals.contains(not(x)));
  }
}
