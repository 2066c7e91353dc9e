package io.syncplan.studies.internal.shapes;

import static io.syncplan.studies.internal.shapes.Cable.Spread.LAST;
import static io.syncplan.studies.internal.shapes.Cable.Spread.SCATTERED;

import io.syncplan.model.Problem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Yes-instances of the shapes on which a careless solver takes quadratic time. */
public final class Shapes {
  /** Each shape by name, as a function of its degree, length, count or edges. */
  public static final Map<String, IntFunction<Problem<?>>> ALL = Collections.unmodifiableMap(all());

  private final SyncPlanInstance.Builder builder = SyncPlanInstance.builder();
  private final Map<String, List<String>> edgesAt = new HashMap<>();
  private int edgeCount;

  private Shapes() {}

  private static Map<String, IntFunction<Problem<?>>> all() {
    var shapes = new LinkedHashMap<String, IntFunction<Problem<?>>>();
    shapes.put("hub-stars", n -> new Shapes().hubs(n, i -> false, i -> false));
    shapes.put("hub-fans", n -> new Shapes().hubs(n, i -> true, i -> true));
    shapes.put("hub-fan-star", n -> new Shapes().hubs(n, i -> true, i -> false));
    shapes.put("hub-triangles", n -> new Shapes().hubs(n, i -> i % 2 == 0, i -> i % 2 == 1));
    shapes.put("hub-shifted", n -> new Shapes().shiftedBond(n));
    shapes.put("hub-of-bonds", n -> new Shapes().bondsAlongPath(n, i -> "hub"));
    shapes.put("ladder-of-bonds", n -> new Shapes().bondsAlongPath(n, i -> "rail" + i));
    shapes.put("chain-of-bonds", n -> new Shapes().chainOfBonds(n));
    shapes.put("chain-of-rigids", n -> new Shapes().wheels(n, 1));
    shapes.put("tiny-components", n -> new Shapes().wheels(n, 2));
    shapes.put("satellites", n -> new Shapes().satellites(n));
    shapes.put("nested-clusters", Shapes::nestedClusters);
    shapes.put("staggered-levels", Shapes::staggeredLevels);
    shapes.put("long-edges", Shapes::longEdges);
    var link = new Cable.Section(2, 2, 2, 0, 5, LAST);
    shapes.put("cable-chain", new Cable(0, Cable.Topology.CHAIN, List.of(link))::withEdges);
    shapes.put("cable-collisions", ring(2, new Cable.Section(2, 2, 3, 0, 7, SCATTERED)));
    // The worst that ShapeSearch has found.
    shapes.put("cable-loop", ring(1, new Cable.Section(3, 3, 4, 0, -2, LAST)));
    shapes.put("cable-ring", ring(2, new Cable.Section(1, 2, 4, 1, -3, LAST)));
    shapes.putAll(FixedShapes.all());
    return shapes;
  }

  private static IntFunction<Problem<?>> ring(int bonds, Cable.Section section) {
    return new Cable(bonds, Cable.Topology.RING, List.of(section))::withEdges;
  }

  private void edge(String u, String v) {
    builder.edge(u, v);
    for (String end : List.of(u, v)) {
      edgesAt.computeIfAbsent(end, vertex -> new ArrayList<>()).add(Integer.toString(edgeCount));
    }
    edgeCount++;
  }

  /** Matches the edges of two vertices in the order in which they were added. */
  private void pipe(String u, String v) {
    builder.pipe(u, v, edgesAt.getOrDefault(u, List.of()), edgesAt.getOrDefault(v, List.of()));
  }

  /** Two matched hubs. The tests say which of their neighbours are joined to the next one. */
  private Problem<?> hubs(int degree, IntPredicate joinedAtU, IntPredicate joinedAtV) {
    for (String hub : List.of("u", "v")) {
      for (int i = 0; i < degree; i++) {
        edge(hub, hub + i);
        if (i + 1 < degree && (hub.equals("u") ? joinedAtU : joinedAtV).test(i)) {
          edge(hub + i, hub + (i + 1));
        }
      }
    }
    pipe("u", "v");
    return builder.build();
  }

  /** Matched poles of a bond. Two branches are joined, and each operation adds one more to them. */
  private Problem<?> shiftedBond(int degree) {
    for (int i = 0; i < degree; i++) {
      edge("u", "m" + i);
      edge("v", "m" + (i + 1) % degree);
    }
    edge("m0", "m1");
    pipe("u", "v");
    return builder.build();
  }

  /** A path whose vertices are poles of bonds, with the far poles one hub or a second path. */
  private Problem<?> bondsAlongPath(int length, IntFunction<String> farPole) {
    for (int i = 0; i < length; i++) {
      edge("p" + i, "p" + (i + 1));
      edge("p" + i, farPole.apply(i));
      edge("p" + i, farPole.apply(i));
      if (!farPole.apply(i).equals(farPole.apply(i + 1))) {
        edge(farPole.apply(i), farPole.apply(i + 1));
      }
    }
    edge("p" + length, farPole.apply(length));
    for (int i = 1; i + 1 < length; i += 2) {
      pipe("p" + i, "p" + (i + 1));
    }
    return builder.build();
  }

  /** Bonds that are linked by pipes into a ring. */
  private Problem<?> chainOfBonds(int length) {
    for (int i = 0; i < 4 * length; i++) {
      edge("a" + i / 4, "b" + i / 4);
    }
    IntStream.range(0, length).forEach(i -> pipe("b" + i, "a" + (i + 1) % length));
    return builder.build();
  }

  /** Wheels with matched hubs. With a stride of 1, each shares a rim edge with the next. */
  private Problem<?> wheels(int count, int stride) {
    for (int i = 0; i < count; i++) {
      int rung = stride * i;
      List<String> rim = List.of("a" + rung, "a" + (rung + 1), "b" + (rung + 1), "b" + rung);
      for (int j = 0; j < 4; j++) {
        edge("hub" + i, rim.get(j));
        if (j < 3 || stride > 1 || i == 0) {
          edge(rim.get(j), rim.get((j + 1) % 4));
        }
      }
      if (i % 2 == 1) {
        pipe("hub" + (i - 1), "hub" + i);
      }
    }
    return builder.build();
  }

  /** Small bonds, each matched with a vertex of one large rigid: the square of a cycle. */
  private Problem<?> satellites(int count) {
    int length = 2 * count + 6;
    for (int i = 0; i < length; i++) {
      edge("r" + i, "r" + (i + 1) % length);
      edge("r" + i, "r" + (i + 2) % length);
    }
    for (int i = 0; i < 4 * count; i++) {
      edge("a" + i / 4, "b" + i / 4);
    }
    IntStream.range(0, count).forEach(i -> pipe("a" + i, "r" + 2 * i));
    return builder.build();
  }

  /** Four paths through all boundaries, one of which has a vertex in each cluster. */
  private static Problem<?> nestedClusters(int depth) {
    ClusteredGraph.Builder graph = ClusteredGraph.builder();
    String[] last = {"outside", "outside", "outside", "outside"};
    for (int i = 0; i < depth; i++) {
      for (int path = 0; path < 4; path++) {
        if (path == i % 4 || i == depth - 1) {
          graph.edge(last[path], "v" + i);
          last[path] = "v" + i;
        }
      }
      graph.cluster("c" + i, i == 0 ? null : "c" + (i - 1), List.of("v" + i));
    }
    return graph.build();
  }

  /**
   * k edges that skip k levels each, one after the other, with every third lower end joined back.
   */
  private static Problem<?> staggeredLevels(int edges) {
    int k = (int) Math.sqrt(edges);
    LevelGraph.Builder graph = LevelGraph.builder();
    for (int i = 0; i < k; i++) {
      graph.level(List.of("a" + i)).edge("a" + i, "b" + i);
      if (i % 3 == 0 && i > 0) {
        graph.edge("a" + (i - 1), "a" + i);
      }
    }
    IntStream.range(0, k).forEach(i -> graph.level(List.of("b" + i)));
    return graph.build();
  }

  /** One vertex on each level, which ends a few of the edges that pass, and begins a few. */
  private static Problem<?> longEdges(int edges) {
    int k = (int) Math.sqrt(edges / 2.5);
    var random = new SplittableRandom(1);
    var passing = new ArrayList<String>();
    LevelGraph.Builder graph = LevelGraph.builder();
    for (int level = 0; level < 3 * k; level++) {
      String vertex = "v" + level;
      graph.level(List.of(vertex));
      int ending = Math.min(passing.size(), random.nextInt(level < k ? 2 : 4));
      int place = random.nextInt(passing.size() - ending + 1);
      List<String> ended = passing.subList(place, place + ending);
      ended.forEach(lower -> graph.edge(lower, vertex));
      ended.clear();
      ended.addAll(
          Collections.nCopies(level < k ? 1 + random.nextInt(3) : random.nextInt(4), vertex));
    }
    return graph.build();
  }
}
