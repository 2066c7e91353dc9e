package io.syncplan.ops;

import java.util.List;
import java.util.Optional;

/** Passes every call on to another scheduler. Override a method to change or watch that part. */
public abstract class ForwardingScheduler implements Scheduler {
  private final Scheduler delegate;

  /** Forwards to this scheduler. */
  protected ForwardingScheduler(Scheduler delegate) {
    this.delegate = delegate;
  }

  @Override
  public void pipeAdded(PipeView pipe) {
    delegate.pipeAdded(pipe);
  }

  @Override
  public void pipeRemoved(PipeView pipe) {
    delegate.pipeRemoved(pipe);
  }

  @Override
  public PipeView nextPipe(SolverState state) {
    return delegate.nextPipe(state);
  }

  @Override
  public Operation operationFor(PipeView pipe) {
    return delegate.operationFor(pipe);
  }

  @Override
  public Optional<Choice> ruleFor(PipeView pipe, List<Choice> offers) {
    return delegate.ruleFor(pipe, offers);
  }
}
