package io.syncplan.drawing.internal.figure;

import java.util.ArrayList;
import java.util.List;

/** What features are made of, and all that a file format has to know. */
public sealed interface Mark {
  Ink ink();

  Mark moved(Point shift);

  /** A rectangle with round corners. */
  record Rect(Box box, double radius, Ink ink) implements Mark {
    @Override
    public Mark moved(Point shift) {
      return new Rect(box.moved(shift), radius, ink);
    }
  }

  /** A circle. */
  record Circle(Point centre, double radius, Ink ink) implements Mark {
    @Override
    public Mark moved(Point shift) {
      return new Circle(centre.plus(shift), radius, ink);
    }
  }

  /** A line that begins to turn up to {@code rounding} before each corner. */
  record Path(List<Point> points, double rounding, Ink ink) implements Mark {
    @Override
    public Mark moved(Point shift) {
      return new Path(points.stream().map(shift::plus).toList(), rounding, ink);
    }

    /** The steps after the first point: a point to go to, or a control point and then that. */
    public List<List<Point>> steps() {
      var steps = new ArrayList<List<Point>>();
      for (int i = 1; i < points.size(); i++) {
        Point corner = points.get(i);
        if (i + 1 == points.size() || rounding == 0) {
          steps.add(List.of(corner));
        } else {
          steps.add(List.of(corner.towards(points.get(i - 1), reach(i))));
          steps.add(List.of(corner, corner.towards(points.get(i + 1), reach(i))));
        }
      }
      return steps;
    }

    /** How far before and after an inner point the line is turning. */
    public double reach(int corner) {
      Point at = points.get(corner);
      double before = at.distance(points.get(corner - 1));
      return Math.min(rounding, Math.min(before, at.distance(points.get(corner + 1))) / 2);
    }
  }

  /** A line of text, by a point of its baseline. */
  record Words(String text, Point at, Anchor anchor, Lettering face, Ink ink) implements Mark {
    @Override
    public Mark moved(Point shift) {
      return new Words(text, at.plus(shift), anchor, face, ink);
    }
  }

  /** Which point of a baseline is given. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** The middle of a line that runs upwards. */
    UPWARDS
  }

  /** A style of letters. */
  enum Emphasis {
    NONE,
    BOLD,
    ITALIC,
    BOLD_ITALIC
  }

  /** A size and a style of letters. */
  record Lettering(double size, Emphasis emphasis) {
    static final Lettering PLAIN = new Lettering(Text.SIZE, Emphasis.NONE);
    public static final Lettering TITLE = new Lettering(Text.SIZE, Emphasis.BOLD);

    public boolean bold() {
      return emphasis == Emphasis.BOLD || emphasis == Emphasis.BOLD_ITALIC;
    }

    public boolean italic() {
      return emphasis == Emphasis.ITALIC || emphasis == Emphasis.BOLD_ITALIC;
    }
  }
}
