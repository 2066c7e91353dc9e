package io.syncplan.drawing.internal.figure;

import java.util.ArrayList;
import java.util.List;

/** What shapes are made of, and all that a file format has to know. */
public sealed interface Mark {
  Ink ink();

  /** A rectangle with round corners. */
  record Rect(Box box, double radius, Ink ink) implements Mark {}

  /** A circle. */
  record Circle(Point centre, double radius, Ink ink) implements Mark {}

  /** A line that begins to turn up to {@code rounding} before each corner. */
  record Path(List<Point> points, double rounding, Ink ink) implements Mark {
    /** The steps after the first point: a point to go to, or a control point and then that. */
    public List<List<Point>> steps() {
      var steps = new ArrayList<List<Point>>();
      for (int i = 1; i < points.size(); i++) {
        Point corner = points.get(i);
        if (i + 1 == points.size() || rounding == 0) {
          steps.add(List.of(corner));
        } else {
          Point before = points.get(i - 1);
          Point after = points.get(i + 1);
          double reach =
              Math.min(rounding, Math.min(corner.distance(before), corner.distance(after)) / 2);
          steps.add(List.of(corner.towards(before, reach)));
          steps.add(List.of(corner, corner.towards(after, reach)));
        }
      }
      return steps;
    }
  }

  /** A line of text, by a point of its baseline. */
  record Words(String text, Point at, Anchor anchor, Face face, Ink ink) implements Mark {}

  /** Which point of a baseline is given. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** The middle of a line that runs upwards. */
    UPWARDS
  }

  /** A size and a style of letters. */
  record Face(double size, boolean bold, boolean italic) {
    static final Face PLAIN = new Face(Text.SIZE, false, false);
    static final Face TITLE = new Face(Text.SIZE, true, false);
  }
}
