package io.syncplan.studies.internal.stats;

/** A point of a plot or a fit, with what it stands for. It is unknown if x or y is NaN. */
public record Datum(double x, double y, String note) {
  public Datum(double x, double y) {
    this(x, y, "");
  }

  public boolean isKnown() {
    return !Double.isNaN(x + y);
  }
}
