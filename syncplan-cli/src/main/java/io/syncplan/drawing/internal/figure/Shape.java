package io.syncplan.drawing.internal.figure;

import java.util.List;

/** One element of a figure. */
public sealed interface Shape {
  /** Shapes are drawn by layer, from 0, and within one in their order. */
  int layer();

  /** The SVG of this shape, moved by {@code shift}. */
  String svg(Point shift);

  /** A cluster. */
  record Region(String id, Point topLeft, Point bottomRight, int colour) implements Shape {
    @Override
    public int layer() {
      return 0;
    }

    @Override
    public String svg(Point shift) {
      return "<rect class=\"cluster\" data-id=\"%s\" %s rx=\"7\" fill=\"%s\" stroke=\"%s\"/>"
          .formatted(
              Svg.escape(id),
              Svg.box(
                  topLeft.plus(shift),
                  bottomRight.x() - topLeft.x(),
                  bottomRight.y() - topLeft.y()),
              Palette.tint(colour, 0.13),
              Palette.tint(colour, 1));
    }
  }

  /** The border of a panel. */
  record Frame(double width, double height) implements Shape {
    @Override
    public int layer() {
      return 0;
    }

    @Override
    public String svg(Point shift) {
      return "<rect class=\"panel\" " + Svg.box(shift, width, height) + " rx=\"4\"/>";
    }
  }

  /** A level: a line to the right of a point, or a circle around it. */
  record Guide(Point at, double length, boolean circle) implements Shape {
    @Override
    public int layer() {
      return 0;
    }

    @Override
    public String svg(Point shift) {
      Point p = at.plus(shift);
      return circle
          ? "<circle class=\"level\" cx=\"%s\" cy=\"%s\" r=\"%s\"/>"
              .formatted(Svg.number(p.x()), Svg.number(p.y()), Svg.number(length))
          : "<path class=\"level\" d=\"M%s h%s\"/>".formatted(Svg.pair(p), Svg.number(length));
    }
  }

  /**
   * An edge from its source to its target.
   *
   * @param style "", "shared" or "crossing"
   * @param rounding how far before a corner the line begins to turn
   */
  record Curve(String id, List<Point> points, String style, double rounding) implements Shape {
    @Override
    public int layer() {
      return 1;
    }

    @Override
    public String svg(Point shift) {
      var path = new StringBuilder("M").append(Svg.pair(points.get(0).plus(shift)));
      for (int i = 1; i < points.size(); i++) {
        Point corner = points.get(i).plus(shift);
        if (i + 1 == points.size() || rounding == 0) {
          path.append(" L").append(Svg.pair(corner));
        } else {
          Point before = points.get(i - 1).plus(shift);
          Point after = points.get(i + 1).plus(shift);
          double reach =
              Math.min(rounding, Math.min(corner.distance(before), corner.distance(after)) / 2);
          path.append(" L").append(Svg.pair(corner.towards(before, reach)));
          path.append(" Q").append(Svg.pair(corner));
          path.append(' ').append(Svg.pair(corner.towards(after, reach)));
        }
      }
      return "<path class=\"%s\" data-id=\"%s\" d=\"%s\"><title>%2$s</title></path>"
          .formatted(("edge " + style).strip(), Svg.escape(id), path);
    }
  }

  /** A vertex. */
  record Node(Look look, Point centre) implements Shape {
    @Override
    public int layer() {
      return 2;
    }

    @Override
    public String svg(Point shift) {
      Point p = centre.plus(shift);
      Point corner = p.plus(new Point(-look.width() / 2, -look.height() / 2));
      return "<g class=\"vertex\" data-id=\"%s\"><title>%s</title><rect %s rx=\"%d\" fill=\"%s\" stroke=\"%s\"/>%s</g>"
          .formatted(
              Svg.escape(look.id()),
              Svg.escape(look.label()),
              Svg.box(corner, look.width(), look.height()),
              look.square() ? 0 : 13,
              Palette.tint(look.colour(), 0.4),
              Palette.tint(look.colour(), 1),
              Svg.text(p, 4.2, Text.shortened(look.label())));
    }
  }

  /** A number on the end of an edge. */
  record Badge(int number, int colour, Point centre) implements Shape {
    public static final double SIZE = 17;

    @Override
    public int layer() {
      return 2;
    }

    @Override
    public String svg(Point shift) {
      Point p = centre.plus(shift);
      return "<g class=\"badge\"%s><circle cx=\"%s\" cy=\"%s\" r=\"8\" stroke=\"%s\"/>%s</g>"
          .formatted(
              number > 99 ? " style=\"font-size:6.5px\"" : "",
              Svg.number(p.x()),
              Svg.number(p.y()),
              Palette.tint(colour, 1),
              Svg.text(p, number > 99 ? 2.3 : 3.3, Integer.toString(number)));
    }
  }

  /** A line of text, by the left end of its baseline. Its style is "title" or "note". */
  record Caption(String text, Point start, String style) implements Shape {
    @Override
    public int layer() {
      return 3;
    }

    @Override
    public String svg(Point shift) {
      return "<g class=\"" + style + "\">" + Svg.text(start.plus(shift), 0, text) + "</g>";
    }
  }
}
