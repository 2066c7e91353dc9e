package io.syncplan.ops;

/** A strategy with a name: it makes one {@link Scheduler} for each run. */
public interface SchedulerFactory {
  /** The name in flags, results and messages, such as {@code max-degree-first}. */
  String name();

  /** One line that says what the strategy does. */
  default String description() {
    return "";
  }

  /** A fresh scheduler, whose choices depend on nothing but the instance and the seed. */
  Scheduler create(long seed);

  /**
   * This strategy with other parameters. Those that this method does not ask for are refused.
   *
   * @throws IllegalArgumentException if a value makes no sense
   */
  default SchedulerFactory with(Parameters parameters) {
    return this;
  }
}
