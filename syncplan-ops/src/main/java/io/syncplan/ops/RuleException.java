package io.syncplan.ops;

import org.jspecify.annotations.Nullable;

/** A {@link Rule} threw, made a wrong move or led to a wrong answer. That is no verdict. */
public final class RuleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Says what the named rule did. */
  public RuleException(String rule, String fault, @Nullable Throwable cause) {
    super("rule '" + rule + "' " + fault, cause);
  }
}
