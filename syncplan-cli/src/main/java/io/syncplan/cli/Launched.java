package io.syncplan.cli;

import io.syncplan.cli.internal.io.Status;
import java.io.File;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * What the launchers run in place of {@link Main}. A JVM that cannot start exits 1, so here a yes
 * and a no get statuses that no JVM has, and the launcher turns them back.
 */
final class Launched {
  private static final int ANSWER_OFFSET = 100;
  private static final int KILLED = 128 + 9;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private Launched() {}

  /** The first argument is the launcher's process id. */
  public static void main(String[] args) {
    Main.prepare();
    // A shell on Windows has ids of its own.
    if (File.separatorChar == '/') {
      endWith(Long.parseLong(args[0]));
    }
    int status = Main.run(Arrays.copyOfRange(args, 1, args.length));
    System.exit(status <= Status.NO ? status + ANSWER_OFFSET : status);
  }

  /** The launcher passes signals on, but cannot when it is killed outright. */
  private static void endWith(long launcher) {
    Runnable watch =
        () -> {
          do {
            LockSupport.parkNanos(PAUSE_NANOS);
          } while (!isOrphanOf(launcher));
          System.exit(KILLED);
        };
    var watcher = new Thread(watch, "syncplan-launcher");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** "java" may be a script, so any ancestor counts. If none can be seen, nothing is known. */
  private static boolean isOrphanOf(long launcher) {
    try {
      Optional<ProcessHandle> parent = ProcessHandle.current().parent();
      for (var above = parent; above.isPresent(); above = above.get().parent()) {
        if (above.get().pid() == launcher) {
          return false;
        }
      }
      return parent.isPresent();
    } catch (OutOfMemoryError forTheSolverToReport) {
      return false;
    }
  }
}
