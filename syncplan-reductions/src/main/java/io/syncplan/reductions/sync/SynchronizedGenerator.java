package io.syncplan.reductions.sync;

import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.PlaneGraph;
import io.syncplan.reductions.internal.RandomSource;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/** Plants pipes between vertices of equal degree, and cells, in a random plane graph. */
final class SynchronizedGenerator {
  private final RandomSource random;
  private final RotationSystem planted;
  private final Disguise names;

  /** The rotation that each constrained vertex is asked to have. */
  private final int[][] asked;

  private final IntArrayList constrained = new IntArrayList();

  SynchronizedGenerator(RandomSource random) {
    this.random = random;
    planted = PlaneGraph.connected(random.settings().vertices(), random);
    names = Disguise.of(planted.graph(), random);
    asked = new int[planted.graph().vertexCount()][0];
  }

  SyncPlanInstance generate() {
    int[] vertices = random.permutation(asked.length);
    IntArrayList qVertices = chooseQVertices(vertices);
    choosePipes(vertices);
    for (int i = random.perturbations(); i > 0 && constrained.notEmpty(); i--) {
      random.disturb(asked[constrained.get(random.below(constrained.size()))]);
    }
    SyncPlanInstance.Builder instance = names.addTo(SyncPlanInstance.builder());
    names.addCells(instance, qVertices, vertex -> asked[vertex]);
    for (int i = qVertices.size(); i < constrained.size(); i += 2) {
      int u = constrained.get(i);
      int v = constrained.get(i + 1);
      names.addPipe(instance, u, v, asked[u], random.reversed(asked[v]));
    }
    return instance.build();
  }

  private IntArrayList chooseQVertices(int[] vertices) {
    long wanted = (long) random.settings().cells() * random.settings().cellSize();
    for (int vertex : vertices) {
      if (constrained.size() < wanted && planted.graph().degree(vertex) >= 3) {
        constrain(vertex);
      }
    }
    return IntArrayList.newList(constrained);
  }

  private void choosePipes(int[] vertices) {
    int left = random.count(vertices.length / 6 + 1);
    var waiting = new IntIntHashMap();
    for (int vertex : vertices) {
      int degree = planted.graph().degree(vertex);
      if (left > 0 && degree >= random.size(4) && asked[vertex].length == 0) {
        int partner = waiting.removeKeyIfAbsent(degree, -1);
        if (partner < 0) {
          waiting.put(degree, vertex);
        } else {
          constrain(partner);
          constrain(vertex);
          left--;
        }
      }
    }
  }

  private void constrain(int vertex) {
    asked[vertex] = planted.darts(vertex);
    constrained.add(vertex);
  }
}
