package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Palette;
import io.syncplan.drawing.internal.layout.Sketch;
import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.Labels;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Pipes by colour, with matched edges numbered alike; Q-vertices as squares, coloured by cell. */
public final class SynchronizedPainter implements Painter<SyncPlanInstance, RotationSystem> {
  /** A constraint keeps its number through all the figures of one painter. */
  private final Map<String, Integer> groups = new HashMap<>();

  @Override
  public Class<SyncPlanInstance> type() {
    return SyncPlanInstance.class;
  }

  @Override
  public Figure paint(SyncPlanInstance problem, Optional<RotationSystem> embedding, Labels labels) {
    Graph graph = problem.graph();
    Sketch sketch = Sketch.of(graph, embedding, labels);
    List<Cell> cells = problem.cells().stream().filter(cell -> cell.size() > 0).toList();
    problem.pipes().forEach(pipe -> group(graph, pipe.u()));
    cells.forEach(cell -> group(graph, cell.vertex(0)));
    for (Pipe pipe : problem.pipes()) {
      mark(sketch, pipe.u(), group(graph, pipe.u()), false);
      mark(sketch, pipe.v(), group(graph, pipe.u()), false);
      for (int i = 0; i < pipe.degree(); i++) {
        sketch.number(pipe.dartAtU(i), i + 1);
        sketch.number(pipe.dartAtV(i), i + 1);
      }
    }
    for (Cell cell : cells) {
      for (int i = 0; i < cell.size(); i++) {
        mark(sketch, cell.vertex(i), group(graph, cell.vertex(0)), true);
        int[] rotation = cell.rotation(i);
        for (int j = 0; embedding.isEmpty() && j < rotation.length; j++) {
          sketch.number(rotation[j], j + 1);
        }
      }
    }
    return sketch.draw();
  }

  private int group(Graph graph, int vertex) {
    return groups.computeIfAbsent(graph.vertexId(vertex), id -> groups.size());
  }

  /** Once colours repeat, a number tells the groups apart. */
  private void mark(Sketch sketch, int vertex, int group, boolean square) {
    String tag = groups.size() > Palette.SIZE ? " #" + (group + 1) : "";
    sketch.restyle(vertex, look -> new Look(look.id(), look.label() + tag, group, square));
  }
}
