package io.syncplan.reductions;

import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cancellation;
import io.syncplan.reductions.internal.proof.ProofStep;
import io.syncplan.reductions.internal.proof.StepFormat;
import io.syncplan.reductions.internal.proof.checker.ProofChecker;
import io.syncplan.reductions.internal.proof.prover.Prover;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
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
