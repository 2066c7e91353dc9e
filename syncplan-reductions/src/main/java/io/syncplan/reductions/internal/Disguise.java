package io.syncplan.reductions.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.GraphBuilder;
import io.syncplan.model.SyncPlanInstance;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.collections.api.IntIterable;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Renames, reorders and turns round the parts of a planted graph, so that none gives a hint. */
public final class Disguise {
  private final RandomSource random;
  private final int[] vertexName;
  private final int[] edgeName;
  private final int[] ends;

  /** Edge e joins {@code ends[2e]} and {@code ends[2e + 1]}. */
  public Disguise(int vertexCount, int[] ends, RandomSource random) {
    this.random = random;
    vertexName = random.permutation(vertexCount);
    edgeName = random.permutation(ends.length / 2);
    this.ends = new int[ends.length];
    for (int edge = 0; edge < edgeName.length; edge++) {
      int side = random.below(2);
      this.ends[2 * edgeName[edge] + side] = vertexName[ends[2 * edge]];
      this.ends[2 * edgeName[edge] + 1 - side] = vertexName[ends[2 * edge + 1]];
    }
  }

  public static Disguise of(Graph graph, RandomSource random) {
    int[] ends = IntStream.range(0, graph.dartCount()).map(graph::vertexOf).toArray();
    return new Disguise(graph.vertexCount(), ends, random);
  }

  public <B extends GraphBuilder<B>> B addTo(B builder) {
    return builder.graph(Graph.of(vertexName.length, ends));
  }

  /** Puts each few Q-vertices into a cell, with their planted rotations or all with the reverse. */
  public void addCells(
      SyncPlanInstance.Builder builder, IntArrayList qVertices, IntFunction<int[]> rotationOf) {
    for (IntIterable members : qVertices.chunk(random.settings().cellSize())) {
      int step = random.direction();
      var cell = new HashMap<String, List<String>>();
      members.forEach(v -> cell.put(vertex(v), edgesOf(random.turned(rotationOf.apply(v), step))));
      builder.cell(cell);
    }
  }

  /** Adds the pipe that matches these darts place by place, with its pairs in a random order. */
  public void addPipe(SyncPlanInstance.Builder builder, int u, int v, int[] atU, int[] atV) {
    int[] order = random.permutation(atU.length);
    builder.pipe(
        vertex(u),
        vertex(v),
        edgesOf(Arrays.stream(order).map(i -> atU[i]).toArray()),
        edgesOf(Arrays.stream(order).map(i -> atV[i]).toArray()));
  }

  public String vertex(int vertex) {
    return Integer.toString(vertexName[vertex]);
  }

  public String edge(int edge) {
    return Integer.toString(edgeName[edge]);
  }

  /** The ids of a set of vertices, in the order of their new names. */
  public List<String> vertices(int[] vertices) {
    return sorted(vertices, vertexName);
  }

  /** The ids of a set of edges, in the order of their new names. */
  public List<String> edges(int[] edges) {
    return sorted(edges, edgeName);
  }

  /** The ids of the edges of these darts, in the same order. */
  public List<String> edgesOf(int[] darts) {
    return Arrays.stream(darts).mapToObj(dart -> edge(Graph.edgeOf(dart))).toList();
  }

  private static List<String> sorted(int[] items, int[] name) {
    return Arrays.stream(items).map(i -> name[i]).sorted().mapToObj(Integer::toString).toList();
  }
}
