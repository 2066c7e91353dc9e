package io.syncplan.ops;

import io.syncplan.pqtree.PcTree;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/**
 * A plug-in's own way to remove a pipe, which is offered to schedulers beside the paper's
 * operations. One object serves all runs. It must depend on nothing but the views that it is given,
 * because a fork applies it again and expects the same move.
 *
 * <p>A rule is never trusted: a yes is checked as always, and a no in which a rule took part is
 * confirmed by a run without rules. If a rule throws or leads to a wrong answer, the run ends in a
 * {@link RuleException}.
 */
public interface Rule {
  /** The name in traces, counts and messages: lower-case letters, digits and hyphens. */
  String name();

  /** Whether the rule can remove this pipe now. It is asked whenever a scheduler chooses a pipe. */
  boolean appliesTo(PipeView pipe);

  /**
   * The {@linkplain Choice#cost cost} that schedulers are told. The work of a run counts at least
   * the default, which is the darts at both ends.
   */
  default long cost(PipeView pipe) {
    return 2L * pipe.degree();
  }

  /**
   * Calls exactly one method of {@code moves}. The move takes effect after this method has
   * returned.
   */
  void apply(PipeView pipe, Moves moves);

  /** What a rule can do to its pipe. Each move lowers the potential. */
  interface Moves {
    /**
     * Removes the pipe.
     *
     * @param undoing is given a valid embedding of the instance without the pipe, and has to make
     *     it satisfy the pipe too
     */
    void dropPipe(Consumer<Orders> undoing);

    /**
     * Replaces both ends by a tree, as PropagatePQ does. The solver undoes that itself.
     *
     * @param tree not trivial; its leaf i is the i-th of {@link PipeView.End#edges}
     */
    void restrict(PcTree tree);

    /**
     * Splits off edges that can be taken to be consecutive, at both ends.
     *
     * @param edges at least two edges of either end, which leave at least two others
     */
    void split(Collection<EdgeView> edges);

    /** Ends the run with a no. */
    void answerNo();
  }

  /**
   * The embedding of the instance without the dropped pipe, for the undoing to change. Undoings run
   * after all operations, when the views no longer show what {@link #apply} saw. So an undoing may
   * use only the ends of its pipe, and edges that {@code apply} has looked up and kept.
   */
  interface Orders {
    /** The counter-clockwise rotation of a vertex, from this one of its edges. */
    List<EdgeView> rotation(EdgeView first);

    /** Puts all edges of a vertex in this order. */
    void setRotation(List<EdgeView> edges);

    /** Gives one end of the dropped pipe the rotation that the other end asks of it. */
    void satisfy(PipeView.End end);
  }
}
