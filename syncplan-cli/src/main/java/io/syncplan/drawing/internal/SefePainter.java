package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.layout.Sketch;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.sefe.SefeEmbedding;
import io.syncplan.reductions.sefe.SefeInstance;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One panel for each graph, with the shared edges bold. */
final class SefePainter implements Painter<SefeInstance, SefeEmbedding> {
  @Override
  public Class<SefeInstance> type() {
    return SefeInstance.class;
  }

  @Override
  public Figure paint(SefeInstance problem, Optional<SefeEmbedding> embedding, Labels labels) {
    return Figure.packed(
        List.of(
            panel(problem, 0, embedding.map(SefeEmbedding::first), labels).titled("first graph"),
            panel(problem, 1, embedding.map(SefeEmbedding::second), labels)
                .titled("second graph")));
  }

  private static Figure panel(
      SefeInstance problem, int which, Optional<RotationSystem> rotations, Labels labels) {
    Graph union = problem.graph();
    Sketch sketch = Sketch.of(problem.graph(which), rotations, labels);
    IntStream.range(0, union.edgeCount())
        .filter(problem::isShared)
        .mapToObj(union::edgeId)
        .forEach(sketch::embolden);
    return sketch.draw();
  }
}
