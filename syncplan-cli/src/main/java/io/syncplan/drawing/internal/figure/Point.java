package io.syncplan.drawing.internal.figure;

/** A place in pixels, with y growing downwards as in SVG. */
public record Point(double x, double y) {
  Point plus(Point shift) {
    return new Point(x + shift.x, y + shift.y);
  }

  double distance(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The point at some distance from this one, in the direction of another. */
  public Point towards(Point other, double distance) {
    double share = distance / Math.max(1e-9, distance(other));
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }
}
