package io.syncplan.studies.internal.report;

import io.syncplan.formats.Verdict;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.exhibit.Plot;
import io.syncplan.studies.internal.stats.Cost;
import java.util.Locale;
import java.util.Optional;

/** What a run costs. */
enum Measure {
  TIME("milliseconds", "solveMillis", 0.001),
  WORK("work", "work", 1);

  private final String unit;
  private final String column;

  /** Below this a value is noise, and its logarithm would rule every mean. */
  private final double least;

  Measure(String unit, String column, double least) {
    this.unit = unit;
    this.column = column;
    this.least = least;
  }

  Plot.Quantity axis() {
    return Plot.Quantity.logarithmic(unit);
  }

  /** An error has no cost, and the first release counted no work. */
  Optional<Cost> of(StudyRow row, Configuration configuration) {
    double value = row.get(column).isEmpty() ? Double.NaN : Math.max(least, row.number(column));
    if (row.verdict() == Verdict.TIMEOUT) {
      return Optional.of(new Cost(this == TIME ? configuration.limitMillis() : value, true));
    }
    return row.isDecided() && !Double.isNaN(value)
        ? Optional.of(new Cost(value, false))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
