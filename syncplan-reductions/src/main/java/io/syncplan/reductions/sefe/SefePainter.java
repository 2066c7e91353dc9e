package io.syncplan.reductions.sefe;

import io.syncplan.model.Graph;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One panel for each graph, with the shared edges bold. */
final class SefePainter implements Painter<SefeInstance, SefeEmbedding> {
  @Override
  public void paint(
      SefeInstance problem, Optional<SefeEmbedding> embedding, Labels labels, Canvas canvas) {
    Graph union = problem.graph();
    for (Canvas.Panel panel :
        List.of(
            canvas.graph(
                "first graph", problem.graph(0), embedding.map(SefeEmbedding::first), labels),
            canvas.graph(
                "second graph", problem.graph(1), embedding.map(SefeEmbedding::second), labels))) {
      IntStream.range(0, union.edgeCount())
          .filter(problem::isShared)
          .mapToObj(union::edgeId)
          .forEach(panel::embolden);
    }
  }
}
