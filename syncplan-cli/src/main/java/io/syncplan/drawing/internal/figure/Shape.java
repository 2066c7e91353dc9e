package io.syncplan.drawing.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One element of a figure. */
public sealed interface Shape {
  /**
   * What a shape is, for whoever styles or scripts the SVG.
   *
   * @param layer shapes are drawn by layer, from 0, and within one in their order
   */
  record Role(int layer, String name, @Nullable String id, String tooltip) {
    Role(int layer, String name) {
      this(layer, name, null, "");
    }
  }

  Role role();

  List<Mark> marks();

  Shape moved(Point shift);

  /** One mark that stands for no part of a graph, as in a plot. It is made for its place. */
  record Plain(Role role, Point at, Function<Point, Mark> mark) implements Shape {
    @Override
    public List<Mark> marks() {
      return List.of(mark.apply(at));
    }

    @Override
    public Shape moved(Point shift) {
      return new Plain(role, at.plus(shift), mark);
    }
  }

  /** A cluster. Its title is a caption of its own, which begins at {@code title}. */
  record Region(String id, Optional<String> parent, String label, Point title, Box box, int colour)
      implements Shape {
    private static final double LINE_WIDTH = 200;

    public static List<String> lines(String label) {
      return Text.block(label, LINE_WIDTH);
    }

    public List<String> lines() {
      return lines(label);
    }

    public Point titleCentre() {
      return title.plus(Text.width(lines()) / 2, Text.LEADING * (lines().size() - 1) / 2 - 4);
    }

    @Override
    public Role role() {
      return new Role(0, "cluster", id, "");
    }

    @Override
    public List<Mark> marks() {
      return List.of(new Mark.Rect(box, 7, Palette.tinted(colour, 0.13)));
    }

    @Override
    public Shape moved(Point shift) {
      return new Region(id, parent, label, title.plus(shift), box.moved(shift), colour);
    }
  }

  /** The border of a panel, which shows only with a title. Its content follows it. */
  record Frame(String title, Box box) implements Shape {
    @Override
    public Role role() {
      return new Role(0, "panel");
    }

    @Override
    public List<Mark> marks() {
      return title.isEmpty() ? List.of() : List.of(new Mark.Rect(box, 4, Ink.stroked(0xcccccc, 1)));
    }

    @Override
    public Shape moved(Point shift) {
      return new Frame(title, box.moved(shift));
    }
  }

  /** A level: a line to the right of a point, or a circle around it. */
  record Guide(Point at, double length, boolean circle) implements Shape {
    @Override
    public Role role() {
      return new Role(0, "level");
    }

    @Override
    public List<Mark> marks() {
      var ink = new Ink(Ink.NONE, 0xb5b5b5, 1, 2);
      return List.of(
          circle
              ? new Mark.Circle(at, length, ink)
              : new Mark.Path(List.of(at, at.plus(length, 0)), 0, ink));
    }

    @Override
    public Shape moved(Point shift) {
      return new Guide(at.plus(shift), length, circle);
    }
  }

  /** An edge, from a point within its source to one within its target. */
  record Curve(Link link, List<Point> points, double rounding) implements Shape {
    @Override
    public Role role() {
      String name = "edge" + (link.bold() ? " shared" : "") + (link.misfit() ? " crossing" : "");
      return new Role(1, name, link.id(), link.id());
    }

    @Override
    public List<Mark> marks() {
      return List.of(new Mark.Path(points, rounding, link.ink()));
    }

    @Override
    public Shape moved(Point shift) {
      return new Curve(link, points.stream().map(shift::plus).toList(), rounding);
    }
  }

  /** The head of an edge that comes from the direction of {@code behind}. */
  record Arrow(Link link, Point behind, Point tip) implements Shape {
    public static final double LENGTH = 8;

    @Override
    public Role role() {
      return new Role(2, "arrow", link.id(), "");
    }

    @Override
    public List<Mark> marks() {
      Point base = tip.towards(behind, LENGTH);
      double right = 0.4 * (tip.y() - base.y());
      double down = 0.4 * (base.x() - tip.x());
      List<Point> corners = List.of(tip, base.plus(right, down), base.plus(-right, -down));
      return List.of(new Mark.Path(corners, 0, Ink.filled(link.ink().stroke())));
    }

    @Override
    public Shape moved(Point shift) {
      return new Arrow(link, behind.plus(shift), tip.plus(shift));
    }
  }

  /** A small ring where an edge crosses another, or a boundary that it has no need to cross. */
  record Crossing(Point at, String edge, Optional<String> other) implements Shape {
    public boolean ofBoundary() {
      return other.isEmpty();
    }

    @Override
    public Role role() {
      return new Role(2, ofBoundary() ? "trespass" : "cross");
    }

    @Override
    public List<Mark> marks() {
      Ink ink = Ink.stroked(Palette.ALERT, 1.2);
      return List.of(
          ofBoundary() ? new Mark.Rect(Box.around(at, 7, 7), 0, ink) : new Mark.Circle(at, 4, ink));
    }

    @Override
    public Shape moved(Point shift) {
      return new Crossing(at.plus(shift), edge, other);
    }
  }

  /** A vertex. */
  record Node(Look look, Box box) implements Shape {
    public Node(Look look, Point centre) {
      this(look, Box.around(centre, look.width(), look.height()));
    }

    @Override
    public Role role() {
      return new Role(2, "vertex", look.id(), look.label());
    }

    @Override
    public List<Mark> marks() {
      var marks = new ArrayList<Mark>();
      marks.add(new Mark.Rect(box, look.radius(), Palette.tinted(look.colour(), 0.4)));
      List<String> lines = look.lines();
      for (int i = 0; i < lines.size(); i++) {
        Point at = box.centre().plus(0, 4.2 + Text.LEADING * (i - (lines.size() - 1) / 2.0));
        marks.add(
            new Mark.Words(
                lines.get(i),
                at,
                Mark.Anchor.MIDDLE,
                Mark.Face.PLAIN,
                Ink.filled(Palette.LETTERS)));
      }
      return marks;
    }

    @Override
    public Node moved(Point shift) {
      return new Node(look, box.moved(shift));
    }

    boolean contains(Point point) {
      return box.contains(point, look.radius());
    }
  }

  /** A heavy outline on a branch vertex of a K5 or K3,3; black on the second side of a K3,3. */
  record Ring(Node node, boolean secondSide) implements Shape {
    @Override
    public Role role() {
      return new Role(3, "branch", node.look.id(), "");
    }

    @Override
    public List<Mark> marks() {
      Ink ink = Ink.stroked(secondSide ? Palette.LETTERS : Palette.ALERT, 3.6);
      return List.of(new Mark.Rect(node.box, node.look.radius(), ink));
    }

    @Override
    public Shape moved(Point shift) {
      return new Ring(node.moved(shift), secondSide);
    }
  }

  /** A number on the end of an edge: slanted digits without a frame, unlike any vertex. */
  record Badge(int number, int colour, Point centre) implements Shape {
    public static final double SIZE = 17;

    @Override
    public Role role() {
      return new Role(2, "badge");
    }

    @Override
    public List<Mark> marks() {
      String digits = Integer.toString(number);
      var face = new Mark.Face(Math.min(10.5, 23.0 / digits.length()), true, true);
      Box gap = Box.around(centre, digits.length() == 1 ? 9 : 14, 11);
      Point at = centre.plus(0, 0.36 * face.size());
      return List.of(
          new Mark.Rect(gap, 3, Ink.filled(Palette.PAPER)),
          new Mark.Words(digits, at, Mark.Anchor.MIDDLE, face, Ink.filled(Palette.shade(colour))));
    }

    @Override
    public Shape moved(Point shift) {
      return new Badge(number, colour, centre.plus(shift));
    }
  }

  /** Lines of a title or a note, by the left end of the first baseline. */
  record Caption(List<String> lines, Point start, boolean title) implements Shape {
    @Override
    public Role role() {
      return new Role(3, title ? "title" : "note");
    }

    @Override
    public List<Mark> marks() {
      Mark.Face face = title ? Mark.Face.TITLE : Mark.Face.PLAIN;
      Ink ink = Ink.filled(Palette.LETTERS);
      return IntStream.range(0, lines.size())
          .<Mark>mapToObj(
              i ->
                  new Mark.Words(
                      lines.get(i), start.plus(0, Text.LEADING * i), Mark.Anchor.START, face, ink))
          .toList();
    }

    @Override
    public Shape moved(Point shift) {
      return new Caption(lines, start.plus(shift), title);
    }
  }
}
