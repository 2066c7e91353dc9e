package io.syncplan.reductions.pq;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.internal.Incidence;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import java.util.ArrayList;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Constrained vertices in colour, with their edges numbered as in the trees under the figure. */
final class PqPainter implements Painter<PqConstrainedGraph, RotationSystem> {
  @Override
  public void paint(
      PqConstrainedGraph problem,
      Optional<RotationSystem> embedding,
      Labels labels,
      Canvas canvas) {
    Graph graph = problem.graph();
    Canvas.Panel panel = canvas.graph("", graph, embedding, labels);
    var trees = new ArrayList<String>();
    problem
        .constraints()
        .forEach(
            (id, tree) -> {
              int vertex = graph.vertex(id);
              panel.colour(vertex, trees.size(), false);
              trees.add(labels.of("vertex", id) + ": " + numberLeaves(tree, graph, vertex, panel));
            });
    canvas.note(String.join(";  ", trees));
  }

  /** Numbers the leaves from left to right, and returns the tree in those numbers. */
  private static String numberLeaves(PqTree root, Graph graph, int vertex, Canvas.Panel panel) {
    var in = new Incidence(graph, "tree", graph.vertexId(vertex));
    var count = new AtomicInteger();
    return root.format(
        id -> {
          panel.number(in.dart(vertex, id), count.incrementAndGet());
          return count.toString();
        });
  }
}
