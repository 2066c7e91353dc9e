package io.syncplan.sat.internal;

import io.syncplan.sat.Formula;
import io.syncplan.sat.SatResult;
import io.syncplan.sat.TwoSatSolver;

/**
 * A formula is unsatisfiable exactly if a literal shares a strong component with its negation.
 * Otherwise it is safe to choose, of each pair, the literal that comes later in topological order.
 */
public final class ComponentSolver implements TwoSatSolver {
  @Override
  public SatResult solve(Formula formula) {
    var graph = new ImplicationGraph(formula);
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
