package io.syncplan.ops;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * Something that can be done to a pipe now. It is a plain value, so it also holds in a {@linkplain
 * SolverState#fork fork}.
 *
 * @param pipe the {@linkplain PipeView#id id} of the pipe
 * @param name the name of an {@link Operation} or of a {@link Rule}
 * @param cost the {@linkplain SolverState#work work} that it is expected to take, without the
 *     embedding trees that it outdates
 */
public record Choice(int pipe, String name, long cost) {
  /** The operation of the paper, unless this is a rule from outside. */
  public Optional<Operation> operation() {
    return Stream.of(Operation.values()).filter(each -> each.name().equals(name)).findFirst();
  }
}
