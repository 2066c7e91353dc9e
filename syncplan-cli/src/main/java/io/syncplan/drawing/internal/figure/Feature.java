package io.syncplan.drawing.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One element of a figure. */
public sealed interface Feature {
  /**
   * What a feature is, for whoever styles or scripts the SVG.
   *
   * @param layer features are drawn by layer, from 0, and within one in their order
   */
  record Role(int layer, String name, @Nullable String id, String tooltip) {
    public Role(int layer, String name) {
      this(layer, name, null, "");
    }
  }

  Role role();

  List<Mark> marks();

  Feature moved(Point shift);

  /** Lines of text, by a point of the first baseline. */
  private static Stream<Mark> text(
      List<String> lines, Point start, Mark.Anchor anchor, Mark.Lettering face) {
    Ink ink = Ink.filled(Palette.LETTERS);
    return IntStream.range(0, lines.size())
        .mapToObj(
            i -> new Mark.Words(lines.get(i), start.plus(0, Text.LEADING * i), anchor, face, ink));
  }

  /** Lines of text around a centre. */
  private static Stream<Mark> centred(List<String> lines, Point centre, Mark.Anchor anchor) {
    double left = anchor == Mark.Anchor.START ? Text.width(lines) / 2 : 0;
    Point start = centre.plus(-left, 4.2 - Text.LEADING * (lines.size() - 1) / 2);
    return text(lines, start, anchor, Mark.Lettering.PLAIN);
  }

  /** Marks of which nobody needs more than their role, such as a caption or a part of a plot. */
  record Plain(Role role, List<Mark> marks) implements Feature {
    /** One mark under all else. */
    public Plain(String name, Mark mark) {
      this(new Role(0, name), List.of(mark));
    }

    /** Lines of a title or a note, by the left end of the first baseline. */
    public static Plain caption(List<String> lines, Point start, Mark.Lettering face) {
      return new Plain(
          new Role(3, face.bold() ? "title" : "note"),
          text(lines, start, Mark.Anchor.START, face).toList());
    }

    /** A number on the end of an edge: slanted digits without a frame, unlike any vertex. */
    public static Plain badge(int number, int colour, Point centre) {
      String digits = Integer.toString(number);
      double size = Math.min(10.5, 23.0 / digits.length());
      var face = new Mark.Lettering(size, Mark.Emphasis.BOLD_ITALIC);
      Box gap = Box.around(centre, digits.length() == 1 ? 9 : 14, 11);
      Ink ink = Ink.filled(Palette.shade(colour));
      Mark words =
          new Mark.Words(digits, centre.plus(0, 0.36 * size), Mark.Anchor.MIDDLE, face, ink);
      Mark paper = new Mark.Rect(gap, 3, Ink.filled(Palette.PAPER));
      return new Plain(new Role(2, "badge"), List.of(paper, words));
    }

    @Override
    public Feature moved(Point shift) {
      return new Plain(role, marks.stream().map(mark -> mark.moved(shift)).toList());
    }
  }

  /** A cluster. Its title is a caption of its own, which begins at {@code title}. */
  record Region(String id, Optional<String> parent, String label, Point title, Box box, int colour)
      implements Feature {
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
    public Feature moved(Point shift) {
      return new Region(id, parent, label, title.plus(shift), box.moved(shift), colour);
    }
  }

  /** The border of a panel, which shows only with a title. Its content follows it. */
  record Frame(String title, Box box) implements Feature {
    @Override
    public Role role() {
      return new Role(0, "panel");
    }

    @Override
    public List<Mark> marks() {
      return title.isEmpty() ? List.of() : List.of(new Mark.Rect(box, 4, Ink.stroked(0xcccccc, 1)));
    }

    @Override
    public Feature moved(Point shift) {
      return new Frame(title, box.moved(shift));
    }
  }

  /** An edge, from a point within its source to one within its target. */
  record Curve(Link link, List<Point> points, double rounding) implements Feature {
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
    public Feature moved(Point shift) {
      return new Curve(link, points.stream().map(shift::plus).toList(), rounding);
    }
  }

  /** The label of an edge. */
  record EdgeLabel(Link link, Point centre, Mark.Anchor anchor) implements Feature {
    @Override
    public Role role() {
      return new Role(3, "label", link.id(), "");
    }

    @Override
    public List<Mark> marks() {
      return centred(link.lines(), centre, anchor).toList();
    }

    @Override
    public Feature moved(Point shift) {
      return new EdgeLabel(link, centre.plus(shift), anchor);
    }
  }

  /** The head of an edge that comes from the direction of {@code behind}. */
  record Arrow(Link link, Point behind, Point tip) implements Feature {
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
    public Feature moved(Point shift) {
      return new Arrow(link, behind.plus(shift), tip.plus(shift));
    }
  }

  /** A small ring where an edge crosses another, or a boundary that it has no need to cross. */
  record Crossing(Point at, String edge, Optional<String> other) implements Feature {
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
    public Feature moved(Point shift) {
      return new Crossing(at.plus(shift), edge, other);
    }
  }

  /** A vertex. */
  record VertexBox(Look look, Box box) implements Feature {
    public VertexBox(Look look, Point centre) {
      this(look, Box.around(centre, look.width(), look.height()));
    }

    @Override
    public Role role() {
      return new Role(2, "vertex", look.id(), look.label());
    }

    @Override
    public List<Mark> marks() {
      return look.contour() == Look.Contour.NONE
          ? List.of()
          : Stream.concat(
                  Stream.of(new Mark.Rect(box, look.radius(), look.ink())),
                  centred(look.lines(), box.centre(), Mark.Anchor.MIDDLE))
              .toList();
    }

    @Override
    public VertexBox moved(Point shift) {
      return new VertexBox(look, box.moved(shift));
    }

    boolean contains(Point point) {
      return box.contains(point, look.radius());
    }
  }

  /** A heavy outline on a branch vertex of a K5 or K3,3; black on the second side of a K3,3. */
  record Ring(VertexBox node, int colour) implements Feature {
    public boolean secondSide() {
      return colour == Palette.LETTERS;
    }

    @Override
    public Role role() {
      return new Role(3, "branch", node.look.id(), "");
    }

    @Override
    public List<Mark> marks() {
      Ink ink = Ink.stroked(colour, 3.6);
      return List.of(new Mark.Rect(node.box, node.look.radius(), ink));
    }

    @Override
    public Feature moved(Point shift) {
      return new Ring(node.moved(shift), colour);
    }
  }
}
