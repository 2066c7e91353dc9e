package io.syncplan.reductions.internal.proof.narrator;

import static io.syncplan.model.Graph.twin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Completes the paths of a valid step. It searches in the checker's order, and so finds the same
 * paths, but it remembers their darts, which the checker has no need of.
 */
final class WholePaths {
  private final NamedInstance instance;
  private final Object goal;

  /** For each vertex that is taken: the dart along which it was reached. */
  private final Map<Object, Integer> entry = new HashMap<>();

  private WholePaths(NamedInstance instance, int to) {
    this.instance = instance;
    goal = instance.vertexOf(to);
  }

  /** The darts of the disjoint paths that begin like these, and end at the vertex of {@code to}. */
  static List<int[]> of(NamedInstance instance, List<int[]> beginnings, int to) {
    var search = new WholePaths(instance, to);
    return beginnings.stream().map(search::complete).toList();
  }

  private int[] complete(int[] beginning) {
    for (int i = 0; i < beginning.length; i++) {
      entry.put(instance.vertexOf(beginning[i]), i == 0 ? -1 : beginning[i - 1]);
    }
    var path = new IntArrayList();
    int dart = lastDart(beginning[beginning.length - 1]);
    for (; dart >= 0; dart = entry.getOrDefault(instance.vertexOf(dart), -1)) {
      path.add(dart);
    }
    return path.reverseThis().toArray();
  }

  private int lastDart(int first) {
    var queue = new IntArrayList();
    int last = -1;
    int[] darts = {first};
    for (int head = 0; ; darts = instance.dartsAt(twin(queue.get(head++)))) {
      for (int dart : darts) {
        Object next = instance.vertexOf(twin(dart));
        if (next.equals(goal)) {
          last = last < 0 ? dart : last;
        } else if (entry.putIfAbsent(next, dart) == null) {
          queue.add(dart);
        }
      }
      if (last >= 0) {
        return last;
      }
    }
  }
}
