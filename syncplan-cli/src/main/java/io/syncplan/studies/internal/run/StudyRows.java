package io.syncplan.studies.internal.run;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.syncplan.formats.Result;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import io.syncplan.plugins.Plugins;
import io.syncplan.reductions.JsonIn;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.exhibit.DataTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes rows, and turns them into the JSON of a journal and back. */
final class StudyRows {
  /** The first release wrote them up to "sha256". The last is for a study that varies the rules. */
  static final List<String> COLUMNS =
      Stream.of(
              Stream.of("file", "problem", "scheduler", "variant", "seed", "repetition", "verdict"),
              Stream.of("solveMillis", "vertices", "edges", "reducedEdges"),
              Stream.of("decompositions", "decomposedEdges"),
              Stream.of(OperationCase.values()).map(OperationCase::key),
              Stream.of(Phase.values()).map(phase -> Result.keyOf(phase) + "Millis"),
              Stream.of("message", "sha256", "baseCaseEdges", "work", "rules", "position", "line"),
              Stream.of("ruleSet"))
          .flatMap(names -> names)
          .toList();

  private StudyRows() {}

  static StudyRow of(Plan.Task task, Result result, Map<String, ?> facts, List<Long> potential) {
    var cells = new HashMap<String, Object>(facts);
    cells.put("file", task.instance().name());
    cells.put("line", task.instance().line() > 0 ? task.instance().line() : "");
    cells.put("scheduler", Plugins.labelOf(task.scheduler()));
    cells.put("variant", task.variant());
    cells.put("ruleSet", task.rules());
    cells.put("seed", task.seed());
    cells.put("repetition", task.repetition());
    cells.put("verdict", result.verdict());
    cells.put("message", result.text());
    cells.put("work", "");
    result.statistics().ifPresent(statistics -> add(statistics, cells));
    return new StudyRow(task.number(), Maps.transformValues(cells, String::valueOf), potential);
  }

  private static void add(Statistics statistics, Map<String, Object> cells) {
    cells.put("solveMillis", DataTable.fixed(statistics.solveMillis(), 4));
    cells.put("reducedEdges", statistics.reducedEdges());
    cells.put("decompositions", statistics.decompositions());
    cells.put("decomposedEdges", statistics.decomposedEdges());
    cells.put("baseCaseEdges", statistics.baseCaseEdges());
    cells.put("work", statistics.work());
    cells.put("rules", Joiner.on(' ').withKeyValueSeparator('=').join(statistics.rules()));
    statistics.operations().forEach((operation, count) -> cells.put(operation.key(), count));
    for (var phase : statistics.phases().entrySet()) {
      String millis = DataTable.fixed(phase.getValue().toNanos() / 1e6, 4);
      cells.put(Result.keyOf(phase.getKey()) + "Millis", millis);
    }
  }

  /** A row with its place in the order of execution, from 1. */
  static StudyRow placed(StudyRow row, int position) {
    var cells = new HashMap<>(row.cells());
    cells.put("position", Integer.toString(position));
    return new StudyRow(row.run(), cells, row.potential());
  }

  static StudyRow parse(JsonValue json) {
    return new StudyRow(
        json.get("run").integer(),
        Maps.transformValues(json.get("cells").members(), JsonIn::string),
        Lists.transform(json.list("potential"), JsonIn::wholeNumber));
  }

  static String json(StudyRow row) {
    return JsonWriter.line(
        json -> {
          json.key("run").value(row.run());
          json.key("cells")
              .object(() -> row.cells().forEach((key, text) -> json.key(key).value(text)));
          json.key("potential").array(row.potential(), value -> json.value(value));
        });
  }
}
