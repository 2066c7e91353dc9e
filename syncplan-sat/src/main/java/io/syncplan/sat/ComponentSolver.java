package io.syncplan.sat;

import io.syncplan.sat.internal.ImplicationGraph;
import io.syncplan.sat.internal.StrongComponents;

/**
 * A formula is unsatisfiable exactly if a literal shares a strong component with its negation.
 * Otherwise it is safe to choose, of each pair, the literal that comes later in topological order.
 */
final class ComponentSolver {
  private ComponentSolver() {}

  static SatResult solve(Formula formula) {
    ImplicationGraph graph = formula.implications();
    int[] component = StrongComponents.of(graph);
    var values = new boolean[formula.variableCount()];
    for (int variable = 0; variable < values.length; variable++) {
      int positive = Formula.literal(variable, true);
      int negative = Formula.not(positive);
      if (component[positive] == component[negative]) {
        var cycle = graph.pathBefore(positive, negative);
        cycle.addAll(graph.pathBefore(negative, positive));
        return new SatResult.Unsatisfiable(cycle.toArray());
      }
      values[variable] = component[positive] < component[negative];
    }
    return new SatResult.Satisfiable(values);
  }
}
