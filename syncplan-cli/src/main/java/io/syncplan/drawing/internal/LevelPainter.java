package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.level.Circles;
import io.syncplan.drawing.internal.level.Layers;
import io.syncplan.drawing.internal.level.Rows;
import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import java.util.Arrays;
import java.util.Optional;

/** Levels as lines from the top down, or as circles from the middle out. */
final class LevelPainter implements Painter<LevelGraph, LevelEmbedding> {
  @Override
  public Class<LevelGraph> type() {
    return LevelGraph.class;
  }

  @Override
  public Figure paint(LevelGraph problem, Optional<LevelEmbedding> embedding, Labels labels) {
    LevelGraph drawn = embedding.isPresent() ? problem : withoutLastEdge(problem);
    var layers = new Layers(drawn, embedding.orElseGet(() -> Painter.embeddingOf(drawn)), labels);
    Figure figure = problem.isRadial() ? new Circles(layers).figure() : new Rows(layers).figure();
    figure.addCrossingEdges(problem.graph(), edge -> edge >= drawn.graph().edgeCount());
    return figure;
  }

  private static LevelGraph withoutLastEdge(LevelGraph problem) {
    Graph graph = Painter.withoutLastEdge(problem.graph());
    LevelGraph.Builder builder = LevelGraph.builder().graph(graph).radial(problem.isRadial());
    for (int level = 0; level < problem.levelCount(); level++) {
      builder.level(Arrays.stream(problem.vertices(level)).mapToObj(graph::vertexId).toList());
    }
    return builder.build();
  }
}
