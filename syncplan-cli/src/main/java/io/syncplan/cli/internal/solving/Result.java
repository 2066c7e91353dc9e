package io.syncplan.cli.internal.solving;

import com.google.common.base.CaseFormat;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.Proof;
import io.syncplan.reductions.clustered.Augmentation;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What became of one instance. */
public final class Result {
  record Solution<E>(Problem<E> problem, E embedding) {}

  private final String verdict;
  private final int status;
  private final String text;
  private ProblemKinds kinds = ProblemKinds.BUILT_IN;
  private @Nullable Problem<?> problem;
  private @Nullable Statistics statistics;
  private @Nullable Solution<?> solution;
  private @Nullable Augmentation augmentation;
  private @Nullable FaceLists faces;
  private @Nullable Proof proof;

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
  public static <E> Result of(
      ProblemKinds kinds, Problem<E> problem, Outcome<E> outcome, boolean augment) {
    Result result = timeout();
    if (outcome instanceof Outcome.No<E> no) {
      result = new Result("no", Status.NO, no.reason());
    } else if (outcome instanceof Outcome.Yes<E> yes) {
      result = new Result("yes", Status.YES, "");
      result.solution = new Solution<>(problem, yes.embedding());
      if (augment
          && problem instanceof ClusteredGraph graph
          && yes.embedding() instanceof ClusteredEmbedding found) {
        result.augmentation = Augmentation.of(graph, found);
      }
    }
    result.problem = problem;
    result.kinds = kinds;
    result.statistics = outcome.statistics();
    return result;
  }

  Result with(FaceLists found) {
    faces = found;
    return this;
  }

  Result with(Proof found) {
    proof = found;
    return this;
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

  /** The problem, if the solver came to an outcome for it. */
  Optional<Problem<?>> problem() {
    return Optional.ofNullable(problem);
  }

  ProblemKinds kinds() {
    return kinds;
  }

  Optional<Solution<?>> solution() {
    return Optional.ofNullable(solution);
  }

  Optional<Augmentation> augmentation() {
    return Optional.ofNullable(augmentation);
  }

  Optional<FaceLists> faces() {
    return Optional.ofNullable(faces);
  }

  Optional<Proof> proof() {
    return Optional.ofNullable(proof);
  }

  static List<String> endsOf(Graph graph, String edgeId) {
    int edge = graph.edge(edgeId);
    return List.of(graph.vertexId(graph.source(edge)), graph.vertexId(graph.target(edge)));
  }

  /** How often each case of the paper and each rule from outside was applied, by its key. */
  static Map<String, Long> steps(Statistics statistics) {
    var steps = new LinkedHashMap<String, Long>();
    statistics.operations().forEach((operation, count) -> steps.put(operation.key(), count));
    steps.putAll(statistics.rules());
    return steps;
  }

  public static String keyOf(Phase phase) {
    return CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, phase.name());
  }
}
