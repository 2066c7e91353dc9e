package io.syncplan.formats;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.formats.internal.result.Answer;
import io.syncplan.formats.internal.result.Extra;
import io.syncplan.formats.internal.result.ExtraEdges;
import io.syncplan.formats.internal.result.FaceLists;
import io.syncplan.formats.internal.result.ProofExtra;
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Phase;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.Proof;
import io.syncplan.reductions.SolutionCount;
import io.syncplan.reductions.SyncPlan;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What became of one instance, as {@code syncplan solve} reports it. Immutable. {@link ResultFile}
 * reads back what {@link #write} wrote.
 *
 * <pre>{@code
 * Result.of(library, problem).write("a.json", 0, out);
 * }</pre>
 */
public final class Result {
  private final Verdict verdict;
  private final String text;
  private final @Nullable Answer<?> answer;
  private final List<Extra> extras;

  private Result(Verdict verdict, String text, @Nullable Answer<?> answer, List<Extra> extras) {
    this.verdict = verdict;
    this.text = text;
    this.answer = answer;
    this.extras = extras;
  }

  /** Solves a problem. */
  public static <E> Result of(SyncPlan library, Problem<E> problem) {
    return of(library.kinds(), problem, library.solve(problem));
  }

  /** The result of a run of the solver. */
  public static <E> Result of(ProblemKinds kinds, Problem<E> problem, Outcome<E> outcome) {
    var answer = new Answer<>(kinds, problem, outcome);
    if (outcome instanceof Outcome.No<E> no) {
      return new Result(Verdict.NO, no.reason(), answer, List.of());
    }
    return new Result(
        outcome instanceof Outcome.Yes ? Verdict.YES : Verdict.TIMEOUT, "", answer, List.of());
  }

  /**
   * The result of a count: a yes if there is any solution, and a timeout if that is not known.
   *
   * @param reason why there is no solution; it is shown only for a no
   */
  public static Result of(SolutionCount count, Supplier<String> reason) {
    Verdict verdict =
        count.count().signum() > 0 ? Verdict.YES : count.exact() ? Verdict.NO : Verdict.TIMEOUT;
    // The number is a string, since few JSON readers keep a large number whole.
    Extra number =
        json -> json.key("count").value("" + count.count()).key("exact").value(count.exact());
    return new Result(verdict, verdict == Verdict.NO ? reason.get() : "", null, List.of(number));
  }

  /** The result of work that was given up when its time ran out. */
  public static Result timeout() {
    return new Result(Verdict.TIMEOUT, "", null, List.of());
  }

  /** The result of work that failed. */
  public static Result error(String message) {
    return new Result(Verdict.ERROR, message, null, List.of());
  }

  /** How it ended. */
  public Verdict verdict() {
    return verdict;
  }

  /** The reason of a no, or the message of an error; else empty. */
  public String text() {
    return text;
  }

  /** What the solver did, if it came to an outcome. */
  public Optional<Statistics> statistics() {
    return Optional.ofNullable(answer).map(found -> found.outcome().statistics());
  }

  /** This yes with the faces of its embedding; nothing if it is no yes, or has no rotations. */
  public Optional<Result> withFaces() {
    return Optional.ofNullable(answer).flatMap(FaceLists::of).map(this::with);
  }

  /** This yes with the edges that connect every cluster; nothing if it is no clustered yes. */
  public Optional<Result> withAugmentation() {
    return Optional.ofNullable(answer).flatMap(ExtraEdges::of).map(this::with);
  }

  /**
   * This no with its proof.
   *
   * @throws IllegalStateException if this is not a no
   */
  public Result withProof(Proof proof) {
    if (verdict != Verdict.NO) {
      throw new IllegalStateException("only a no has a proof");
    }
    return with(new ProofExtra(proof, requireNonNull(answer).refutation()));
  }

  private Result with(Extra extra) {
    List<Extra> more = Stream.concat(extras.stream(), Stream.of(extra)).toList();
    return new Result(verdict, text, answer, more);
  }

  /**
   * Writes one line of JSON, with its line break.
   *
   * @param file what to call the instance's file
   * @param line the instance's line in a file of many, from 1; otherwise 0
   */
  public void write(String file, int line, Writer out) throws IOException {
    try (var json = new JsonWriter(out)) {
      json.startObject().key("file").value(file);
      if (line > 0) {
        json.key("line").value(line);
      }
      writeMembers(json);
      json.endObject();
    }
    out.write('\n');
  }

  private void writeMembers(JsonOut json) {
    if (answer != null) {
      json.key("problem").value(answer.problemName());
    }
    json.key("verdict").value(verdict.toString());
    if (!text.isEmpty()) {
      json.key(verdict == Verdict.NO ? "reason" : "message").value(text);
    }
    if (answer != null) {
      answer.writeEmbedding(json);
    }
    extras.forEach(extra -> extra.write(json));
    if (answer != null) {
      answer.writeFigures(json);
    }
  }

  /** For a person: the reason of a no, the problem's size, and what the solver did. */
  public List<String> summary(String format) {
    var lines = new ArrayList<String>();
    if (verdict == Verdict.NO) {
      lines.add("reason:     " + text);
    }
    extras.forEach(extra -> lines.addAll(extra.summary()));
    if (answer != null) {
      lines.add("format:     " + format);
      lines.addAll(answer.figures());
    }
    return lines;
  }

  /** For a person: the extra edges and the faces, if they were asked for. */
  public List<String> listings(Labels labels) {
    return Lists.reverse(extras).stream().flatMap(extra -> extra.listing(labels).stream()).toList();
  }

  /** What files call a phase, such as "baseCase". */
  public static String keyOf(Phase phase) {
    return Answer.keyOf(phase);
  }
}
