package io.syncplan.ops.internal;

import io.syncplan.model.Pipe;
import io.syncplan.model.SyncPlanInstance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Puts a conflict into words. */
public final class Reasons {
  private static final int MOST_NAMES = 5;

  private Reasons() {}

  /** Names the vertices of a plain instance that have a pipe or a cell. */
  public static IntFunction<Optional<String>> constraintsOf(SyncPlanInstance instance) {
    var constrained = new BitSet();
    for (Pipe pipe : instance.pipes()) {
      constrained.set(pipe.u());
      constrained.set(pipe.v());
    }
    instance
        .cells()
        .forEach(
            cell -> IntStream.range(0, cell.size()).map(cell::vertex).forEach(constrained::set));
    return vertex ->
        Optional.of("vertex '" + instance.graph().vertexId(vertex) + "'")
            .filter(name -> constrained.get(vertex));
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
