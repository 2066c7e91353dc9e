package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Text;
import io.syncplan.drawing.internal.layout.Sketch;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.internal.Incidence;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.pq.PqConstrainedGraph;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Constrained vertices in colour, with their edges numbered as in the trees under the figure. */
final class PqPainter implements Painter<PqConstrainedGraph, RotationSystem> {
  @Override
  public Class<PqConstrainedGraph> type() {
    return PqConstrainedGraph.class;
  }

  @Override
  public Figure paint(
      PqConstrainedGraph problem, Optional<RotationSystem> embedding, Labels labels) {
    Graph graph = problem.graph();
    Sketch sketch = Sketch.of(graph, embedding, labels);
    var trees = new ArrayList<String>();
    problem
        .constraints()
        .forEach(
            (id, tree) -> {
              int vertex = graph.vertex(id);
              sketch.restyle(vertex, look -> look.coloured(trees.size(), false));
              trees.add(
                  Text.shortened(labels.of("vertex", id))
                      + ": "
                      + numberLeaves(tree, graph, vertex, sketch));
            });
    return sketch.draw().withNotes(List.of(String.join(";  ", trees)));
  }

  /** Numbers the leaves from left to right, and returns the tree in those numbers. */
  private static String numberLeaves(PqTree root, Graph graph, int vertex, Sketch sketch) {
    var in = new Incidence(graph, "tree", graph.vertexId(vertex));
    var count = new AtomicInteger();
    return root.format(
        id -> {
          sketch.number(in.dart(vertex, id), count.incrementAndGet());
          return count.toString();
        });
  }
}
