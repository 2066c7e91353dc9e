package io.syncplan.ops;

import io.syncplan.model.SyncPlanInstance;
import java.util.List;
import java.util.Optional;

/** A live, read-only view of the instance that the solver is working on. */
public interface SolverState {
  /** The paper's potential, which every operation lowers and which is 0 without pipes. */
  long potential();

  /** The number of pipes of degree 4 or more. */
  int pipeCount();

  /** The number of operations applied so far. */
  int stepCount();

  /**
   * A copy of the instance as it is now, made in linear time. Isolated vertices are left out. The
   * input's other vertices and its edges keep their ids, and a new vertex is named after the one
   * that it came from. Each pipe has the {@linkplain PipeView#id id} of its view.
   */
  SyncPlanInstance snapshot();

  /**
   * The {@linkplain Statistics#work work} of the steps and decompositions that led to this state.
   * It leaves out forks and searches, so a fork begins with the same number, and the difference
   * after a step is what that step cost.
   */
  default long work() {
    throw new UnsupportedOperationException();
  }

  /**
   * All pipes, the oldest first. A scheduler may choose only those that are {@linkplain
   * PipeView#isAvailable available}.
   */
  default List<PipeView> pipes() {
    throw new UnsupportedOperationException();
  }

  /** The pipe with this id, if it is still there. */
  default Optional<PipeView> pipe(int id) {
    throw new UnsupportedOperationException();
  }

  /** The choices of all pipes, which computes all their trees. */
  default List<Choice> choices() {
    return pipes().stream().flatMap(pipe -> pipe.choices().stream()).toList();
  }

  /**
   * An independent copy on which to try steps, in which pipes have the same ids. It is made by
   * repeating the steps so far, and takes that long.
   */
  default Run<?> fork() {
    throw new UnsupportedOperationException();
  }
}
