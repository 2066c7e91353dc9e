package io.syncplan.ops.internal.state;

import io.syncplan.model.SyncPlanInstance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Copies the working instance into an immutable one, with ids that a person can follow. */
public final class InstanceCopier {
  private InstanceCopier() {}

  public static SyncPlanInstance copy(WorkingInstance instance) {
    WorkingNames names = instance.names();
    WorkingGraph graph = instance.graph();
    Constraints constraints = instance.constraints();
    SyncPlanInstance.Builder copy = SyncPlanInstance.builder();
    var pipeIds = new IntArrayList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      copy.edge(
          names.edge(edge),
          names.vertex(graph.owner(2 * edge)),
          names.vertex(graph.owner(2 * edge + 1)));
    }
    var cells = new TreeMap<Integer, Map<String, List<String>>>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int[] darts = graph.darts(vertex);
      LivePipe pipe = constraints.pipeAt(vertex);
      if (pipe != null && pipe.u() == vertex) {
        pipeIds.add(pipe.id());
        copy.pipe(
            names.vertex(vertex),
            names.vertex(pipe.v()),
            names.edgesOf(darts),
            names.edgesOf(constraints.mates(darts)));
      } else if (constraints.cellOf(vertex) >= 0 && darts.length > 0) {
        cells
            .computeIfAbsent(constraints.cellOf(vertex), cell -> new HashMap<>())
            .put(names.vertex(vertex), names.edgesOf(darts));
      }
    }
    cells.values().forEach(copy::cell);
    SyncPlanInstance built = copy.build();
    return SyncPlanInstance.of(
        built.graph(),
        IntStream.range(0, pipeIds.size())
            .mapToObj(i -> built.pipes().get(i).withId(pipeIds.get(i)))
            .toList(),
        built.cells());
  }
}
