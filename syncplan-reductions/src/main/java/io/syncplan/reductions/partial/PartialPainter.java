package io.syncplan.reductions.partial;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The fixed part bold and in colour. A no also shows the fixed orders and faces that it fails. */
final class PartialPainter implements Painter<PartiallyEmbeddedGraph, RotationSystem> {
  @Override
  public void paint(
      PartiallyEmbeddedGraph problem,
      Optional<RotationSystem> embedding,
      Labels labels,
      Canvas canvas) {
    Graph graph = problem.graph();
    FixedPart fixed = problem.fixed();
    Canvas.Panel panel = canvas.graph("", graph, embedding, labels);
    fixed.edges().mapToObj(graph::edgeId).forEach(panel::embolden);
    fixed.vertices().forEach(vertex -> panel.colour(vertex, 0, false));
    problem.faces().orElse(List.of()).forEach(face -> tie(face, graph, panel));
    canvas.note("The coloured vertices and the bold edges are fixed.");
    if (embedding.isEmpty() && fixed.componentCount() > 0) {
      fixed.vertices().mapToObj(fixed::rotation).forEach(darts -> number(darts, panel));
      canvas.note("The numbers must ascend counter-clockwise.");
      for (List<Corner> face : problem.faces().orElse(List.of())) {
        canvas.note(
            face.stream()
                .map(corner -> text(corner, problem, labels))
                .collect(Collectors.joining(", ", "In one face: ", ".")));
      }
    }
  }

  private static void tie(List<Corner> face, Graph graph, Canvas.Panel panel) {
    for (int i = 1; i < face.size(); i++) {
      Corner first = face.get(0);
      Corner other = face.get(i);
      panel.tie(
          graph.vertex(first.vertex()),
          dartOf(first, graph),
          graph.vertex(other.vertex()),
          dartOf(other, graph));
    }
  }

  private static int dartOf(Corner corner, Graph graph) {
    int vertex = graph.vertex(corner.vertex());
    return corner
        .edge()
        .map(graph::edge)
        .map(e -> graph.source(e) == vertex ? 2 * e : 2 * e + 1)
        .orElse(-1);
  }

  private static void number(int[] darts, Canvas.Panel panel) {
    for (int i = 0; i < darts.length; i++) {
      panel.number(darts[i], i + 1);
    }
  }

  private static String text(Corner corner, PartiallyEmbeddedGraph problem, Labels labels) {
    List<String> order = problem.rotations().getOrDefault(corner.vertex(), List.of());
    return labels.of("vertex", corner.vertex())
        + corner.edge().map(id -> " after " + (order.indexOf(id) + 1)).orElse("");
  }
}
