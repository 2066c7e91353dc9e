package io.syncplan.ops;

import com.google.common.collect.Collections2;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The oracle: tries every rotation system against the checker. */
public final class ExhaustiveSearch {
  private ExhaustiveSearch() {}

  /** The verdict, unless there are more rotation systems to try than the budget. */
  public static Optional<Boolean> verdict(SyncPlanInstance instance, int budget) {
    Graph graph = instance.graph();
    var free = new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    instance.pipes().forEach(pipe -> free.remove((Integer) pipe.v()));
    double count = 1;
    for (int vertex : free) {
      count *= IntStream.range(1, graph.degree(vertex)).asDoubleStream().reduce(1, (a, b) -> a * b);
    }
    return count > budget
        ? Optional.empty()
        : Optional.of(search(instance, free, new int[graph.dartCount()]));
  }

  private static boolean search(SyncPlanInstance instance, List<Integer> free, int[] next) {
    if (free.isEmpty()) {
      int[] image = new int[next.length];
      for (Pipe pipe : instance.pipes()) {
        IntStream.range(0, pipe.degree()).forEach(i -> image[pipe.dartAtU(i)] = pipe.dartAtV(i));
        IntStream.range(0, pipe.degree())
            .forEach(i -> next[image[next[pipe.dartAtU(i)]]] = pipe.dartAtV(i));
      }
      return instance.violation(RotationSystem.of(instance.graph(), next)).isEmpty();
    }
    List<Integer> darts = Arrays.stream(instance.graph().darts(free.get(0))).boxed().toList();
    for (List<Integer> rest :
        Collections2.permutations(darts.subList(Math.min(1, darts.size()), darts.size()))) {
      for (int i = 0; i < darts.size(); i++) {
        next[i == 0 ? darts.get(0) : rest.get(i - 1)] =
            i == rest.size() ? darts.get(0) : rest.get(i);
      }
      if (search(instance, free.subList(1, free.size()), next)) {
        return true;
      }
    }
    return false;
  }
}
