package io.syncplan.cli.internal.solving;

import io.syncplan.cli.internal.io.Status;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.model.Graph;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.clustered.Augmentation;

/** A result for a script: one line of JSON. */
final class ResultJson {
  private final JsonOut json;
  private final ProblemKinds kinds;

  ResultJson(JsonOut json, ProblemKinds kinds) {
    this.json = json;
    this.kinds = kinds;
  }

  /** Writes the members that follow the result's place. */
  void write(Result result) {
    result.problem().ifPresent(problem -> json.key("problem").value(kinds.nameOf(problem)));
    json.key("verdict").value(result.verdict());
    if (!result.text().isEmpty()) {
      json.key(result.status() == Status.NO ? "reason" : "message").value(result.text());
    }
    result.solution().ifPresent(this::writeEmbedding);
    result.faces().ifPresent(faces -> faces.write(json.key("faces")));
    result.proof().ifPresent(proof -> proof.write(json.key("proof")));
    result
        .augmentation()
        .ifPresent(extra -> json.key("augmentation").object(() -> writeAugmentation(extra)));
    result
        .problem()
        .map(problem -> JsonInstances.sizes(problem, kinds))
        .ifPresent(
            sizes ->
                json.key("size")
                    .object(() -> sizes.forEach((key, size) -> json.key(key).value(size))));
    result
        .statistics()
        .ifPresent(statistics -> json.key("stats").object(() -> writeStatistics(statistics)));
  }

  private <E> void writeEmbedding(Result.Solution<E> solution) {
    JsonInstances.writeEmbedding(
        solution.problem(), solution.embedding(), kinds, json.key("embedding"));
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
        .object(() -> Result.steps(statistics).forEach((key, n) -> json.key(key).value(n)));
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
    json.key("baseCaseEdges").value(statistics.baseCaseEdges());
    json.key("work").value(statistics.work());
  }
}
