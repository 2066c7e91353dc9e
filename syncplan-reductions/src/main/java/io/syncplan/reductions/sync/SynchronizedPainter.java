package io.syncplan.reductions.sync;

import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/** Pipes by colour, with matched edges numbered alike; Q-vertices as squares, coloured by cell. */
final class SynchronizedPainter implements Painter<SyncPlanInstance, RotationSystem> {
  /** A constraint keeps its number through all the figures of one painter. */
  private final Map<String, Integer> groups = new HashMap<>();

  @Override
  public void paint(
      SyncPlanInstance problem, Optional<RotationSystem> embedding, Labels labels, Canvas canvas) {
    Graph graph = problem.graph();
    Canvas.Panel panel = canvas.graph("", graph, embedding, labels);
    List<Cell> cells = problem.cells().stream().filter(cell -> cell.size() > 0).toList();
    var groupAt = new IntIntHashMap();
    for (Pipe pipe : problem.pipes()) {
      for (int end : new int[] {pipe.u(), pipe.v()}) {
        groupAt.put(end, group(graph, pipe.u()));
        panel.colour(end, groupAt.get(end), false);
      }
      for (int i = 0; i < pipe.degree(); i++) {
        panel.number(pipe.dartAtU(i), i + 1);
        panel.number(pipe.dartAtV(i), i + 1);
      }
    }
    for (Cell cell : cells) {
      for (int i = 0; i < cell.size(); i++) {
        groupAt.put(cell.vertex(i), group(graph, cell.vertex(0)));
        panel.colour(cell.vertex(i), groupAt.get(cell.vertex(i)), true);
        int[] rotation = cell.rotation(i);
        for (int j = 0; embedding.isEmpty() && j < rotation.length; j++) {
          panel.number(rotation[j], j + 1);
        }
      }
    }
    // Once colours repeat, a number tells the groups apart.
    if (groups.size() > Canvas.COLOURS) {
      groupAt.forEachKeyValue(
          (v, group) ->
              panel.label(v, labels.of("vertex", graph.vertexId(v)) + " #" + (group + 1)));
    }
  }

  private int group(Graph graph, int vertex) {
    return groups.computeIfAbsent(graph.vertexId(vertex), id -> groups.size());
  }
}
