package io.syncplan.formats.internal.result;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CaseFormat;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemKinds;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A problem, and the outcome that the solver came to. */
public record Answer<E>(ProblemKinds kinds, Problem<E> problem, Outcome<E> outcome) {
  private static final Map<Phase, String> KEYS = new EnumMap<>(Phase.class);

  static {
    for (Phase phase : Phase.values()) {
      KEYS.put(phase, CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, phase.name()));
    }
  }

  public String problemName() {
    return kinds.nameOf(problem);
  }

  Optional<E> embedding() {
    return outcome instanceof Outcome.Yes<E> yes ? Optional.of(yes.embedding()) : Optional.empty();
  }

  public Optional<String> refutation() {
    return kinds.of(problem).reduce(problem).refutation();
  }

  public void writeEmbedding(JsonOut json) {
    embedding()
        .ifPresent(
            found -> JsonInstances.writeEmbedding(problem, found, kinds, json.key("embedding")));
  }

  /** Writes the members "size" and "stats". */
  public void writeFigures(JsonOut json) {
    Statistics statistics = outcome.statistics();
    Map<String, Integer> sizes = kinds.sizesOf(problem);
    json.key("size").object(() -> sizes.forEach((key, n) -> json.key(key).value(n)));
    json.key("stats").startObject().key("solveMillis").decimal(statistics.solveMillis());
    json.key("operations").object(() -> steps().forEach((key, n) -> json.key(key).value(n)));
    json.key("phaseMillis").startObject();
    Map<Phase, Duration> phases = statistics.phases();
    phases.forEach((phase, time) -> json.key(keyOf(phase)).decimal(time.toNanos() / 1e6));
    json.endObject().key("reducedEdges").value(statistics.reducedEdges());
    json.key("decompositions").value(statistics.decompositions());
    json.key("decomposedEdges").value(statistics.decomposedEdges());
    json.key("baseCaseEdges").value(statistics.baseCaseEdges());
    json.key("work").value(statistics.work()).endObject();
  }

  /** The main figures, for a person. */
  public List<String> figures() {
    String sizes = counted(kinds.sizesOf(problem));
    String operations = counted(steps());
    long tenths = Math.round(10 * outcome.statistics().solveMillis());
    return List.of(
        "problem:    " + problemName() + (sizes.isEmpty() ? "" : ", " + sizes),
        "operations: " + (operations.isEmpty() ? "none" : operations),
        "time:       " + BigDecimal.valueOf(tenths, 1) + " ms");
  }

  /** How often each case of the paper and each rule from outside was applied, by its key. */
  private Map<String, Long> steps() {
    var steps = new LinkedHashMap<String, Long>();
    outcome.statistics().operations().forEach((operation, n) -> steps.put(operation.key(), n));
    steps.putAll(outcome.statistics().rules());
    return steps;
  }

  private static String counted(Map<String, ? extends Number> counts) {
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue().longValue() > 0)
        .map(entry -> entry.getKey() + " " + entry.getValue())
        .collect(Collectors.joining(", "));
  }

  public static String keyOf(Phase phase) {
    return requireNonNull(KEYS.get(phase));
  }
}
