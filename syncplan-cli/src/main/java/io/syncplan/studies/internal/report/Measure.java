package io.syncplan.studies.internal.report;

import io.syncplan.formats.Verdict;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.exhibit.Scale;
import io.syncplan.studies.internal.stats.Cost;

/** What a run costs. */
enum Measure {
  TIME,
  WORK;

  Scale scale() {
    return new Scale(this == TIME ? "milliseconds" : "work").logarithmic();
  }

  /** An error has no cost, and the first release counted no work. */
  Cost of(StudyRow row, Configuration configuration) {
    boolean stopped = row.verdict() == Verdict.TIMEOUT;
    if (stopped && this == TIME) {
      return new Cost(configuration.limitMillis(), true);
    }
    String column = this == TIME ? "solveMillis" : "work";
    // Below this a value is noise, and its logarithm would rule every mean.
    double value = Math.max(this == TIME ? 0.001 : 1, row.number(column));
    return new Cost(row.get(column).isEmpty() ? Double.NaN : value, stopped);
  }

  @Override
  public String toString() {
    return this == TIME ? "time" : "work";
  }
}
