package io.syncplan.drawing.internal.figure;

import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;

/**
 * How an edge is shown, with the ids of its ends.
 *
 * @param directed whether it has an arrowhead at its target
 * @param back whether it has one at its source
 * @param misfit whether it is no part of the embedding; only such an edge crosses anything
 */
public record Link(
    String id,
    String source,
    String target,
    boolean directed,
    boolean back,
    boolean bold,
    boolean misfit) {
  public static Link of(Graph graph, int edge, Labels labels, boolean bold, boolean misfit) {
    return new Link(
        graph.edgeId(edge),
        graph.vertexId(graph.source(edge)),
        graph.vertexId(graph.target(edge)),
        labels.isDirected(graph.edgeId(edge)),
        labels.pointsBack(graph.edgeId(edge)),
        bold,
        misfit);
  }

  public boolean hasArrow() {
    return directed || back;
  }

  public Ink ink() {
    int colour = misfit ? Palette.ALERT : bold ? 0x111111 : 0x555555;
    return new Ink(Ink.NONE, colour, bold ? 3.4 : misfit ? 1.7 : 1.3, misfit ? 5 : 0);
  }
}
