package io.syncplan.drawing.internal.output;

import io.syncplan.drawing.internal.figure.Box;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Point;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;

/** Marks other than words, as outlines of Java2D. */
final class Outlines {
  private Outlines() {}

  static Shape of(Mark mark) {
    if (mark instanceof Mark.Rect rect) {
      Box box = rect.box();
      double arc = 2 * rect.radius();
      return new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), arc, arc);
    }
    if (mark instanceof Mark.Circle circle) {
      Box box = Box.around(circle.centre(), 2 * circle.radius(), 2 * circle.radius());
      return new Ellipse2D.Double(box.x(), box.y(), box.width(), box.height());
    }
    var path = (Mark.Path) mark;
    var outline = new Path2D.Double();
    Point at = path.points().get(0);
    outline.moveTo(at.x(), at.y());
    for (List<Point> step : path.steps()) {
      Point to = step.get(step.size() - 1);
      if (step.size() == 1) {
        outline.lineTo(to.x(), to.y());
      } else {
        // As a cubic curve, since PDF has no quadratic one.
        Point first = at.between(step.get(0), 2.0 / 3);
        Point second = to.between(step.get(0), 2.0 / 3);
        outline.curveTo(first.x(), first.y(), second.x(), second.y(), to.x(), to.y());
      }
      at = to;
    }
    return outline;
  }
}
