package org.example;

import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;

/** Takes the pipe whose ends lie in the largest block first. */
public final class LargestBlockFirst implements SchedulerFactory {
  @Override
  public String name() {
    return "largest-block-first";
  }

  @Override
  public Scheduler create(long seed) {
    return Schedulers.highest(pipe -> Math.max(pipe.u().blockSize(), pipe.v().blockSize()));
  }
}
