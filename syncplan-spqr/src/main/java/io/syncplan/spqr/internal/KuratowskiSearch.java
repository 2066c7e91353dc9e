package io.syncplan.spqr.internal;

import io.syncplan.model.Faces;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.internal.Scratch;
import io.syncplan.model.internal.UnionFind;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Finds a minimal non-planar subgraph with few planarity tests.
 *
 * <p>Contract the vertices in search order, and stop just before the graph turns planar. Call the
 * contracted vertex and the next one the <em>poles</em>. With the poles merged, the rest of the
 * graph has an embedding whose outer boundary, a cactus, holds all their neighbours. The cactus
 * allows the same cyclic orders of the edges to the poles as the whole rest does, and so it is
 * enough to keep the graph non-planar.
 *
 * <p>No such order has the edges of each pole consecutive. That shows in a cycle that leads to the
 * poles alternately, or in three branches that each lead to both. Either way the witness needs at
 * most eight edges outside a spanning forest of the cactus: six to the poles, one between them, and
 * one that closes a cycle. So of sixteen groups of such edges, half can always go.
 */
public final class KuratowskiSearch {
  private static final int GROUPS = 16;

  private final Graph graph;
  private final PalmTree palm;

  private KuratowskiSearch(Graph graph) {
    this.graph = graph;
    palm = PalmTree.of(graph, Scratch.NONE);
  }

  /** The edges of a Kuratowski subgraph, ascending. The graph must not be planar. */
  public static int[] edgesIn(Graph graph) {
    var search = new KuratowskiSearch(graph);
    int prefix = search.longestNonPlanarPrefix();
    TopologicalMinor small = search.expand(thinOut(search.cactusWithPoles(prefix)), prefix);
    int[] paths = IntStream.range(0, small.graph().edgeCount()).toArray();
    TopologicalMinor minimal = small.withoutSpareGroups(paths, paths.length);
    return IntStream.range(0, graph.edgeCount()).filter(minimal::covers).toArray();
  }

  /** Each contraction is a minor of the one before, so planarity sets in only once. */
  private int longestNonPlanarPrefix() {
    int nonPlanar = 1;
    int planar = graph.vertexCount();
    while (planar - nonPlanar > 1) {
      int middle = (nonPlanar + planar) >>> 1;
      if (LeftRightTest.isPlanar(contract(middle))) {
        planar = middle;
      } else {
        nonPlanar = middle;
      }
    }
    return nonPlanar;
  }

  /** Merges the first vertices of the search into vertex 0. The others follow; edges stay. */
  private Graph contract(int prefix) {
    int[] ends = new int[graph.dartCount()];
    for (int dart = 0; dart < ends.length; dart++) {
      ends[dart] = Math.max(0, palm.number(graph.vertexOf(dart)) - prefix + 1);
    }
    return Graph.of(graph.vertexCount() - prefix + 1, ends);
  }

  private TopologicalMinor cactusWithPoles(int prefix) {
    RotationSystem merged = LeftRightTest.embed(contract(prefix + 1)).orElseThrow();
    Faces faces = merged.faces();
    boolean[] isOuter = new boolean[faces.count()];
    for (int dart : merged.graph().darts(0)) {
      isOuter[faces.faceOf(dart)] = true;
    }
    Graph apart = contract(prefix);
    boolean[] kept = new boolean[graph.edgeCount()];
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      int edge = Graph.edgeOf(dart);
      kept[edge] |= isOuter[faces.faceOf(dart)] && apart.source(edge) != apart.target(edge);
    }
    return TopologicalMinor.of(apart, kept);
  }

  /** Each round about halves the minor, so all its tests together take linear time. */
  private static TopologicalMinor thinOut(TopologicalMinor cactusWithPoles) {
    TopologicalMinor minor = cactusWithPoles;
    int[] candidates = outsideCactusForest(minor.graph());
    while (candidates.length > GROUPS) {
      minor = minor.withoutSpareGroups(candidates, GROUPS);
      candidates = outsideCactusForest(minor.graph());
    }
    return minor;
  }

  private static int[] outsideCactusForest(Graph cactusWithPoles) {
    var forest = new UnionFind(cactusWithPoles.vertexCount());
    var outside = new IntArrayList();
    for (int edge = 0; edge < cactusWithPoles.edgeCount(); edge++) {
      int source = cactusWithPoles.source(edge);
      int target = cactusWithPoles.target(edge);
      if (Math.min(source, target) < TopologicalMinor.POLES || !forest.union(source, target)) {
        outside.add(edge);
      }
    }
    return outside.toArray();
  }

  /** Puts the search tree back for the contracted vertex, which adds no cycle. */
  private TopologicalMinor expand(TopologicalMinor contracted, int prefix) {
    boolean[] kept = new boolean[graph.edgeCount()];
    for (int arc = 0; arc < palm.arcCount(); arc++) {
      int edge = Graph.edgeOf(palm.tailDart(arc));
      kept[edge] = contracted.covers(edge) || (palm.isTreeArc(arc) && palm.head(arc) < prefix);
    }
    return TopologicalMinor.of(graph, kept);
  }
}
