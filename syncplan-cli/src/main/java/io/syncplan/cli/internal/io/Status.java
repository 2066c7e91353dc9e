package io.syncplan.cli.internal.io;

import io.syncplan.formats.Verdict;

/** The exit statuses. Of several that apply, the highest counts. */
public final class Status {
  public static final int YES = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int EXHAUSTED = 3;
  public static final int FAULT = 70;

  private Status() {}

  /** An error has a status of its own, which its {@link Failure} knows. */
  public static int of(Verdict verdict) {
    return switch (verdict) {
      case YES -> YES;
      case NO -> NO;
      case TIMEOUT -> EXHAUSTED;
      case ERROR -> FAULT;
    };
  }
}
