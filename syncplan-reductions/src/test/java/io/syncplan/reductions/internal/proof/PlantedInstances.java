package io.syncplan.reductions.internal.proof;

import com.google.common.primitives.Ints;
import io.syncplan.model.Cell;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.spqr.PlanarityTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Instances whose constraints are read off an embedding, so that they are a yes until disturbed.
 */
public final class PlantedInstances {
  private PlantedInstances() {}

  public static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  /** A small yes-instance with bonds, rigids, cut-vertices and loops. */
  public static SyncPlanInstance planted(Random random) {
    Graph graph = graph(random);
    RotationSystem embedding = PlanarityTest.leftRight().embed(graph).orElseThrow();
    var vertices = new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    vertices.removeIf(
        v -> Arrays.stream(graph.darts(v)).anyMatch(d -> graph.vertexOf(Graph.twin(d)) == v));
    Collections.shuffle(vertices, random);
    var pipes = new ArrayList<Pipe>();
    var cell = new IntArrayList();
    var waiting = new HashMap<Integer, Integer>();
    for (int v : vertices) {
      if (random.nextInt(6) == 0) {
        cell.add(v);
      } else if (waiting.containsKey(graph.degree(v))) {
        int u = Objects.requireNonNull(waiting.remove(graph.degree(v)));
        int[] opposite = embedding.mirrored().darts(v);
        Ints.rotate(opposite, random.nextInt(8));
        pipes.add(new Pipe(u, v, embedding.darts(u), opposite));
      } else {
        waiting.put(graph.degree(v), v);
      }
    }
    int[][] rotations =
        Arrays.stream(cell.toArray()).mapToObj(embedding::darts).toArray(int[][]::new);
    return SyncPlanInstance.of(graph, pipes, List.of(new Cell(cell.toArray(), rotations)));
  }

  /** One to three copies of a planar graph, so that degrees match. */
  private static Graph graph(Random random) {
    var ends = IntArrayList.newListWith(0, 1, 0, 1, 0, 1);
    int n = 2;
    for (int left = random.nextInt(6); left > 0; left--) {
      int dart = random.nextInt(ends.size());
      int u = ends.get(dart);
      int v = ends.get(Graph.twin(dart));
      switch (random.nextInt(8)) {
        case 0, 1 -> ends.addAll(u, v);
        case 2 -> ends.addAll(u, n, n++, v);
        case 3 -> ends.addAll(u, n++, v, n++);
        case 4 -> ends.addAll(u, n, u, n++);
        case 5 -> ends.addAll(u, n, n, n++);
        case 6 -> ends.addAll(u, n, v, n, u, n + 1, v, n + 1, n++, n++);
        default -> {
          ends.set(dart, n);
          ends.addAll(n++, u);
        }
      }
    }
    int[] one = ends.toArray();
    int copies = 1 + random.nextInt(3);
    for (int i = one.length; i < copies * one.length; i++) {
      ends.add(one[i % one.length] + i / one.length * n);
    }
    return Graph.of(copies * n, ends.toArray());
  }

  /** The same graph, with two darts exchanged in some of the pipes. */
  public static SyncPlanInstance disturbed(SyncPlanInstance instance, Random random) {
    var pipes = new ArrayList<Pipe>();
    for (Pipe pipe : instance.pipes()) {
      int[] atU = IntStream.range(0, pipe.degree()).map(pipe::dartAtU).toArray();
      int[] atV = IntStream.range(0, pipe.degree()).map(pipe::dartAtV).toArray();
      if (random.nextBoolean()) {
        Collections.swap(Ints.asList(atV), random.nextInt(atV.length), random.nextInt(atV.length));
      }
      pipes.add(new Pipe(pipe.u(), pipe.v(), atU, atV));
    }
    return SyncPlanInstance.of(instance.graph(), pipes, instance.cells());
  }

  /**
   * A yes-instance: bonds that pipes link into a ring, which turns the branches by one place.
   *
   * @param rungs how many pairs of branches an edge joins in the first bond
   */
  public static SyncPlanInstance ring(int bonds, int degree, int rungs) {
    var ends = new IntArrayList();
    for (int branch = 0; branch < bonds * degree; branch++) {
      int middle = 2 * bonds + branch;
      ends.addAll(branch / degree * 2, middle, branch / degree * 2 + 1, middle);
    }
    for (int rung = 0; rung < rungs; rung++) {
      ends.addAll(2 * bonds + 3 * rung, 2 * bonds + 3 * rung + 1);
    }
    Graph graph = Graph.of(2 * bonds + bonds * degree, ends.toArray());
    var pipes = new ArrayList<Pipe>();
    for (int bond = 0; bond < bonds; bond++) {
      int next = (2 * bond + 2) % (2 * bonds);
      int[] turned = graph.darts(next);
      Ints.rotate(turned, bond == 0 ? 1 : 0);
      pipes.add(new Pipe(2 * bond + 1, next, graph.darts(2 * bond + 1), turned));
    }
    return SyncPlanInstance.of(graph, pipes, List.of());
  }

  /**
   * A no-instance: one bond whose poles each have a pendant edge, and are matched with a shift.
   * Each join takes one edge from the pipe.
   */
  public static SyncPlanInstance shrinkingRing(int degree) {
    var ends = IntArrayList.newListWith(0, 2, 1, 3);
    IntStream.range(0, degree).forEach(branch -> ends.addAll(0, 1));
    Graph graph = Graph.of(4, ends.toArray());
    int[] shifted = graph.darts(1);
    // The last three branches stay out of the shift, in cycles of one and two.
    Ints.rotate(shifted, 1, 0, degree - 2);
    Ints.reverse(shifted, degree - 1, degree + 1);
    return SyncPlanInstance.of(graph, List.of(new Pipe(0, 1, graph.darts(0), shifted)), List.of());
  }

  /** A yes-instance: a ring of wide bonds whose poles have some edges in small blocks. */
  public static SyncPlanInstance looseRing(int bonds, int degree, Random random) {
    var ends = new IntArrayList();
    int count = 2 * bonds;
    for (int pole = 0; pole < 2 * bonds; pole += 2) {
      int loose = 1 + random.nextInt(4);
      for (int branch = loose; branch < degree; branch++) {
        if (branch + 1 < degree && random.nextInt(2 * degree) == 0) {
          ends.addAll(pole, count, count, pole + 1, count, ++count);
          branch++;
        } else if (random.nextInt(4) > 0) {
          ends.addAll(pole, pole + 1);
          continue;
        }
        ends.addAll(pole, count, count++, pole + 1);
      }
      for (int i = 0; i < 2 * loose; i++) {
        ends.addAll(pole + i / loose, random.nextBoolean() && i % loose > 0 ? count - 1 : count++);
      }
    }
    RotationSystem embedding =
        PlanarityTest.leftRight().embed(Graph.of(count, ends.toArray())).orElseThrow();
    var pipes = new ArrayList<Pipe>();
    for (int u = 1; u < 2 * bonds; u += 2) {
      int v = (u + 1) % (2 * bonds);
      int[] opposite = embedding.mirrored().darts(v);
      Ints.rotate(opposite, random.nextInt(degree));
      pipes.add(new Pipe(u, v, embedding.darts(u), opposite));
    }
    return SyncPlanInstance.of(embedding.graph(), pipes, List.of());
  }
}
