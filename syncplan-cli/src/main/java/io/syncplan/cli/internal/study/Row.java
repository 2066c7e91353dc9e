package io.syncplan.cli.internal.study;

import com.google.common.base.Joiner;
import com.google.common.primitives.Doubles;
import io.syncplan.cli.internal.solving.Result;
import io.syncplan.cli.internal.solving.Variants;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.JsonIn;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The result of one run.
 *
 * @param cells the values under {@link #COLUMNS}; one that is absent is empty
 * @param potential the potential at evenly spaced steps from the first to the last
 */
public record Row(int run, Map<String, String> cells, List<Long> potential) {
  /** The columns that are not numbers. */
  static final List<String> TEXT_COLUMNS =
      List.of("file", "problem", "scheduler", "variant", "verdict", "message", "sha256", "rules");

  static final List<String> COLUMNS =
      Stream.of(
              Stream.of("file", "problem", "scheduler", "variant", "seed", "repetition", "verdict"),
              Stream.of("solveMillis", "vertices", "edges", "reducedEdges"),
              Stream.of("decompositions", "decomposedEdges"),
              Arrays.stream(OperationCase.values()).map(OperationCase::key),
              Arrays.stream(Phase.values()).map(Row::columnOf),
              Stream.of("message", "sha256", "baseCaseEdges", "work", "rules"))
          .flatMap(names -> names)
          .toList();

  /** Rows that the first release wrote give the table that it wrote, which ends at the hash. */
  static List<String> columnsOf(Collection<Row> rows) {
    boolean old = !rows.isEmpty() && rows.stream().noneMatch(row -> row.cells.containsKey("work"));
    return old ? COLUMNS.subList(0, COLUMNS.indexOf("sha256") + 1) : COLUMNS;
  }

  static String columnOf(Phase phase) {
    return Result.keyOf(phase) + "Millis";
  }

  static Row of(Study.Run run, Result result, Map<String, ?> more, List<Long> potential) {
    var cells = new TreeMap<String, String>();
    more.forEach((column, value) -> cells.put(column, value.toString()));
    cells.put("file", run.instance().name());
    cells.put("scheduler", run.scheduler());
    cells.put("variant", run.variant());
    cells.put("seed", Long.toString(run.seed()));
    cells.put("repetition", Integer.toString(run.repetition()));
    cells.put("verdict", result.verdict());
    cells.put("message", result.text());
    cells.put("work", "");
    result.statistics().ifPresent(statistics -> add(statistics, cells));
    return new Row(run.number(), cells, potential);
  }

  private static void add(Statistics statistics, Map<String, String> cells) {
    cells.put("solveMillis", "%.4f".formatted(statistics.solveMillis()));
    cells.put("reducedEdges", Integer.toString(statistics.reducedEdges()));
    cells.put("decompositions", Long.toString(statistics.decompositions()));
    cells.put("decomposedEdges", Long.toString(statistics.decomposedEdges()));
    cells.put("baseCaseEdges", Long.toString(statistics.baseCaseEdges()));
    cells.put("work", Long.toString(statistics.work()));
    cells.put("rules", Joiner.on(' ').withKeyValueSeparator('=').join(statistics.rules()));
    statistics.operations().forEach((operation, n) -> cells.put(operation.key(), n.toString()));
    statistics
        .phases()
        .forEach(
            (phase, time) -> cells.put(columnOf(phase), "%.4f".formatted(time.toNanos() / 1e6)));
  }

  static Row parse(JsonValue json) {
    var cells = new TreeMap<String, String>();
    json.get("cells").members().forEach((column, value) -> cells.put(column, value.string()));
    return new Row(
        json.get("run").integer(),
        cells,
        json.list("potential").stream().map(JsonIn::wholeNumber).toList());
  }

  String toJson() {
    return JsonWriter.line(
        json -> {
          json.key("run").value(run);
          json.key("cells").object(() -> cells.forEach((key, value) -> json.key(key).value(value)));
          json.key("potential").array(potential, value -> json.value(value));
        });
  }

  public String get(String column) {
    return cells.getOrDefault(column, "");
  }

  double number(String column) {
    return Objects.requireNonNullElse(Doubles.tryParse(get(column)), 0.0);
  }

  /** Whether the run ended with a yes or a no. */
  boolean isDecided() {
    return get("verdict").equals("yes") || get("verdict").equals("no");
  }

  /** The scheduler, with the variant unless that is the default. */
  String configuration() {
    return get("scheduler")
        + (get("variant").equals(Variants.DEFAULT) ? "" : " / " + get("variant"));
  }
}
