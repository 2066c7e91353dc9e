package io.syncplan.drawing.internal.layout;

import static io.syncplan.drawing.internal.plane.Plane.NONE;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import io.syncplan.drawing.DrawingException;
import io.syncplan.drawing.internal.layout.ConnectedPart.HalfEdge;
import io.syncplan.drawing.internal.plane.Annealing;
import io.syncplan.drawing.internal.plane.EdgeInserter;
import io.syncplan.drawing.internal.plane.Misfits;
import io.syncplan.drawing.internal.plane.Pins;
import io.syncplan.drawing.internal.plane.Plane;
import io.syncplan.drawing.internal.plane.Stroke;
import io.syncplan.drawing.internal.plane.Tolls;
import io.syncplan.model.Graph;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Turns a diagram into a plane graph of degree at most 4. Boundaries become cycles with a node
 * where each edge crosses, loose parts are tethered inside their clusters, the edges that the
 * embedding lacks are routed across the others, and a vertex of higher degree becomes a cage with a
 * node for each edge.
 */
final class Planarization {
  private static final int ROOT = ClusteredGraph.ROOT;

  private final Diagram diagram;
  private final Graph graph;
  private final ClusteredGraph clusters;
  private final Plane plane;

  /** For each cluster and each edge across it: the dart that leaves the crossing outwards. */
  private final Map<List<Integer>, Integer> crossings = new HashMap<>();

  /** For each cluster, a dart of its boundary that has the inside on its right. */
  private final List<Integer> boundaries = new ArrayList<>();

  /** What the outer face must touch: some vertices, as cages, and the boundaries around them. */
  private final Set<Stroke> outside = new HashSet<>();

  /** The edges that must not move. */
  private final BitSet frozen = new BitSet();

  private BitSet misfits = new BitSet();

  Planarization(Diagram diagram) {
    this.diagram = diagram;
    graph = diagram.graph;
    Optional<ClusteredGraph> given = diagram.clusters().map(Diagram.Clusters::graph);
    clusters = given.orElseGet(() -> ClusteredGraph.builder().graph(graph).build());
    plane = new Plane(graph);
    diagram.settings.outer().forEach(id -> graph.findVertex(id).ifPresent(this::wantOutside));
  }

  private void wantOutside(int vertex) {
    outside.add(new Stroke(Stroke.Purpose.CAGE, vertex));
    for (int c = clusters.clusterOf(vertex); c != ROOT; c = clusters.parent(c)) {
      outside.add(new Stroke(Stroke.Purpose.BOUNDARY, c));
    }
  }

  /** The components, all of which lie outside every cluster. */
  List<ConnectedPart> components() {
    edges(edge -> diagram.fit.has(edge) && !diagram.isBorderLoop(edge)).forEach(this::addEdge);
    for (int vertex : vertices().toArray()) {
      for (int dart : diagram.fit.rotation(vertex)) {
        plane.attach(plane.end(dart), vertex, NONE);
      }
    }
    diagram.clusters().ifPresent(found -> addClusters(found.embedding()));
    addTies();
    diagram.second().ifPresent(second -> overlay(second.fit()));
    if (edges(diagram::isLeftOut).findAny().isPresent()) {
      addLeftOut();
    }
    int[] plain = vertices().filter(vertex -> plane.rotation(vertex).length <= 4).toArray();
    vertices().filter(vertex -> plane.rotation(vertex).length > 4).forEach(this::addCage);
    return ConnectedPart.of(plane, Arrays.stream(plain));
  }

  /** The edges to dash, once there are {@link #components}. */
  BitSet misfits() {
    return misfits;
  }

  /** The faces that can be a component's outer one, the longest first. */
  List<List<HalfEdge>> outerFaces(ConnectedPart component) {
    return component.outerFaces(ROOT, component.wholeFaces(this::separates), outside);
  }

  /** Whether a stroke belongs to the embedding whose outer face the user chooses. */
  private boolean separates(Stroke stroke) {
    return stroke.purpose() == Stroke.Purpose.EDGE
        ? (diagram.sheets(stroke.index()) & 1) != 0 && !misfits.get(stroke.index())
        : stroke.purpose() == Stroke.Purpose.CAGE;
  }

  /** All but the ends of loops on a border. */
  private IntStream vertices() {
    return IntStream.range(0, graph.vertexCount())
        .filter(
            v ->
                diagram.border(v) == NONE || !diagram.isBorderLoop(Graph.edgeOf(graph.dart(v, 0))));
  }

  private IntStream edges(IntPredicate test) {
    return IntStream.range(0, graph.edgeCount()).filter(test);
  }

  /**
   * Routes the edges that the embedding lacks, and improves the whole. The numbered darts of the
   * embedding keep their order, so the edges that end up without a crossing are still a solution.
   */
  private void addLeftOut() {
    var pins = new Pins(graph);
    IntFunction<int[]> numbered =
        v -> Arrays.stream(diagram.fit.rotation(v)).filter(diagram::isNumbered).toArray();
    vertices().mapToObj(numbered).filter(darts -> darts.length > 2).forEach(pins::add);
    edges(edge -> diagram.fit.has(edge) && diagram.isFixed(edge)).forEach(frozen::set);
    EdgeInserter inserter = inserter(Tolls.of(plane, diagram::sheets), pins);
    inserter.addAll(edges(diagram::isLeftOut).toArray());
    Annealing.improve(
        inserter, graph, s -> s >= graph.edgeCount() || frozen.get(s), diagram.settings);
    misfits = Misfits.of(inserter, frozen::get, diagram::mayBreakConstraint);
  }

  private EdgeInserter inserter(Tolls tolls, Pins pins) {
    return new EdgeInserter(plane, graph, tolls, pins, diagram.settings.seed());
  }

  /**
   * Lays a second embedding over the first. Its edges keep their rotations, and cross only what it
   * lacks. That always works if the two agree on a connected graph and share nothing else.
   */
  private void overlay(Fit second) {
    if (!second.agreesWith(diagram.fit)) {
      throw new DrawingException("the two embeddings differ in a shared loop");
    }
    var pins = new Pins(graph);
    vertices().mapToObj(second::rotation).forEach(pins::add);
    inserter(Tolls.barring(plane, diagram::sheets), pins)
        .addAll(edges(edge -> second.has(edge) && !diagram.fit.has(edge)).toArray());
  }

  private void addClusters(ClusteredEmbedding embedding) {
    for (int cluster = 0; cluster < clusters.clusterCount(); cluster++) {
      List<String> across = embedding.boundary(clusters.clusterId(cluster));
      addBoundary(cluster, across.stream().mapToInt(graph::edge).toArray());
    }
    var loose = new TreeMap<Integer, List<IntConsumer>>();
    for (ConnectedPart component : ConnectedPart.of(plane, vertices())) {
      int home = homeOf(component);
      IntConsumer anchor = anchorOf(component, home);
      if (home != ROOT) {
        loose.computeIfAbsent(home, cluster -> new ArrayList<>()).add(anchor);
      }
    }
    loose.forEach(this::tether);
    edges(diagram::isBorderLoop).forEach(this::addBorderLoop);
  }

  private void addBorderLoop(int edge) {
    int along = boundaries.get(diagram.border(graph.source(edge)));
    int region = plane.region(plane.twin(along));
    int loop = plane.addPiece(2 * edge, region, region);
    branch(plane.twin(along), loop);
    branch(plane.twin(along), plane.twin(loop));
    frozen.set(edge);
  }

  /** A tie within one component has nothing to decide. */
  private void addTies() {
    var connected = new UnionFind(graph.vertexCount());
    edges(diagram.fit::has)
        .forEach(edge -> connected.union(graph.source(edge), graph.target(edge)));
    for (Diagram.Tie tie : diagram.ties) {
      if (connected.union(tie.vertex(), tie.otherVertex())) {
        int tether = addTether(ROOT);
        plane.attach(tether, tie.vertex(), after(tie.dart()));
        plane.attach(plane.twin(tether), tie.otherVertex(), after(tie.otherDart()));
      }
      // A vertex must not leave its face, even if it has no fixed edge to hold it there.
      Arrays.stream(
              Ints.concat(
                  diagram.fit.rotation(tie.vertex()), diagram.fit.rotation(tie.otherVertex())))
          .forEach(dart -> frozen.set(Graph.edgeOf(dart)));
    }
  }

  private int after(int dart) {
    return dart >= 0 && diagram.fit.has(Graph.edgeOf(dart)) ? plane.next(plane.end(dart)) : NONE;
  }

  private int addTether(int cluster) {
    return plane.addPiece(plane.addStroke(Stroke.Purpose.TETHER, cluster), cluster, cluster);
  }

  /** Adds an edge with a piece in each cluster on its way. Its ends are still loose. */
  private void addEdge(int edge) {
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
    int back = NONE;
    for (int region : regions.toArray()) {
      int piece = plane.addPiece(2 * edge, region, region);
      if (back == NONE) {
        plane.setEnd(2 * edge, piece);
      } else {
        boolean leaving = clusters.depth(plane.region(back)) > clusters.depth(region);
        crossings.put(List.of(leaving ? plane.region(back) : region, edge), leaving ? piece : back);
        plane.attach(piece, back);
      }
      back = plane.twin(piece);
    }
    plane.setEnd(2 * edge + 1, back);
  }

  private void addCage(int vertex) {
    int[] rotation = plane.rotation(vertex);
    Arrays.stream(rotation).forEach(plane::detach);
    int region = clusters.clusterOf(vertex);
    addRing(plane.addStroke(Stroke.Purpose.CAGE, vertex), rotation, region, region);
  }

  private void addBoundary(int cluster, int[] edges) {
    int course = plane.addStroke(Stroke.Purpose.BOUNDARY, cluster);
    if (edges.length == 0) {
      int loop = plane.addPiece(course, cluster, clusters.parent(cluster));
      plane.attach(plane.twin(loop), loop);
      boundaries.add(loop);
    } else {
      int[] stops = new int[edges.length];
      Arrays.setAll(stops, i -> requireNonNull(crossings.get(List.of(cluster, edges[i]))));
      boundaries.add(addRing(course, stops, cluster, clusters.parent(cluster)));
    }
  }

  /** Joins the nodes of some darts, which stand counter-clockwise and lead out of the ring. */
  private int addRing(int course, int[] stops, int inner, int outer) {
    int clockwise = NONE;
    for (int i = 0; i < stops.length; i++) {
      clockwise = plane.addPiece(course, inner, outer);
      plane.attach(clockwise, stops[(i + 1) % stops.length]);
      plane.attach(plane.twin(clockwise), plane.next(stops[i]));
    }
    return clockwise;
  }

  /** The outermost cluster that a component reaches. */
  private int homeOf(ConnectedPart component) {
    return component.darts.stream()
        .map(dart -> dart.region)
        .min(Comparator.comparingInt(clusters::depth))
        .orElseGet(() -> clusters.clusterOf(component.loneVertex));
  }

  /**
   * How to tie a loose dart to the outside of a component. What is loose within its own clusters
   * will hang on that side too, in case the user wants it there.
   */
  private IntConsumer anchorOf(ConnectedPart component, int home) {
    if (component.darts.isEmpty()) {
      return loose -> plane.attach(loose, component.loneVertex, NONE);
    }
    UnionFind whole = component.wholeFaces(this::separates);
    HalfEdge outer = component.outerFaces(home, whole, outside).get(0).get(0);
    component.darts.stream()
        .filter(dart -> dart.stroke.purpose() == Stroke.Purpose.BOUNDARY && dart.forward)
        .filter(dart -> whole.find(dart.face) == whole.find(outer.face))
        .forEach(dart -> boundaries.set(dart.stroke.index(), dart.dart));
    return loose -> branch(outer.dart, loose);
  }

  /** Lets a loose dart start from the middle of a piece, to the right of it. */
  private void branch(int along, int loose) {
    frozen.set(plane.course(along) / 2);
    plane.attach(loose, plane.split(along));
  }

  /** Hangs the loose parts of a cluster from its boundary in strings, about as long as many. */
  private void tether(int cluster, List<IntConsumer> anchors) {
    int length = (int) Math.ceil(Math.sqrt(anchors.size()));
    int holder = boundaries.get(cluster);
    for (int i = 0; i < anchors.size(); i++) {
      int tether = addTether(cluster);
      branch(i % length == 0 ? boundaries.get(cluster) : holder, tether);
      anchors.get(i).accept(plane.twin(tether));
      holder = i % length % 2 == 0 ? tether : plane.twin(tether);
    }
  }
}
