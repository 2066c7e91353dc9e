package io.syncplan.drawing.internal.figure;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.Graph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Shapes and smaller figures, within a rectangle that begins at the origin. */
public final class Figure {
  private static final double GAP = 32;
  private static final double LINE = 17;

  private record Inset(Figure figure, Point at) {}

  private final double width;
  private final double height;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Inset> insets = new ArrayList<>();

  public Figure(double width, double height) {
    this.width = width;
    this.height = height;
  }

  /** Sets figures in rows, in their order, aiming at a page somewhat wider than high. */
  public static Figure packed(List<Figure> parts) {
    double area =
        parts.stream().mapToDouble(part -> (part.width + GAP) * (part.height + GAP)).sum();
    double widest = parts.stream().mapToDouble(Figure::width).max().orElse(0);
    double rowWidth =
        parts.size() <= 2 ? Double.MAX_VALUE : Math.max(widest, Math.sqrt(2.2 * area));
    var insets = new ArrayList<Inset>();
    double x = 0;
    double y = 0;
    double right = 0;
    double bottom = 0;
    for (Figure part : parts) {
      if (x > 0 && x + part.width > rowWidth) {
        x = 0;
        y = bottom + GAP;
      }
      insets.add(new Inset(part, new Point(x, y)));
      right = Math.max(right, x + part.width);
      bottom = Math.max(bottom, y + part.height);
      x += part.width + GAP;
    }
    var page = new Figure(right, bottom);
    page.insets.addAll(insets);
    return page;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  public void add(Shape shape) {
    shapes.add(shape);
  }

  /** This figure as a panel: framed, under a title. */
  public Figure titled(String title) {
    double margin = 14;
    var panel =
        new Figure(
            Math.max(width, 1.15 * Text.width(title)) + 2 * margin, height + 2 * margin + 22);
    panel.add(new Shape.Frame(panel.width, panel.height));
    panel.add(new Shape.Caption(title, new Point(margin, 21), "title"));
    panel.insets.add(new Inset(this, new Point((panel.width - width) / 2, margin + 22)));
    return panel;
  }

  /** This figure with paragraphs under it. */
  public Figure withNotes(List<String> notes) {
    List<String> lines =
        notes.stream().flatMap(note -> Text.wrapped(note, Math.max(width, 520)).stream()).toList();
    if (lines.isEmpty()) {
      return this;
    }
    double textWidth = lines.stream().mapToDouble(Text::width).max().orElse(0);
    var page = new Figure(Math.max(width, textWidth), height + 14 + LINE * lines.size());
    page.insets.add(new Inset(this, new Point(0, 0)));
    for (int i = 0; i < lines.size(); i++) {
      page.add(new Shape.Caption(lines.get(i), new Point(0, height + 10 + LINE * (i + 1)), "note"));
    }
    return page;
  }

  /** Visits each shape with its shift. Figures nest only a few levels deep, whatever the input. */
  public void visit(Point shift, BiConsumer<Shape, Point> visitor) {
    shapes.forEach(shape -> visitor.accept(shape, shift));
    insets.forEach(inset -> inset.figure.visit(shift.plus(inset.at), visitor));
  }

  /** Adds a dashed arc between the vertices with these ids, whatever it crosses. */
  public void addCrossingEdges(Graph graph, IntPredicate isLeftOut) {
    var centres = new HashMap<String, Point>();
    visit(
        new Point(0, 0),
        (shape, shift) -> {
          if (shape instanceof Shape.Node node) {
            centres.put(node.look().id(), node.centre().plus(shift));
          }
        });
    for (int edge : IntStream.range(0, graph.edgeCount()).filter(isLeftOut).toArray()) {
      Point a = requireNonNull(centres.get(graph.vertexId(graph.source(edge))));
      Point b = requireNonNull(centres.get(graph.vertexId(graph.target(edge))));
      double bulge = 40 / Math.max(1, a.distance(b));
      var middle =
          new Point(
              (a.x() + b.x()) / 2 + bulge * (b.y() - a.y()),
              (a.y() + b.y()) / 2 - bulge * (b.x() - a.x()));
      add(new Shape.Curve(graph.edgeId(edge), List.of(a, middle, b), "crossing", Double.MAX_VALUE));
    }
  }
}
