package io.syncplan.drawing.internal.plane;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Sets aside what would only hold the search up, and puts it back at no extra cost. Loops and
 * leaves go, parallel edges become one of their total weight, and a vertex of degree 2 joins its
 * edges into one. Without that, no vertex could move away from a leaf.
 */
final class Kernel {
  private final EdgeInserter inserter;
  private final Plane plane;
  private final int[] weight;
  private final int[] home;
  private final IntPredicate isFrozen;
  private final Deque<Runnable> undoing = new ArrayDeque<>();
  private final Set<Integer> waiting = new LinkedHashSet<>();

  Kernel(EdgeInserter inserter, int vertexCount, IntPredicate isFrozen) {
    this.inserter = inserter;
    this.isFrozen = isFrozen;
    plane = inserter.plane;
    weight = inserter.tolls.weight;
    home = inserter.home;
    IntStream.range(0, vertexCount).forEach(waiting::add);
    while (!waiting.isEmpty()) {
      int vertex = waiting.iterator().next();
      waiting.remove(vertex);
      shrinkAt(vertex);
    }
  }

  void expand() {
    undoing.forEach(Runnable::run);
  }

  private void shrinkAt(int vertex) {
    var edgeTo = new HashMap<List<Integer>, Integer>();
    for (int dart : courses(vertex)) {
      if (isFree(dart) && plane.end(dart) != Plane.NONE) {
        int edge = dart >> 1;
        int kept = edgeTo.merge(List.of(home[dart ^ 1], sheets(dart)), edge, (old, other) -> old);
        if (home[dart ^ 1] == vertex) {
          remove(dart, () -> inserter.add(edge));
        } else if (kept != edge) {
          remove(dart, () -> inserter.add(edge));
          weight[kept] += weight[edge];
          undoing.push(() -> weight[kept] -= weight[edge]);
        }
      }
    }
    int[] darts = courses(vertex);
    if (darts.length == 1 && isSlack(darts[0])) {
      remove(darts[0], () -> inserter.addLeaf(darts[0]));
    }
    for (int i = 0; darts.length == 2 && i < 2; i++) {
      if (canAbsorb(darts[1 - i], darts[i])) {
        absorb(darts[1 - i], darts[i]);
        return;
      }
    }
  }

  private int[] courses(int vertex) {
    int[] darts = plane.rotation(vertex);
    Arrays.setAll(darts, i -> plane.course(darts[i]));
    return darts;
  }

  private int sheets(int dart) {
    return inserter.tolls.sheets[dart >> 1];
  }

  private boolean isFree(int dart) {
    return !isFrozen.test(dart >> 1)
        && !inserter.pins.holds(dart)
        && !inserter.pins.holds(dart ^ 1);
  }

  /** Whether an edge could be made so short that it crosses nothing. */
  private boolean isSlack(int dart) {
    return isFree(dart) && plane.region(plane.end(dart)) == plane.region(plane.end(dart ^ 1));
  }

  private void remove(int dart, Runnable undo) {
    plane.remove(dart >> 1);
    waiting.add(home[dart ^ 1]);
    undoing.push(undo);
  }

  private boolean canAbsorb(int kept, int lost) {
    return isSlack(lost)
        && !isFrozen.test(kept >> 1)
        && !inserter.pins.holds(kept)
        && home[kept ^ 1] != home[lost ^ 1]
        && sheets(kept) == sheets(lost)
        && weight[kept >> 1] <= weight[lost >> 1]
        && inserter.crossed(kept >> 1).noneMatch(stroke -> stroke == lost >> 1);
  }

  /** Lets one of the two edges at a vertex run on along the other. */
  private void absorb(int kept, int lost) {
    int vertex = home[kept];
    for (int dart = plane.end(lost); dart != Plane.NONE; dart = plane.onward(dart)) {
      plane.setCourse(dart, kept ^ 1);
    }
    plane.detach(plane.end(kept));
    plane.detach(plane.end(lost));
    plane.mend(plane.end(kept), plane.end(lost));
    plane.setEnd(kept, plane.end(lost ^ 1));
    plane.setEnd(lost, Plane.NONE);
    plane.setEnd(lost ^ 1, Plane.NONE);
    home[kept] = home[lost ^ 1];
    waiting.add(home[kept]);
    undoing.push(() -> release(vertex, kept, lost));
  }

  private void release(int vertex, int kept, int lost) {
    int far = plane.end(kept);
    int ahead = plane.split(far);
    plane.detach(ahead);
    plane.attach(ahead, vertex, Plane.NONE);
    plane.attach(plane.twin(far), ahead);
    plane.setCourse(far, lost ^ 1);
    plane.setEnd(lost ^ 1, far);
    plane.setEnd(lost, plane.twin(far));
    plane.setEnd(kept, ahead);
    home[kept] = vertex;
  }
}
