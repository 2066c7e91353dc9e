package io.syncplan.cli.internal.study.exhibit;

/** A point of a plot, with what it stands for. */
public record Point(double x, double y, String note) {
  public Point(double x, double y) {
    this(x, y, "");
  }
}
