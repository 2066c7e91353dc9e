package io.syncplan.spqr;

import io.syncplan.model.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Named and random graphs. */
final class Graphs {
  private final List<int[]> edges = new ArrayList<>();
  private int vertexCount;

  private Graphs(int vertexCount) {
    this.vertexCount = vertexCount;
  }

  private void add(int... ends) {
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(new int[] {ends[i], ends[i + 1]});
    }
  }

  private Graph build() {
    return Graph.of(vertexCount, edges.stream().flatMapToInt(Arrays::stream).toArray());
  }

  /** The graph of edges such as "0-1 1-2", on the vertices up to the largest. */
  static Graph parse(String edges) {
    int[] ends = Arrays.stream(edges.split("[ -]")).mapToInt(Integer::parseInt).toArray();
    return Graph.of(Arrays.stream(ends).max().orElseThrow() + 1, ends);
  }

  static Graph path(int n) {
    return Graph.of(n, IntStream.range(0, 2 * n - 2).map(dart -> (dart + 1) / 2).toArray());
  }

  static Graph cycle(int n) {
    return Graph.of(n, IntStream.range(0, 2 * n).map(dart -> (dart + 1) / 2 % n).toArray());
  }

  static Graph complete(int n) {
    var graph = new Graphs(n);
    for (int v = 0; v < n; v++) {
      for (int w = 0; w < v; w++) {
        graph.add(w, v);
      }
    }
    return graph.build();
  }

  static Graph completeBipartite(int left, int right) {
    var graph = new Graphs(left + right);
    for (int i = 0; i < left * right; i++) {
      graph.add(i % left, left + i / left);
    }
    return graph.build();
  }

  static Graph wheel(int spokes) {
    var graph = new Graphs(spokes + 1);
    for (int v = 0; v < spokes; v++) {
      graph.add(v, (v + 1) % spokes, v, spokes);
    }
    return graph.build();
  }

  static Graph grid(int width, int height) {
    var graph = new Graphs(width * height);
    for (int v = 0; v < width * height; v++) {
      if (v % width > 0) {
        graph.add(v - 1, v);
      }
      if (v >= width) {
        graph.add(v - width, v);
      }
    }
    return graph.build();
  }

  /** Tetrahedra in a row, each without the edge that it shares with the next. */
  static Graph tetrahedronChain(int count) {
    var graph = new Graphs(2 * count + 2);
    graph.add(0, 1, 2 * count, 2 * count + 1);
    for (int v = 0; v < 2 * count; v += 2) {
      graph.add(v, v + 2, v, v + 3, v + 1, v + 2, v + 1, v + 3);
    }
    return graph.build();
  }

  static Graph moebiusLadder(int rungs) {
    return plus(
        cycle(2 * rungs),
        IntStream.range(0, rungs).flatMap(v -> IntStream.of(v, v + rungs)).toArray());
  }

  static Graph plus(Graph graph, int... ends) {
    Graphs copy = copyOf(graph);
    copy.add(ends);
    return copy.build();
  }

  static Graph copies(Graph graph, int count) {
    int darts = graph.dartCount();
    int n = graph.vertexCount();
    return Graph.of(
        n * count,
        IntStream.range(0, darts * count)
            .map(d -> d / darts * n + graph.vertexOf(d % darts))
            .toArray());
  }

  static Graph subdivided(Graph graph, int innerVertices) {
    var result = new Graphs(graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      result.addPath(graph.source(edge), graph.target(edge), innerVertices);
    }
    return result.build();
  }

  /** The same graph with its vertices, its edges and the ends of each edge in random order. */
  static Graph shuffled(Graph graph, Random random) {
    var name = new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    Collections.shuffle(name, random);
    var result = new Graphs(graph.vertexCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int dart = 2 * edge + random.nextInt(2);
      result.add(name.get(graph.vertexOf(dart)), name.get(graph.vertexOf(Graph.twin(dart))));
    }
    Collections.shuffle(result.edges, random);
    return result.build();
  }

  /** Up to 12 vertices with arbitrary edges, loops and parallel ones among them. */
  static Graph small(Random random) {
    int n = 1 + random.nextInt(12);
    return Graph.of(n, random.ints(2L * random.nextInt(3 * n + 1), 0, n).toArray());
  }

  /** A cycle with mostly short chords, which has many separation pairs that nearly cross. */
  static Graph chordedCycle(Random random) {
    int n = 4 + random.nextInt(30);
    Graphs graph = copyOf(cycle(n));
    int reach = 2 + random.nextInt(6);
    for (int chords = random.nextInt(n); chords > 0; chords--) {
      int v = random.nextInt(n);
      int w = (v + 1 + random.nextInt(Math.min(n - 1, random.nextInt(8) == 0 ? n : reach))) % n;
      graph.addPath(v, w, random.nextInt(4) / 3);
    }
    return shuffled(graph.build(), random);
  }

  /** A planar block, made by replacing edges with bonds, paths and wheels. */
  static Graph composed(Random random, int replacements) {
    Graphs graph = copyOf(cycle(2));
    for (int i = 0; i < replacements; i++) {
      int recent = random.nextBoolean() ? graph.edges.size() : Math.min(6, graph.edges.size());
      int[] edge = graph.edges.remove(graph.edges.size() - 1 - random.nextInt(recent));
      switch (random.nextInt(3)) {
        case 0 -> graph.add(edge[0], edge[1], edge[0], edge[1]);
        case 1 -> graph.addPath(edge[0], edge[1], 1 + random.nextInt(2));
        default -> graph.glue(wheel(3 + random.nextInt(3)), edge, random);
      }
    }
    return shuffled(graph.build(), random);
  }

  /** A composed block with up to three edges added, which often make it non-planar. */
  static Graph nearlyPlanar(Random random) {
    Graph planar = composed(random, random.nextInt(25));
    int[] ends = random.ints(2L * random.nextInt(4), 0, planar.vertexCount()).toArray();
    return shuffled(plus(planar, ends), random);
  }

  /** A triangulated grid that has lost a random share of its edges. */
  static Graph thinnedGrid(Random random, int maxSide) {
    int width = 2 + random.nextInt(maxSide - 1);
    Graphs graph = copyOf(grid(width, 2 + random.nextInt(maxSide - 1)));
    for (int v = width; v < graph.vertexCount; v++) {
      if (v % width > 0) {
        int slant = random.nextInt(2);
        graph.add(v - slant, v - width - 1 + slant);
      }
    }
    double loss = random.nextDouble() * 0.6;
    graph.edges.removeIf(edge -> random.nextDouble() < loss);
    return shuffled(graph.build(), random);
  }

  /** Any of the random kinds above, at a size that the naive oracles can handle. */
  static Graph any(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> small(random);
      case 1 -> chordedCycle(random);
      case 2 -> nearlyPlanar(random);
      default -> {
        Graph grid = thinnedGrid(random, 7);
        yield plus(grid, random.ints(2L * random.nextInt(3), 0, grid.vertexCount()).toArray());
      }
    };
  }

  private static Graphs copyOf(Graph graph) {
    var copy = new Graphs(graph.vertexCount());
    copy.add(IntStream.range(0, graph.dartCount()).map(graph::vertexOf).toArray());
    return copy;
  }

  private void addPath(int from, int to, int innerVertices) {
    int at = from;
    for (int i = 0; i < innerVertices; i++) {
      add(at, vertexCount);
      at = vertexCount++;
    }
    add(at, to);
  }

  /** Adds a part without one of its edges, whose ends become the given poles. */
  private void glue(Graph part, int[] poles, Random random) {
    int seam = random.nextInt(part.edgeCount());
    int[] name = new int[part.vertexCount()];
    for (int v = 0; v < name.length; v++) {
      name[v] =
          v == part.source(seam) ? poles[0] : v == part.target(seam) ? poles[1] : vertexCount++;
    }
    for (int edge = 0; edge < part.edgeCount(); edge++) {
      if (edge != seam) {
        add(name[part.source(edge)], name[part.target(edge)]);
      }
    }
  }
}
