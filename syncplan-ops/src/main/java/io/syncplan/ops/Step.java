package io.syncplan.ops;

import java.util.List;

/**
 * One operation that was applied, as a {@link Listener} is told of it.
 *
 * @param pipe the {@linkplain PipeView#id id} of the pipe
 * @param operation what the scheduler chose
 * @param operationCase which case of that operation held
 * @param degree the pipe's degree
 * @param blockSize the larger {@linkplain PipeView.End#blockSize block size} of its ends, before
 * @param potentialBefore the potential before the operation
 * @param potentialAfter the potential after it
 * @param nanos the time since the step before, without the listeners'
 * @param treesComputed the ends whose embedding trees were computed since the step before, in
 *     order; a replay has to know the same trees
 */
public record Step(
    int pipe,
    Operation operation,
    OperationCase operationCase,
    int degree,
    int blockSize,
    long potentialBefore,
    long potentialAfter,
    long nanos,
    List<End> treesComputed) {
  /**
   * One end of a pipe.
   *
   * @param pipe the {@linkplain PipeView#id id} of the pipe
   * @param isU whether it is the end {@link PipeView#u}, rather than {@link PipeView#v}
   */
  public record End(int pipe, boolean isU) {}

  /** Copies the list. */
  public Step {
    treesComputed = List.copyOf(treesComputed);
  }
}
