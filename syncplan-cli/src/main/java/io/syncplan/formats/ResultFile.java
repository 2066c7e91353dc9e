package io.syncplan.formats;

import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.result.ProofExtra;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.Problem;
import io.syncplan.ops.Cancellation;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.Proof;
import io.syncplan.reductions.SyncPlan;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A result that was read back. It is only a claim until {@link #flaw} has checked it against its
 * instance.
 */
public final class ResultFile {
  private final JsonIn json;

  private ResultFile(Source source) {
    json = JsonValue.parse(source);
  }

  /**
   * Reads a file with one line of {@code solve --json}.
   *
   * @throws FormatException if it cannot be read, or is not JSON
   */
  public static ResultFile read(Path file) {
    return new ResultFile(Source.read(file));
  }

  /** Like {@link #read(Path)}, from a stream that messages call {@code name}. */
  public static ResultFile read(String name, InputStream in) {
    return new ResultFile(Source.read(name, in));
  }

  /**
   * The embedding, if there is one.
   *
   * @throws FormatException if it does not have the form of an embedding
   * @throws InvalidInstanceException if its ids do not fit the problem
   */
  public <E> Optional<E> embedding(ProblemKinds kinds, Problem<E> problem) {
    return json.find("embedding")
        .map(claim -> JsonInstances.formatOf(problem, kinds).readEmbedding(problem, claim));
  }

  /**
   * The proof, if there is one.
   *
   * @throws FormatException if it does not have the form of a proof
   */
  public Optional<Proof> proof() {
    return json.find("proof").map(Proof::read);
  }

  /**
   * Why this is not a valid result for a problem, or nothing if it is. A valid result is a yes
   * whose embedding solves the problem, or a no whose proof refutes it.
   *
   * @throws java.util.concurrent.CancellationException if the check is cancelled first
   */
  public <E> Optional<String> flaw(
      SyncPlan library, Problem<E> problem, Cancellation cancellation) {
    boolean proves = json.find("proof").isPresent();
    if (proves == json.find("embedding").isPresent()) {
      return Optional.of(
          proves
              ? "the result has both an embedding and a proof"
              : "the result has no embedding and no proof; its verdict is "
                  + json.get("verdict").string());
    }
    String shown = (proves ? Verdict.NO : Verdict.YES).toString();
    try {
      String verdict = json.find("verdict").map(JsonIn::string).orElse(shown);
      if (!verdict.equals(shown)) {
        String has = "the result has " + (proves ? "a proof" : "an embedding");
        return Optional.of(has + ", but its verdict is " + Source.quote(verdict));
      }
      return proves
          ? library.flaw(problem, proof().orElseThrow(), cancellation)
          : problem.violation(embedding(library.kinds(), problem).orElseThrow());
    } catch (InvalidInstanceException | FormatException notOfThisInstance) {
      return Optional.of(String.valueOf(notOfThisInstance.getMessage()));
    }
  }

  /** Why this result certifies nothing even if it is valid: the reduction itself decided the no. */
  public <E> Optional<String> caveat(ProblemKinds kinds, Problem<E> problem) {
    return json.find("proof")
        .flatMap(proof -> kinds.of(problem).reduce(problem).refutation())
        .map(ProofExtra::caveat);
  }
}
