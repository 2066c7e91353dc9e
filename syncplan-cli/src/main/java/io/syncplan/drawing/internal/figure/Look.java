package io.syncplan.drawing.internal.figure;

import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;

/**
 * How a vertex is shown: as its label in a round or a square frame.
 *
 * @param colour a number for each group of vertices that belong together, or {@link #PLAIN}
 */
public record Look(String id, String label, int colour, boolean square) {
  public static final int PLAIN = -1;
  private static final double LEAST_SIZE = 26;

  public static Look plain(Graph graph, int vertex, Labels labels) {
    return new Look(
        graph.vertexId(vertex), labels.of("vertex", graph.vertexId(vertex)), PLAIN, false);
  }

  public Look coloured(int group, boolean asSquare) {
    return new Look(id, label, group, asSquare);
  }

  public double width() {
    double text = Text.width(Text.shortened(label));
    return text <= 18 ? LEAST_SIZE : text + (square ? 8 : 14);
  }

  /** A long name makes a square oblong rather than huge. */
  public double height() {
    return square && width() < 2 * LEAST_SIZE ? width() : LEAST_SIZE;
  }
}
