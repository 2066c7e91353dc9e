package io.syncplan.reductions.internal.listing;

import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** The statistics of one or more runs of the solver, and of the reducing around them. */
public record Totals(
    Map<Phase, Duration> phases,
    Map<OperationCase, Long> operations,
    Map<String, Long> rules,
    int reducedEdges,
    long decompositions,
    long decomposedEdges,
    long baseCaseEdges,
    long work)
    implements Statistics {

  /** Nothing yet, for an instance of this size. */
  public static Totals none(int reducedEdges) {
    return new Totals(Map.of(), Map.of(), Map.of(), reducedEdges, 0, 0, 0, 0);
  }

  /** The statistics of a run, with this much more time for reducing. */
  public static Totals of(Statistics run, Duration reducing) {
    var phases = new EnumMap<Phase, Duration>(Phase.class);
    phases.putAll(run.phases());
    phases.put(Phase.REDUCTION, reducing.plus(phases.getOrDefault(Phase.REDUCTION, Duration.ZERO)));
    return new Totals(
        Collections.unmodifiableMap(phases),
        run.operations(),
        run.rules(),
        run.reducedEdges(),
        run.decompositions(),
        run.decomposedEdges(),
        run.baseCaseEdges(),
        run.work());
  }

  public Totals plus(Statistics run) {
    return new Totals(
        merged(phases, run.phases(), Duration::plus),
        merged(operations, run.operations(), Long::sum),
        merged(rules, run.rules(), Long::sum),
        reducedEdges,
        decompositions + run.decompositions(),
        decomposedEdges + run.decomposedEdges(),
        baseCaseEdges + run.baseCaseEdges(),
        work + run.work());
  }

  /** These totals, in which the rest of a longer time counts for reducing. */
  public Totals lasting(Duration time) {
    return of(this, phases.values().stream().reduce(time, Duration::minus));
  }

  private static <K, V> Map<K, V> merged(Map<K, V> these, Map<K, V> those, BinaryOperator<V> sum) {
    var all = new TreeMap<>(these);
    those.forEach((key, value) -> all.merge(key, value, sum));
    return Collections.unmodifiableMap(all);
  }
}
