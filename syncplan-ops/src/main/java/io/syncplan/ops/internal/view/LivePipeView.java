package io.syncplan.ops.internal.view;

import static java.util.Objects.requireNonNull;

import io.syncplan.ops.Choice;
import io.syncplan.ops.Operation;
import io.syncplan.ops.PipeView;
import io.syncplan.ops.internal.rules.Rewrite;
import io.syncplan.ops.internal.state.LivePipe;
import io.syncplan.ops.internal.state.PipeSide;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The view of a live pipe, and what applies to it. */
public final class LivePipeView implements PipeView {
  /** Where a pipe stands with the scheduler. */
  public enum Availability {
    /** Made or unparked by the running operation; the scheduler has yet to be told. */
    NEW,
    AVAILABLE,
    /** No operation applies until one of the pipes that block it is gone. */
    PARKED,
    GONE
  }

  private final Views views;
  private final LivePipe pipe;
  private final int birth;

  /**
   * Some dart of u, and below its mate. They still identify the blocks of the ends after the pipe
   * is gone.
   */
  private final int someDart;

  private final int someMate;
  private Availability availability = Availability.NEW;
  private @Nullable LiveEndView u;
  private @Nullable LiveEndView v;

  /** The darts of u and their mates, in the order in which they were first shown. */
  private int @Nullable [][] darts;

  LivePipeView(Views views, LivePipe pipe) {
    this.views = views;
    this.pipe = pipe;
    birth = views.stepCount();
    someDart = views.instance.graph().firstDart(pipe.u());
    someMate = views.instance.constraints().mate(someDart);
  }

  public LivePipe pipe() {
    return pipe;
  }

  public boolean belongsTo(Views owner) {
    return views == owner;
  }

  public Availability availability() {
    return availability;
  }

  public void setAvailability(Availability availability) {
    this.availability = availability;
  }

  /** Whether the instance still has this pipe, and the run has not ended. */
  boolean isLive() {
    return availability != Availability.GONE && !views.hasEnded();
  }

  int someDart(PipeSide side) {
    return side == PipeSide.U ? someDart : someMate;
  }

  /**
   * The darts of one end, in the order of {@link End#edges}. There are none if the pipe was removed
   * before anyone asked.
   */
  public int[] darts(PipeSide side) {
    if (darts == null) {
      int[] atEndU =
          availability == Availability.GONE ? new int[0] : views.instance.graph().darts(pipe.u());
      darts = new int[][] {atEndU, views.instance.constraints().mates(atEndU)};
    }
    return darts[side == PipeSide.U ? 0 : 1];
  }

  @Override
  public int id() {
    return pipe.id();
  }

  @Override
  public int degree() {
    return pipe.degree();
  }

  @Override
  public int age() {
    return views.stepCount() - birth;
  }

  @Override
  public End u() {
    if (u == null) {
      u = new LiveEndView(views, this, PipeSide.U);
    }
    return u;
  }

  @Override
  public End v() {
    if (v == null) {
      v = new LiveEndView(views, this, PipeSide.V);
    }
    return v;
  }

  @Override
  public boolean isAvailable() {
    return availability == Availability.AVAILABLE;
  }

  @Override
  public boolean isReady() {
    for (Rewrite operation : views.operations) {
      if (isKnownToAdmit(operation)) {
        return true;
      }
    }
    return false;
  }

  private boolean isKnownToAdmit(Rewrite rewrite) {
    return isLive() && rewrite.appliesTo(pipe);
  }

  /** Whether an operation or a rule applies. Computes the tree that it needs. */
  public boolean admits(Rewrite rewrite) {
    prepare(rewrite);
    return isKnownToAdmit(rewrite);
  }

  /** The operation that a scheduler means, if it applies. */
  public @Nullable Rewrite admitted(@Nullable Operation chosen) {
    for (Rewrite operation : views.operations) {
      if (operation.operation() == chosen) {
        return admits(operation) ? operation : null;
      }
    }
    return null;
  }

  private void prepare(Rewrite rewrite) {
    if (availability != Availability.GONE) {
      views.attempt(() -> rewrite.prepare(pipe));
    }
  }

  /** Computes one tree after the other until some operation applies, and tells whether one does. */
  public boolean getReady() {
    for (Rewrite operation : views.operations) {
      if (isReady()) {
        return true;
      }
      prepare(operation);
    }
    return isReady();
  }

  @Override
  public Optional<Operation> preferredOperation() {
    getReady();
    Rewrite best = null;
    for (Rewrite operation : views.operations) {
      if (isKnownToAdmit(operation) && (best == null || operation.rank(pipe) < best.rank(pipe))) {
        best = operation;
      }
    }
    return best == null ? Optional.empty() : Optional.ofNullable(best.operation());
  }

  private List<Rewrite> applicable() {
    for (Rewrite operation : views.operations) {
      prepare(operation);
    }
    var applicable = new ArrayList<Rewrite>(3);
    for (Rewrite operation : views.operations) {
      if (isKnownToAdmit(operation)) {
        applicable.add(operation);
      }
    }
    return applicable;
  }

  @Override
  public List<Operation> operations() {
    var operations = new ArrayList<Operation>(3);
    applicable().forEach(rewrite -> operations.add(requireNonNull(rewrite.operation())));
    return operations;
  }

  /** The choices among the rules from outside. */
  public List<Choice> offers() {
    return views.rules.isEmpty()
        ? List.of()
        : views.rules.stream().filter(this::admits).map(this::choiceOf).toList();
  }

  @Override
  public List<Choice> choices() {
    if (availability == Availability.PARKED) {
      return List.of();
    }
    List<Choice> offers = offers();
    return Stream.concat(applicable().stream().map(this::choiceOf), offers.stream())
        .filter(choice -> isLive())
        .toList();
  }

  private Choice choiceOf(Rewrite rewrite) {
    return new Choice(pipe.id(), rewrite.name(), rewrite.cost(pipe));
  }

  /** The pipes that keep all operations from applying. */
  public List<LivePipe> blockers() {
    var blockers = new ArrayList<LivePipe>(2);
    for (Rewrite operation : views.operations) {
      LivePipe blocker = operation.blocker(pipe);
      if (blocker != null) {
        blockers.add(blocker);
      }
    }
    return blockers;
  }

  @Override
  public String toString() {
    return "pipe " + id() + " of degree " + degree();
  }
}
