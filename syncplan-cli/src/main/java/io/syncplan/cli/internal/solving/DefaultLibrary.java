package io.syncplan.cli.internal.solving;

import io.syncplan.reductions.SyncPlan;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/**
 * The library without plug-ins or settings. Loading Guice takes longer than all else on a small
 * file, so it is wired on a thread of its own from the first moment. Any other is then quick.
 */
public final class DefaultLibrary implements Callable<SyncPlan> {
  private static final Ahead<SyncPlan> AHEAD = new Ahead<>(new DefaultLibrary());

  private DefaultLibrary() {}

  /** Begins to wire it, if that has not happened, and returns at once. */
  public static Supplier<SyncPlan> wired() {
    return AHEAD;
  }

  @Override
  public SyncPlan call() {
    return SyncPlan.create();
  }
}
