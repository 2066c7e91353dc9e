package io.syncplan.cli.internal.study.store;

import com.google.common.base.Joiner;
import com.google.common.primitives.Doubles;
import io.syncplan.cli.internal.study.Study;
import io.syncplan.cli.internal.study.exhibit.Escapes;
import io.syncplan.formats.Result;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import io.syncplan.plugins.Plugins;
import io.syncplan.reductions.JsonIn;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/**
 * The result of one run.
 *
 * @param cells the values under {@link #COLUMNS}; one that is absent is empty
 * @param potential the potential at evenly spaced steps from the first to the last
 */
public record Row(int run, Map<String, String> cells, List<Long> potential) {
  /** The columns that are not numbers. */
  private static final List<String> TEXT_COLUMNS =
      List.of("file", "problem", "scheduler", "variant", "verdict", "message", "sha256", "rules");

  static final List<String> COLUMNS =
      Stream.of(
              Stream.of("file", "problem", "scheduler", "variant", "seed", "repetition", "verdict"),
              Stream.of("solveMillis", "vertices", "edges", "reducedEdges"),
              Stream.of("decompositions", "decomposedEdges"),
              Arrays.stream(OperationCase.values()).map(OperationCase::key),
              Arrays.stream(Phase.values()).map(Row::columnOf),
              Stream.of("message", "sha256", "baseCaseEdges", "work", "rules", "position", "line"))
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

  public static Row of(Study.Run run, Result result, Map<String, ?> more, List<Long> potential) {
    var cells = new TreeMap<String, String>();
    more.forEach((column, value) -> cells.put(column, value.toString()));
    cells.put("file", run.instance().name());
    cells.put("scheduler", Plugins.labelOf(run.scheduler()));
    if (run.instance().line() > 0) {
      cells.put("line", Integer.toString(run.instance().line()));
    }
    cells.put("variant", run.variant());
    cells.put("seed", Long.toString(run.seed()));
    cells.put("repetition", Integer.toString(run.repetition()));
    cells.put("verdict", result.verdict().toString());
    cells.put("message", result.text());
    cells.put("work", "");
    result.statistics().ifPresent(statistics -> add(statistics, cells));
    return new Row(run.number(), cells, potential);
  }

  private static void add(Statistics statistics, Map<String, String> cells) {
    cells.put("solveMillis", String.format(Locale.ROOT, "%.4f", statistics.solveMillis()));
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
            (phase, time) ->
                cells.put(
                    columnOf(phase), String.format(Locale.ROOT, "%.4f", time.toNanos() / 1e6)));
  }

  public static Row parse(JsonValue json) {
    var cells = new TreeMap<String, String>();
    json.get("cells").members().forEach((column, value) -> cells.put(column, value.string()));
    return new Row(
        json.get("run").integer(),
        cells,
        json.list("potential").stream().map(JsonIn::wholeNumber).toList());
  }

  public String toJson() {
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

  public double number(String column) {
    return Objects.requireNonNullElse(Doubles.tryParse(get(column)), 0.0);
  }

  /** Whether the run ended with a yes or a no. */
  public boolean isDecided() {
    return get("verdict").equals("yes") || get("verdict").equals("no");
  }

  /** The file, with the line if it holds many instances. */
  public String instance() {
    return get("file") + (get("line").isEmpty() ? "" : ":" + get("line"));
  }

  /** This row with its place in the order of execution, from 1. */
  public Row at(int position) {
    var placed = new TreeMap<>(cells);
    placed.put("position", Integer.toString(position));
    return new Row(run, placed, potential);
  }

  String toCsv(List<String> columns) {
    Stream<String> values =
        columns.stream()
            .map(
                column ->
                    TEXT_COLUMNS.contains(column) ? Escapes.spreadsheet(get(column)) : get(column));
    return CSVFormat.RFC4180.format(values.toArray()) + "\n";
  }
}
