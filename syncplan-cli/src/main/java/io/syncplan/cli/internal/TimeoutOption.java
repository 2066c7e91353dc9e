package io.syncplan.cli.internal;

import io.syncplan.cli.internal.time.TimeLimit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that limits the time for an instance. */
final class TimeoutOption {
  @Option(
      names = "--timeout",
      order = 90,
      paramLabel = "SECONDS",
      description = "The time limit for each instance, reading included.")
  private @Nullable Double seconds;

  TimeLimit startClock() {
    return new TimeLimit(seconds);
  }
}
