package io.syncplan.ops;

import java.util.List;

/**
 * One {@link Rule} that was applied; the counterpart of a {@link Step}.
 *
 * @param stepsBefore how many steps of either kind came before
 * @param pipe the {@linkplain PipeView#id id} of the pipe
 * @param rule the rule's name
 * @param degree the pipe's degree
 * @param blockSize the larger {@linkplain PipeView.End#blockSize block size} of its ends, before
 * @param potentialBefore the potential before the rule
 * @param potentialAfter the potential after it
 * @param nanos the time since the step before, without the listeners'
 * @param treesComputed as in {@link Step#treesComputed}
 */
public record RuleStep(
    int stepsBefore,
    int pipe,
    String rule,
    int degree,
    int blockSize,
    long potentialBefore,
    long potentialAfter,
    long nanos,
    List<Step.End> treesComputed) {

  /** Copies the list. */
  public RuleStep {
    treesComputed = List.copyOf(treesComputed);
  }
}
