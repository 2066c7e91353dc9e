package io.syncplan.cli.internal;

import io.syncplan.cli.internal.time.Background;
import io.syncplan.reductions.SyncPlan;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;

/**
 * The library without plug-ins or settings. Loading Guice takes longer than all else on a small
 * file, so it is wired on a thread of its own from the first moment. Any other is then quick.
 */
public final class DefaultLibrary implements Callable<SyncPlan> {
  private static final Future<SyncPlan> WIRED = Background.start(new DefaultLibrary());

  private DefaultLibrary() {}

  /** The first call begins the wiring. Each returns at once. */
  public static Future<SyncPlan> wired() {
    return WIRED;
  }

  @Override
  public SyncPlan call() {
    return SyncPlan.create();
  }
}
