package io.syncplan.drawing.internal.figure;

/** A place in pixels, with y growing downwards as in SVG. */
public record Point(double x, double y) {
  public Point plus(Point shift) {
    return plus(shift.x, shift.y);
  }

  public Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }

  public double distance(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** The point at some distance from this one, in the direction of another. */
  public Point towards(Point other, double distance) {
    return between(other, distance / Math.max(1e-9, distance(other)));
  }

  /** The point at a share of the way to another. */
  public Point between(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }
}
