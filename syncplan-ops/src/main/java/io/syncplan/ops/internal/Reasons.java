package io.syncplan.ops.internal;

import com.google.common.base.Suppliers;
import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.SyncPlanInstance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** Puts a conflict into words. */
public final class Reasons {
  private static final int MOST_NAMES = 5;

  private Reasons() {}

  /** Describes a vertex of a plain instance by its pipe or its cell. */
  public static IntFunction<Optional<String>> constraintsOf(SyncPlanInstance instance) {
    Supplier<IntObjectHashMap<String>> names = Suppliers.memoize(() -> names(instance));
    return vertex -> Optional.ofNullable(names.get().get(vertex));
  }

  private static IntObjectHashMap<String> names(SyncPlanInstance instance) {
    Graph graph = instance.graph();
    var names = new IntObjectHashMap<String>();
    for (Pipe pipe : instance.pipes()) {
      String name = "pipe '" + graph.vertexId(pipe.u()) + "'-'" + graph.vertexId(pipe.v()) + "'";
      names.put(pipe.u(), name);
      names.put(pipe.v(), name);
    }
    for (Cell cell : instance.cells()) {
      for (int i = 0; i < cell.size(); i++) {
        names.put(cell.vertex(i), "Q-vertex '" + graph.vertexId(cell.vertex(i)) + "'");
      }
    }
    return names;
  }

  static String of(Conflict conflict, IntFunction<Optional<String>> describe) {
    List<String> names =
        Arrays.stream(conflict.inputVertices())
            .sorted()
            .distinct()
            .mapToObj(describe)
            .flatMap(Optional::stream)
            .distinct()
            .toList();
    String cause =
        switch (conflict.kind()) {
          case NOT_PLANAR ->
              names.isEmpty()
                  ? "every embedding has crossing edges"
                  : "the required edge orders force edges to cross";
          case NO_COMMON_ROTATION ->
              "two edge orders that must agree have no planar order in common";
          case UNEQUAL_CYCLES ->
              "no cyclic order of the edges agrees with itself all the way round";
          case OPPOSITE_FLIPS -> "a part of the graph would have to be both mirrored and not";
        };
    if (names.isEmpty()) {
      return cause;
    }
    String more = names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "";
    return cause
        + ", at "
        + String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size())))
        + more;
  }
}
