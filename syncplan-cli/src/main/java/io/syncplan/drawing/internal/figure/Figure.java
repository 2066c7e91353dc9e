package io.syncplan.drawing.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Features within a rectangle that begins at the origin. */
public final class Figure {
  private static final double PADDING = 14;
  private static final double MARGIN = 20;

  private final double width;
  private final double height;
  private final List<Feature> features = new ArrayList<>();

  public Figure(double width, double height) {
    this.width = width;
    this.height = height;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  public void add(Feature feature) {
    features.add(feature);
  }

  void add(Figure part, Point at) {
    part.features.forEach(feature -> add(feature.moved(at)));
  }

  /** The features of a type, in the order in which they were added. */
  public <S extends Feature> List<S> all(Class<S> type) {
    return features.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The features in the order in which they are drawn. */
  public List<Feature> fromBelow() {
    return features.stream().sorted(Comparator.comparingInt(s -> s.role().layer())).toList();
  }

  /** A copy with only the features that pass a test. */
  public Figure filtered(Predicate<Feature> test) {
    var copy = new Figure(width, height);
    features.stream().filter(test).forEach(copy::add);
    return copy;
  }

  /** This figure as a panel: framed under a title, unless that is empty. */
  public Figure titled(String title) {
    List<String> lines = Text.wrapped(title, Math.max(220, width / Text.BOLD));
    double padding = title.isEmpty() ? 0 : PADDING;
    double top = title.isEmpty() ? 0 : padding + 8 + Text.LEADING * lines.size();
    var panel =
        new Figure(
            Math.max(width, Text.BOLD * Text.width(lines)) + 2 * padding, top + height + padding);
    panel.add(new Feature.Frame(title, new Box(0, 0, panel.width, panel.height)));
    panel.add(Feature.Plain.caption(lines, new Point(padding, 21), Mark.Lettering.TITLE));
    panel.add(this, new Point((panel.width - width) / 2, top));
    return panel;
  }

  /** The panels of this figure, each of which begins with its frame. They stay where they are. */
  public List<Figure> panels() {
    var panels = new ArrayList<Figure>();
    for (Feature feature : features) {
      if (feature instanceof Feature.Frame) {
        panels.add(new Figure(width, height));
      }
      if (!panels.isEmpty()) {
        panels.get(panels.size() - 1).add(feature);
      }
    }
    return panels;
  }

  /** This figure as a page: with paragraphs under it, and a margin. */
  public Figure page(List<String> notes) {
    var captions = new ArrayList<Feature>();
    double right = width;
    double bottom = height;
    for (String note : notes) {
      List<String> lines = Text.wrapped(note, Math.max(520, Math.min(width, 900)));
      if (!lines.isEmpty()) {
        bottom += captions.isEmpty() ? 16 : 7;
        captions.add(
            Feature.Plain.caption(
                lines, new Point(MARGIN, MARGIN + bottom + 11), Mark.Lettering.PLAIN));
        right = Math.max(right, Text.width(lines));
        bottom += Text.LEADING * lines.size();
      }
    }
    var page = new Figure(Math.ceil(right + 2 * MARGIN), Math.ceil(bottom + 2 * MARGIN));
    page.add(this, new Point(MARGIN, MARGIN));
    captions.forEach(page::add);
    return page;
  }
}
