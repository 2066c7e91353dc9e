package io.syncplan.ops;

import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.spqr.PlanarityTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Chains and rings of wide bonds that pipes link, with a few other blocks at their poles. */
public final class Cables {
  private final Random random;
  private final IntArrayList ends = new IntArrayList();
  private int vertexCount;

  private Cables(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** A yes-instance, in whose pipes this many pairs of edges are then exchanged. */
  public static SyncPlanInstance of(long seed, int exchanges) {
    return new Cables(seed).build(exchanges);
  }

  private SyncPlanInstance build(int exchanges) {
    int bonds = 1 + random.nextInt(7);
    int degree = 10 + random.nextInt(random.nextBoolean() ? 15 : 90);
    vertexCount = 2 * bonds;
    for (int bond = 0; bond < bonds; bond++) {
      addBond(2 * bond, degree);
    }
    Graph graph = Graph.of(vertexCount, ends.toArray());
    RotationSystem planted = PlanarityTest.leftRight().embed(graph).orElseThrow();
    var pipes = new ArrayList<Pipe>();
    int pipeCount = bonds == 1 || random.nextBoolean() ? bonds : bonds - 1;
    for (int i = 0; i < pipeCount; i++) {
      int v = (2 * i + 2) % (2 * bonds);
      int[] atV = planted.mirrored().darts(v);
      Ints.rotate(atV, random.nextInt(degree));
      for (int left = exchanges; left > 0; left--) {
        if (random.nextInt(pipeCount) == 0) {
          Collections.swap(Ints.asList(atV), random.nextInt(degree), random.nextInt(degree));
        }
      }
      pipes.add(new Pipe(2 * i + 1, v, planted.darts(2 * i + 1), atV));
    }
    return SyncPlanInstance.of(graph, pipes, List.of());
  }

  private void addBond(int pole, int degree) {
    int spare = random.nextInt(random.nextInt(4) == 0 ? degree / 4 + 1 : 5);
    int previous = -1;
    for (int branch = spare; branch < degree; branch++) {
      if (random.nextInt(3) > 0) {
        ends.addAll(pole, pole + 1);
        continue;
      }
      int middle = vertexCount++;
      ends.addAll(pole, middle, middle, pole + 1);
      if (previous >= 0 && random.nextInt(degree) == 0) {
        ends.addAll(previous, middle);
      }
      previous = middle;
    }
    addBlocks(pole, spare);
    addBlocks(pole + 1, spare);
  }

  /** Bridges, bonds and fans that give a pole this many more edges. */
  private void addBlocks(int pole, int edges) {
    for (int left = edges; left > 0; ) {
      boolean fan = random.nextBoolean();
      int size = 1 + random.nextInt(left);
      for (int i = 0; i < size; i++) {
        if (fan && i > 0) {
          ends.addAll(vertexCount, ++vertexCount);
        }
        ends.addAll(pole, vertexCount);
      }
      vertexCount++;
      left -= size;
    }
  }
}
