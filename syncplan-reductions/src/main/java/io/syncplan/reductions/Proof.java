package io.syncplan.reductions;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cancellation;
import io.syncplan.reductions.internal.proof.ProofStep;
import io.syncplan.reductions.internal.proof.StepFormat;
import io.syncplan.reductions.internal.proof.checker.ProofChecker;
import io.syncplan.reductions.internal.proof.narrator.CheckerView;
import io.syncplan.reductions.internal.proof.narrator.Narrator;
import io.syncplan.reductions.internal.proof.prover.Prover;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A claim that an instance of Synchronized Planarity has no solution, in steps that graph search
 * can check. Immutable. {@link SyncPlan#prove} finds one for any problem, and {@link SyncPlan#flaw}
 * checks one.
 */
public final class Proof {
  private final List<ProofStep> steps;

  private Proof(List<ProofStep> steps) {
    this.steps = List.copyOf(steps);
  }

  /**
   * A proof for an instance that is known to be a no. It is checked before it is returned.
   *
   * @throws CancellationException if it is cancelled first
   * @throws IllegalStateException if there is no valid proof, as for a yes
   */
  public static Proof of(SyncPlanInstance instance, Cancellation cancellation) {
    Runnable checkpoint = checkpoint(cancellation, "stopped before a proof was found");
    List<ProofStep> steps =
        Prover.steps(instance, checkpoint)
            .orElseThrow(() -> new IllegalStateException("the instance has no proof of no"));
    Optional<String> flaw = ProofChecker.flaw(instance, steps, checkpoint);
    if (flaw.isPresent()) {
      throw new IllegalStateException("a proof fails its check: " + flaw.get());
    }
    return new Proof(steps);
  }

  /** Reads what {@link #write} wrote, or claims to be that; it may throw a value's error. */
  public static Proof read(JsonIn proof) {
    List<JsonIn> steps = proof.allowing(List.of("steps")).get("steps").elements();
    return new Proof(steps.stream().map(StepFormat::read).toList());
  }

  /** Writes this proof as one JSON object. */
  public void write(JsonOut out) {
    out.object(() -> out.key("steps").array(steps, step -> StepFormat.write(step, out)));
  }

  /** The number of steps. */
  public int length() {
    return steps.size();
  }

  /** Why this does not refute an instance, or nothing if it does. */
  public Optional<String> flaw(SyncPlanInstance instance) {
    return flaw(instance, Cancellation.never());
  }

  /**
   * Like {@link #flaw(SyncPlanInstance)}, unless it is cancelled first. The cancellation is asked
   * before each step, and a step costs at most one search of the graph.
   *
   * @throws CancellationException if it is cancelled
   */
  public Optional<String> flaw(SyncPlanInstance instance, Cancellation cancellation) {
    return ProofChecker.flaw(
        instance, steps, checkpoint(cancellation, "stopped before the proof was checked"));
  }

  /**
   * Tells this proof in plain sentences: a line for each step, and at the end the contradiction.
   * The wording is for people, and may change. {@link SyncPlan#narrate} does this for any problem.
   *
   * @param vertexName what to call a vertex of the instance, such as {@code 'a'} with its quotes
   * @param edgeName the same for an edge
   * @throws IllegalArgumentException if the proof has a {@linkplain #flaw flaw}
   */
  public List<String> explain(
      SyncPlanInstance instance, IntFunction<String> vertexName, IntFunction<String> edgeName) {
    return explain(instance, vertexName, edgeName, Cancellation.never());
  }

  private List<String> explain(
      SyncPlanInstance instance,
      IntFunction<String> vertexName,
      IntFunction<String> edgeName,
      Cancellation cancellation) {
    requireValid(instance, cancellation);
    var checker = new ProofChecker(instance);
    var view =
        new CheckerView(
            checker::apply, checker::dartCount, checker::vertexOf, checker::dartsAt, checker::mate);
    return new Narrator(instance, view, vertexName, edgeName)
        .tell(steps, checkpoint(cancellation, "stopped before the proof was told"));
  }

  /** Tells this proof for a problem, whose constraints give the gadgets their names. */
  List<String> narrate(
      Problem<?> problem, Reduced<?> reduced, Labels labels, Cancellation cancellation) {
    Optional<String> refutation = reduced.origins().refutation(labels);
    if (refutation.isPresent()) {
      requireValid(reduced.instance(), cancellation);
      return List.of(
          "The reduction found the contradiction by itself, so the steps of the proof "
              + "say nothing about this instance.",
          "Contradiction: " + refutation.get() + ". So there is no solution.");
    }
    Graph graph = reduced.instance().graph();
    IntFunction<String> own = vertex -> labels.quoted("vertex", graph.vertexId(vertex));
    IntFunction<String> edgeName = edge -> labels.quoted("edge", graph.edgeId(edge));
    if (problem instanceof SyncPlanInstance) {
      return explain(reduced.instance(), own, edgeName, cancellation);
    }
    // The id of a gadget's vertex ends in its role, as in "A:inner", or names a place, as in "p@A".
    IntFunction<String> vertexName =
        vertex -> {
          String id = graph.vertexId(vertex);
          String role = id.contains("@") ? id : id.substring(id.lastIndexOf(':') + 1);
          Optional<String> constraint = reduced.origins().describe(vertex, labels);
          return constraint.isPresent() && (id.contains("@") || id.contains(":"))
              ? constraint.get() + " [" + role + "]"
              : own.apply(vertex);
        };
    var lines = new ArrayList<String>();
    lines.add(
        "The proof is about the equivalent instance of Synchronized Planarity. "
            + "There a constraint has become a few vertices, which a word in brackets "
            + "tells apart.");
    lines.addAll(explain(reduced.instance(), vertexName, edgeName, cancellation));
    return List.copyOf(lines);
  }

  private void requireValid(SyncPlanInstance instance, Cancellation cancellation) {
    Optional<String> flaw = flaw(instance, cancellation);
    if (flaw.isPresent()) {
      throw new IllegalArgumentException(flaw.get());
    }
  }

  private static Runnable checkpoint(Cancellation cancellation, String message) {
    return () -> {
      if (cancellation.isRequested()) {
        throw new CancellationException(message);
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Proof that && steps.equals(that.steps);
  }

  @Override
  public int hashCode() {
    return steps.hashCode();
  }

  @Override
  public String toString() {
    return "Proof[" + steps.size() + " steps]";
  }
}
