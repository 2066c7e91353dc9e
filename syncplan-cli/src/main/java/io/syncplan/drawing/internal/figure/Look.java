package io.syncplan.drawing.internal.figure;

import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;
import java.util.List;
import java.util.Optional;

/**
 * How a vertex is shown: as its label in a round or a square frame.
 *
 * @param colour a number for each group of vertices that belong together, or {@link #PLAIN}
 */
public record Look(String id, String label, int colour, boolean square, Optional<String> cluster) {
  public static final int PLAIN = -1;
  private static final double LEAST_SIZE = 26;
  private static final double LINE_WIDTH = 150;

  public static Look plain(Graph graph, int vertex, Labels labels) {
    return new Look(
        graph.vertexId(vertex),
        labels.of("vertex", graph.vertexId(vertex)),
        PLAIN,
        false,
        Optional.empty());
  }

  public Look coloured(int group, boolean asSquare) {
    return new Look(id, label, group, asSquare, cluster);
  }

  public Look labelled(String text) {
    return new Look(id, text, colour, square, cluster);
  }

  public Look within(String clusterId) {
    return new Look(id, label, colour, square, Optional.of(clusterId));
  }

  public List<String> lines() {
    return Text.block(label, LINE_WIDTH);
  }

  public double width() {
    double text = Text.width(lines());
    return text <= 18 ? LEAST_SIZE : text + (square ? 8 : 14);
  }

  /** A long name makes a square oblong rather than huge. */
  public double height() {
    return square && width() < 2 * LEAST_SIZE
        ? width()
        : LEAST_SIZE + Text.LEADING * (lines().size() - 1);
  }

  double radius() {
    return square ? 0 : LEAST_SIZE / 2;
  }
}
