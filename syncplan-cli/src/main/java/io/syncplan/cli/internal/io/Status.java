package io.syncplan.cli.internal.io;

/** The exit statuses. Of several that apply, the highest counts. */
public final class Status {
  public static final int YES = 0;
  public static final int NO = 1;
  public static final int BAD_INPUT = 2;
  public static final int EXHAUSTED = 3;
  public static final int FAULT = 70;

  private Status() {}
}
