package io.syncplan.ops;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * An operation or a rule that can be applied to a pipe now. It is a plain value, so it can also be
 * applied to a {@linkplain SolverState#fork fork} of the state that it came from.
 *
 * @param pipe the {@linkplain PipeView#id id} of the pipe
 * @param name the name of an {@link Operation} or of a {@link Rule}
 * @param cost the {@linkplain SolverState#work work} that it is expected to take, not counting
 *     embedding trees that have to be computed again afterwards
 */
public record Choice(int pipe, String name, long cost) {
  /** The operation of the paper, unless this is a rule from outside. */
  public Optional<Operation> operation() {
    return Stream.of(Operation.values()).filter(each -> each.name().equals(name)).findFirst();
  }
}
