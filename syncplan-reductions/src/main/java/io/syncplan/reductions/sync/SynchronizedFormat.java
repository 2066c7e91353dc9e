package io.syncplan.reductions.sync;

import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.internal.RotationFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Pipes and cells. */
final class SynchronizedFormat implements RotationFormat<SyncPlanInstance> {
  @Override
  public List<String> keys() {
    return List.of("vertices", "edges", "pipes", "cells");
  }

  @Override
  public SyncPlanInstance read(JsonIn instance) {
    SyncPlanInstance.Builder builder = instance.graph(SyncPlanInstance.builder());
    for (JsonIn pipe : instance.list("pipes")) {
      var atU = new ArrayList<String>();
      var atV = new ArrayList<String>();
      for (JsonIn pair : pipe.allowing(List.of("u", "v", "map")).get("map").elements()) {
        List<JsonIn> edges = pair.elements(2, "an entry of a map has two edges");
        atU.add(edges.get(0).id());
        atV.add(edges.get(1).id());
      }
      builder.pipe(pipe.get("u").id(), pipe.get("v").id(), atU, atV);
    }
    instance.list("cells").forEach(cell -> builder.cell(cell.idLists()));
    return builder.build();
  }

  @Override
  public void write(SyncPlanInstance problem, JsonOut out) {
    Graph graph = problem.graph();
    out.graph(graph);
    out.key("pipes").array(problem.pipes(), pipe -> out.object(() -> write(graph, pipe, out)));
    out.key("cells").array(problem.cells(), cell -> out.object(() -> write(graph, cell, out)));
  }

  private static void write(Graph graph, Pipe pipe, JsonOut out) {
    out.key("u").value(graph.vertexId(pipe.u())).key("v").value(graph.vertexId(pipe.v()));
    out.key("map").array(pipe.degree(), i -> out.darts(graph, pipe.dartAtU(i), pipe.dartAtV(i)));
  }

  private static void write(Graph graph, Cell cell, JsonOut out) {
    for (int i = 0; i < cell.size(); i++) {
      out.key(graph.vertexId(cell.vertex(i))).darts(graph, cell.rotation(i));
    }
  }

  @Override
  public Map<String, Integer> counts(SyncPlanInstance problem) {
    return Map.of("pipes", problem.pipes().size(), "cells", problem.cells().size());
  }
}
