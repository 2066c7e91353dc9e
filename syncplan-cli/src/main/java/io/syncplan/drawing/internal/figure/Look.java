package io.syncplan.drawing.internal.figure;

import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;
import java.util.List;
import java.util.Optional;

/**
 * How a vertex is shown: as its label in an outline.
 *
 * @param lines the label, wrapped
 * @param colour a number for each group of vertices that belong together, or {@link #PLAIN}
 */
public record Look(
    String id,
    String label,
    List<String> lines,
    int colour,
    Contour contour,
    Optional<String> cluster) {
  /** The outline of a vertex. */
  public enum Contour {
    ROUND,
    SQUARE,
    /** It is a mere point, where an edge ends on the border of a cluster. */
    NONE
  }

  public static final int PLAIN = -1;
  private static final double LEAST_SIZE = 26;
  private static final double LINE_WIDTH = 150;

  public static Look plain(Graph graph, int vertex, Labels labels) {
    String id = graph.vertexId(vertex);
    return new Look(id, "", List.of(), PLAIN, Contour.ROUND, Optional.empty())
        .labelled(labels.of("vertex", id));
  }

  public Look coloured(int group, Contour outline) {
    return new Look(id, label, lines, group, outline, cluster);
  }

  public Look labelled(String text) {
    return new Look(id, text, Text.block(text, LINE_WIDTH), colour, contour, cluster);
  }

  public Look within(String clusterId) {
    return new Look(id, label, lines, colour, contour, Optional.of(clusterId));
  }

  public boolean square() {
    return contour == Contour.SQUARE;
  }

  public double width() {
    double text = Text.width(lines);
    return contour == Contour.NONE ? 0 : text <= 18 ? LEAST_SIZE : text + (square() ? 8 : 14);
  }

  /** A long name makes a square oblong rather than huge. */
  public double height() {
    return contour != Contour.ROUND && width() < 2 * LEAST_SIZE
        ? width()
        : LEAST_SIZE + Text.LEADING * (lines.size() - 1);
  }

  public Ink ink() {
    return Palette.tinted(colour, 0.4);
  }

  double radius() {
    return contour == Contour.ROUND ? LEAST_SIZE / 2 : 0;
  }
}
