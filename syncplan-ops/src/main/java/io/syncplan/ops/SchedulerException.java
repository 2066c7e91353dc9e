package io.syncplan.ops;

import org.jspecify.annotations.Nullable;

/** A scheduler threw, or chose what does not apply. That ends the run, and is no verdict. */
public final class SchedulerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Says what the named scheduler did. */
  public SchedulerException(String scheduler, String fault, @Nullable Throwable cause) {
    super("scheduler '" + scheduler + "' " + fault, cause);
  }
}
