package io.syncplan.ops;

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
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Small random instances that are rich in bonds, cut-vertices and rigids. */
public final class RandomInstances {
  private RandomInstances() {}

  /** Most are planar, and their constraints are planted and then perhaps disturbed. */
  public static SyncPlanInstance of(long seed, int steps) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    return constrain(graph(random, 1 + random.nextInt(steps)), random, random.nextInt(3) * 0.3);
  }

  /** A few wide bonds whose poles are matched at random. Without noise, a yes-instance. */
  public static SyncPlanInstance wideBonds(long seed, double noise) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    return constrain(WideBonds.graph(random), random, noise);
  }

  private static SyncPlanInstance constrain(Graph graph, Random random, double noise) {
    Optional<RotationSystem> planted = PlanarityTest.leftRight().embed(graph);
    IntFunction<int[]> rotation =
        vertex -> {
          var darts =
              new ArrayList<>(
                  Arrays.stream(planted.map(p -> p.darts(vertex)).orElse(graph.darts(vertex)))
                      .boxed()
                      .toList());
          Collections.rotate(darts, random.nextInt(8));
          if (random.nextDouble() < noise) {
            Collections.shuffle(darts, random);
          }
          return darts.stream().mapToInt(dart -> dart).toArray();
        };
    var vertices = new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    Collections.shuffle(vertices, random);
    var pipes = new ArrayList<Pipe>();
    var cells = new ArrayList<List<Integer>>(List.of(new ArrayList<>(), new ArrayList<>()));
    var waiting = new HashMap<Integer, Integer>();
    for (int v : vertices) {
      int choice = random.nextInt(10);
      Integer u = choice > 1 ? waiting.remove(graph.degree(v)) : null;
      if (choice == 0) {
        cells.get(random.nextInt(2)).add(v);
      } else if (u != null) {
        int[] atV = IntArrayList.newListWith(rotation.apply(v)).reverseThis().toArray();
        pipes.add(new Pipe(u, v, rotation.apply(u), atV));
      } else if (choice > 1) {
        waiting.put(graph.degree(v), v);
      }
    }
    return SyncPlanInstance.of(
        graph,
        pipes,
        cells.stream()
            .map(
                cell ->
                    new Cell(
                        cell.stream().mapToInt(v -> v).toArray(),
                        cell.stream().map(rotation::apply).toArray(int[][]::new)))
            .toList());
  }

  /** Doubles, subdivides and adds edges; and often takes two copies, so that degrees match. */
  private static Graph graph(Random random, int steps) {
    var ends = IntArrayList.newListWith(0, 1);
    int n = 2;
    for (int step = 0; step < steps; step++) {
      int dart = random.nextInt(ends.size());
      int u = ends.get(dart);
      int v = ends.get(dart ^ 1);
      switch (random.nextInt(9)) {
        case 0, 1 -> ends.addAll(u, v);
        case 2 -> ends.addAll(u, v, u, v, u, v);
        case 3 -> ends.addAll(u, n, n++, v);
        case 4 -> ends.addAll(u, n++);
        case 5 -> {
          ends.set(dart, n);
          ends.addAll(n++, u);
        }
        case 6 -> ends.addAll(u, n, v, n, u, n + 1, v, n + 1, n++, n++);
        case 7 -> ends.addAll(n, n + 1, n, n + 1, n, n + 1, n++, n++);
        default -> ends.addAll(u, (u + 1 + random.nextInt(n - 1)) % n);
      }
    }
    if (random.nextInt(3) == 0) {
      for (int end : ends.toArray()) {
        ends.add(end + n);
      }
      n *= 2;
    }
    return Graph.of(n, ends.toArray());
  }
}
