package io.syncplan.cli.internal.solving;

import com.google.common.base.CaseFormat;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.formats.internal.json.JsonOut;
import io.syncplan.formats.internal.json.ProblemFormats;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.ops.OperationCase;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.Augmentation;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What became of one instance, in a form that can be printed for a script or for a person. */
public final class Result {
  private final String verdict;
  private final int status;
  private final String text;
  private @Nullable Problem<?> problem;
  private @Nullable Statistics statistics;
  private Consumer<JsonOut> embedding = json -> {};
  private @Nullable Augmentation augmentation;

  private Result(String verdict, int status, String text) {
    this.verdict = verdict;
    this.status = status;
    this.text = text;
  }

  public static Result timeout() {
    return new Result("timeout", Status.EXHAUSTED, "");
  }

  public static Result of(Failure failure) {
    return new Result("error", failure.status(), failure.getMessage());
  }

  /** With {@code augment}, a clustered yes gets the edges that connect its clusters. */
  public static <E> Result of(Problem<E> problem, Outcome<E> outcome, boolean augment) {
    Result result = timeout();
    if (outcome instanceof Outcome.No<E> no) {
      result = new Result("no", Status.NO, no.reason());
    } else if (outcome instanceof Outcome.Yes<E> yes) {
      result = new Result("yes", Status.YES, "");
      result.embedding = embeddingWriter(problem, yes.embedding());
      if (augment
          && problem instanceof ClusteredGraph graph
          && yes.embedding() instanceof ClusteredEmbedding found) {
        result.augmentation = Augmentation.of(graph, found);
      }
    }
    result.problem = problem;
    result.statistics = outcome.statistics();
    return result;
  }

  private static <E> Consumer<JsonOut> embeddingWriter(Problem<E> problem, E embedding) {
    return json ->
        ProblemFormats.of(problem).writeEmbedding(problem, embedding, json.key("embedding"));
  }

  public String verdict() {
    return verdict;
  }

  public int status() {
    return status;
  }

  /** The reason of a no, or the message of an error; else empty. */
  public String text() {
    return text;
  }

  public Optional<Statistics> statistics() {
    return Optional.ofNullable(statistics);
  }

  /** Writes the members that follow "file". */
  public void writeJson(JsonOut json) {
    if (problem != null) {
      json.key("problem").value(ProblemFormats.of(problem).name());
    }
    json.key("verdict").value(verdict);
    if (!text.isEmpty()) {
      json.key(status == Status.NO ? "reason" : "message").value(text);
    }
    embedding.accept(json);
    Augmentation extra = augmentation;
    if (extra != null) {
      json.key("augmentation").object(() -> writeAugmentation(extra, json));
    }
    if (problem != null && statistics != null) {
      Map<String, Integer> sizes = ProblemFormats.sizes(problem);
      Statistics known = statistics;
      json.key("size").object(() -> sizes.forEach((key, size) -> json.key(key).value(size)));
      json.key("stats").object(() -> writeStatistics(known, json));
    }
  }

  private static void writeAugmentation(Augmentation extra, JsonOut json) {
    Graph graph = extra.graph().graph();
    json.key("edges")
        .object(
            () ->
                extra
                    .extraEdges()
                    .forEach(id -> json.key(id).ids(ends(graph, id), graph::vertexId)));
    embeddingWriter(extra.graph(), extra.embedding()).accept(json);
  }

  private static int[] ends(Graph graph, String edgeId) {
    return new int[] {graph.source(graph.edge(edgeId)), graph.target(graph.edge(edgeId))};
  }

  private static void writeStatistics(Statistics statistics, JsonOut json) {
    json.key("solveMillis").decimal(statistics.solveMillis());
    json.key("operations")
        .object(() -> statistics.operations().forEach((op, n) -> json.key(op.key()).value(n)));
    json.key("phaseMillis")
        .object(
            () ->
                statistics
                    .phases()
                    .forEach(
                        (phase, time) -> json.key(keyOf(phase)).decimal(time.toNanos() / 1e6)));
    json.key("reducedEdges").value(statistics.reducedEdges());
    json.key("decompositions").value(statistics.decompositions());
    json.key("decomposedEdges").value(statistics.decomposedEdges());
  }

  public static String keyOf(Phase phase) {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, phase.name());
  }

  /** The lines under the verdict, for a person. */
  public List<String> details(Labels labels) {
    var lines = new ArrayList<String>();
    if (status == Status.NO) {
      lines.add("reason:     " + text);
    }
    if (problem != null && statistics != null) {
      String sizes = counted(ProblemFormats.sizes(problem), name -> name);
      String operations = counted(statistics.operations(), OperationCase::key);
      lines.add(
          "problem:    "
              + ProblemFormats.of(problem).name()
              + (sizes.isEmpty() ? "" : ", " + sizes));
      lines.add("operations: " + (operations.isEmpty() ? "none" : operations));
      lines.add("time:       %.1f ms".formatted(statistics.solveMillis()));
    }
    if (augmentation != null) {
      Graph graph = augmentation.graph().graph();
      for (String edge : augmentation.extraEdges()) {
        lines.add(
            Arrays.stream(ends(graph, edge))
                .mapToObj(end -> labels.quoted("vertex", graph.vertexId(end)))
                .collect(Collectors.joining(" - ", "extra edge: ", "")));
      }
    }
    return lines;
  }

  private static <K> String counted(Map<K, ? extends Number> counts, Function<K, String> name) {
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue().longValue() > 0)
        .map(entry -> name.apply(entry.getKey()) + " " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
