package io.syncplan.cli.internal.solving;

import io.syncplan.cli.internal.io.Status;
import io.syncplan.formats.internal.json.JsonOut;
import io.syncplan.formats.internal.json.ProblemFormats;
import io.syncplan.model.Graph;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.clustered.Augmentation;

/** A result for a script: one line of JSON. */
final class ResultJson {
  private final JsonOut json;

  ResultJson(JsonOut json) {
    this.json = json;
  }

  /** Writes the members that follow the result's place. */
  void write(Result result) {
    result
        .problem()
        .ifPresent(problem -> json.key("problem").value(ProblemFormats.of(problem).name()));
    json.key("verdict").value(result.verdict());
    if (!result.text().isEmpty()) {
      json.key(result.status() == Status.NO ? "reason" : "message").value(result.text());
    }
    result.solution().ifPresent(this::writeEmbedding);
    result
        .augmentation()
        .ifPresent(extra -> json.key("augmentation").object(() -> writeAugmentation(extra)));
    result
        .problem()
        .map(ProblemFormats::sizes)
        .ifPresent(
            sizes ->
                json.key("size")
                    .object(() -> sizes.forEach((key, size) -> json.key(key).value(size))));
    result
        .statistics()
        .ifPresent(statistics -> json.key("stats").object(() -> writeStatistics(statistics)));
  }

  private <E> void writeEmbedding(Result.Solution<E> solution) {
    ProblemFormats.of(solution.problem())
        .writeEmbedding(solution.problem(), solution.embedding(), json.key("embedding"));
  }

  private void writeAugmentation(Augmentation extra) {
    Graph graph = extra.graph().graph();
    json.key("edges")
        .object(
            () -> extra.extraEdges().forEach(id -> json.key(id).strings(Result.endsOf(graph, id))));
    writeEmbedding(new Result.Solution<>(extra.graph(), extra.embedding()));
  }

  private void writeStatistics(Statistics statistics) {
    json.key("solveMillis").decimal(statistics.solveMillis());
    json.key("operations")
        .object(() -> statistics.operations().forEach((op, n) -> json.key(op.key()).value(n)));
    json.key("phaseMillis")
        .object(
            () ->
                statistics
                    .phases()
                    .forEach(
                        (phase, time) ->
                            json.key(Result.keyOf(phase)).decimal(time.toNanos() / 1e6)));
    json.key("reducedEdges").value(statistics.reducedEdges());
    json.key("decompositions").value(statistics.decompositions());
    json.key("decomposedEdges").value(statistics.decomposedEdges());
  }
}
