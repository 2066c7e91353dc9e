package io.syncplan.drawing.internal.layout;

import static java.util.Objects.requireNonNull;

import io.syncplan.drawing.DrawingException;
import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Turns a sketch into a plane graph of degree at most 4. Boundaries become cycles with a node where
 * each edge crosses, loose parts are tethered inside their clusters, the edges that the embedding
 * lacks are routed across the others, and a vertex of higher degree becomes a cage with a node for
 * each edge.
 */
final class Planarization {
  private static final int ROOT = ClusteredGraph.ROOT;

  /** Passing through a cluster is worse than one crossing, and better than two. */
  private static final int EDGE_PRICE = 300;

  private static final int BOUNDARY_PRICE = 200;

  private final Sketch sketch;
  private final Graph graph;
  private final ClusteredGraph clusters;
  private final Plane plane;

  /** For each dart of the graph, its dart in the plane once it has one. */
  private final Plane.@Nullable Dart[] ends;

  /** For each cluster and each edge across it: the darts that leave the crossing out and in. */
  private final Map<List<Integer>, List<Plane.Dart>> crossings = new HashMap<>();

  /** For each cluster, a dart of its boundary that has the inside on its right. */
  private final List<Plane.Dart> boundaries = new ArrayList<>();

  Planarization(Sketch sketch) {
    this.sketch = sketch;
    graph = sketch.graph;
    clusters =
        sketch
            .clusters()
            .map(Sketch.Clusters::graph)
            .orElseGet(() -> ClusteredGraph.builder().graph(graph).build());
    plane = new Plane(graph.vertexCount());
    ends = new Plane.Dart[graph.dartCount()];
  }

  /** The components, all of which lie outside every cluster. */
  List<Component> components() {
    edges(sketch.fit::has).forEach(this::addEdge);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      IntStream darts = Arrays.stream(sketch.fit.rotation(vertex));
      plane.rotate(vertex, darts.mapToObj(this::end).toList());
    }
    sketch.clusters().ifPresent(found -> addClusters(found.embedding()));
    addTies();
    var router = new Router(plane, graph, ends);
    sketch.second().ifPresent(second -> overlay(second.fit(), router));
    router.add(edges(sketch::isMisfit).toArray(), this::price);
    var caged = new BitSet();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (plane.rotation(vertex).size() > 4) {
        addCage(vertex);
        caged.set(vertex);
      }
    }
    return plane.components(caged::get);
  }

  private IntStream edges(IntPredicate test) {
    return IntStream.range(0, graph.edgeCount()).filter(test);
  }

  private Plane.Dart end(int dart) {
    return requireNonNull(ends[dart]);
  }

  private void addClusters(ClusteredEmbedding embedding) {
    for (int cluster = 0; cluster < clusters.clusterCount(); cluster++) {
      List<String> across = embedding.boundary(clusters.clusterId(cluster));
      addBoundary(cluster, across.stream().mapToInt(graph::edge).toArray());
    }
    var loose = new TreeMap<Integer, List<Consumer<Plane.Dart>>>();
    for (Component component : plane.components(vertex -> false)) {
      int home = homeOf(component);
      if (home != ROOT) {
        loose.computeIfAbsent(home, cluster -> new ArrayList<>()).add(anchorOf(component, home));
      }
    }
    loose.forEach(this::tether);
  }

  /** A tie within one component has nothing to decide. */
  private void addTies() {
    var connected = new UnionFind(graph.vertexCount());
    edges(sketch.fit::has).forEach(edge -> connected.union(graph.source(edge), graph.target(edge)));
    for (Sketch.Tie tie : sketch.ties) {
      if (connected.union(tie.vertex(), tie.otherVertex())) {
        Plane.Dart tether = addTether(ROOT);
        plane.attach(tether, tie.vertex(), after(tie.dart()));
        plane.attach(tether.twin, tie.otherVertex(), after(tie.otherDart()));
      }
    }
  }

  private Plane.@Nullable Dart after(int dart) {
    return dart >= 0 && sketch.fit.has(Graph.edgeOf(dart)) ? end(dart).next : null;
  }

  private Plane.Dart addTether(int cluster) {
    var line = new Line(Line.Kind.TETHER, cluster);
    return plane.addEdge(line, Plane.NONE, Plane.NONE, cluster, cluster);
  }

  private void overlay(Fit second, Router router) {
    if (!second.agreesWith(sketch.fit)) {
      throw new DrawingException("the two embeddings differ in a shared loop");
    }
    int[] own = edges(edge -> second.has(edge) && !sketch.fit.has(edge)).toArray();
    router.add(own, new Overlay(graph, second, ends));
  }

  private int price(int edge, Line crossed) {
    return switch (crossed.kind()) {
      case EDGE -> sketch.areSeenTogether(edge, crossed.index()) ? EDGE_PRICE : 1;
      case BOUNDARY -> BOUNDARY_PRICE;
      case TETHER -> 1;
      case CAGE -> Router.BARRED;
    };
  }

  private void addEdge(int edge) {
    var line = new Line(Line.Kind.EDGE, edge);
    var regions = IntArrayList.newListWith(clusters.clusterOf(graph.source(edge)));
    var descent = IntArrayList.newListWith(clusters.clusterOf(graph.target(edge)));
    while (regions.getLast() != descent.getLast()) {
      IntArrayList deeper =
          clusters.depth(regions.getLast()) >= clusters.depth(descent.getLast())
              ? regions
              : descent;
      deeper.add(clusters.parent(deeper.getLast()));
    }
    descent.removeAtIndex(descent.size() - 1);
    regions.addAll(descent.reverseThis());
    int from = graph.source(edge);
    for (int i = 0; i < regions.size(); i++) {
      int to = i + 1 == regions.size() ? graph.target(edge) : plane.addNode();
      Plane.Dart piece = plane.addEdge(line, from, to, regions.get(i), regions.get(i));
      if (i == 0) {
        ends[2 * edge] = piece;
      } else {
        Plane.Dart back = end(2 * edge + 1);
        boolean leaving = clusters.depth(back.region) > clusters.depth(piece.region);
        crossings.put(
            List.of(leaving ? back.region : piece.region, edge),
            leaving ? List.of(piece, back) : List.of(back, piece));
      }
      ends[2 * edge + 1] = piece.twin;
      from = to;
    }
  }

  private void addCage(int vertex) {
    List<Plane.Dart> rotation = plane.rotation(vertex);
    rotation.forEach(dart -> dart.node = plane.addNode());
    int region = clusters.clusterOf(vertex);
    addRing(
        new Line(Line.Kind.CAGE, vertex), rotation.stream().map(List::of).toList(), region, region);
  }

  private void addBoundary(int cluster, int[] edges) {
    var line = new Line(Line.Kind.BOUNDARY, cluster);
    if (edges.length == 0) {
      int node = plane.addNode();
      Plane.Dart loop = plane.addEdge(line, node, node, cluster, clusters.parent(cluster));
      Plane.rotate(List.of(loop, loop.twin));
      boundaries.add(loop);
    } else {
      List<List<Plane.Dart>> stops =
          Arrays.stream(edges).mapToObj(edge -> crossings.get(List.of(cluster, edge))).toList();
      boundaries.add(addRing(line, stops, cluster, clusters.parent(cluster)));
    }
  }

  /** Each stop, counter-clockwise, has a dart that leads out and perhaps one that leads in. */
  private Plane.Dart addRing(Line line, List<List<Plane.Dart>> stops, int inside, int outside) {
    var clockwise = new ArrayList<Plane.Dart>();
    for (int i = 0; i < stops.size(); i++) {
      int before = stops.get(Math.floorMod(i - 1, stops.size())).get(0).node;
      clockwise.add(plane.addEdge(line, stops.get(i).get(0).node, before, inside, outside));
    }
    for (int i = 0; i < stops.size(); i++) {
      var rotation = new ArrayList<>(stops.get(i));
      rotation.add(1, clockwise.get((i + 1) % stops.size()).twin);
      rotation.add(clockwise.get(i));
      Plane.rotate(rotation);
    }
    return clockwise.get(0);
  }

  /** The outermost cluster that a component reaches. */
  private int homeOf(Component component) {
    return component.darts().stream()
        .map(dart -> dart.region)
        .min(Comparator.comparingInt(clusters::depth))
        .orElseGet(() -> clusters.clusterOf(component.someNode()));
  }

  /** How to tie a loose dart to the outside of a component. */
  private Consumer<Plane.Dart> anchorOf(Component component, int home) {
    if (component.darts().isEmpty()) {
      return loose -> plane.attach(loose, component.someNode(), null);
    }
    Plane.Dart outside = component.longestFace(home).get(0);
    return loose -> plane.branch(outside, loose);
  }

  /** Hangs the loose parts of a cluster from its boundary in strings, about as long as many. */
  private void tether(int cluster, List<Consumer<Plane.Dart>> anchors) {
    int length = (int) Math.ceil(Math.sqrt(anchors.size()));
    Plane.Dart holder = boundaries.get(cluster);
    for (int i = 0; i < anchors.size(); i++) {
      Plane.Dart tether = addTether(cluster);
      plane.branch(i % length == 0 ? boundaries.get(cluster) : holder, tether);
      anchors.get(i).accept(tether.twin);
      holder = i % length % 2 == 0 ? tether : tether.twin;
    }
  }
}
