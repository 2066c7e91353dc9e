package io.syncplan.drawing.internal.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An upright rectangle, by its top left corner. */
public record Box(double x, double y, double width, double height) {
  public static Box around(Point centre, double width, double height) {
    return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  /** The least box that holds some points. */
  public static Box of(List<Point> points) {
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  Box moved(Point shift) {
    return new Box(x + shift.x(), y + shift.y(), width, height);
  }

  Box grown(double margin) {
    return around(centre(), width + 2 * margin, height + 2 * margin);
  }

  boolean meets(Box other) {
    return x <= other.x + other.width
        && other.x <= x + width
        && y <= other.y + other.height
        && other.y <= y + height;
  }

  /** Whether it holds a point, once its corners are rounded. */
  boolean contains(Point point, double radius) {
    double right = Math.abs(point.x() - centre().x()) - width / 2 + radius;
    double down = Math.abs(point.y() - centre().y()) - height / 2 + radius;
    return Math.hypot(Math.max(0, right), Math.max(0, down)) <= radius;
  }

  /** The way round, from the top left corner back to it. */
  List<Point> outline() {
    var start = new Point(x, y);
    return List.of(
        start, start.plus(width, 0), start.plus(width, height), start.plus(0, height), start);
  }
}
