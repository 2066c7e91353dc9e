package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.layout.Sketch;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.Optional;

/** Clusters as nested rectangles. */
final class ClusteredPainter implements Painter<ClusteredGraph, ClusteredEmbedding> {
  @Override
  public Class<ClusteredGraph> type() {
    return ClusteredGraph.class;
  }

  @Override
  public Figure paint(
      ClusteredGraph problem, Optional<ClusteredEmbedding> embedding, Labels labels) {
    ClusteredGraph drawn =
        embedding.isPresent()
            ? problem
            : ClusteredGraph.builder()
                .graph(Painter.withoutLastEdge(problem.graph()))
                .clustersOf(problem)
                .build();
    ClusteredEmbedding found = embedding.orElseGet(() -> Painter.embeddingOf(drawn));
    var sketch = new Sketch(problem.graph(), found.rotations(), labels);
    sketch.cluster(drawn, found, labels);
    return sketch.draw();
  }
}
