package io.syncplan.spqr;

import io.syncplan.model.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A node of an {@link SpqrTree}: one triconnected component. Immutable. Each listing is made anew,
 * in time linear in the size of the skeleton.
 */
public final class SpqrNode {
  private final SpqrForest forest;
  private final SpqrNode[] nodes;
  private final int index;

  private SpqrNode(SpqrForest forest, SpqrNode[] nodes, int index) {
    this.forest = forest;
    this.nodes = nodes;
    this.index = index;
  }

  static List<SpqrNode> allOf(SpqrForest forest) {
    var nodes = new SpqrNode[forest.nodeCount()];
    Arrays.setAll(nodes, index -> new SpqrNode(forest, nodes, index));
    return Arrays.stream(nodes).toList();
  }

  /** The position of this node in {@link SpqrTree#nodes}. */
  public int index() {
    return index;
  }

  /** The shape of the skeleton. */
  public NodeKind kind() {
    return forest.kind(index);
  }

  /** The vertices of the graph that are in the skeleton; those of a polygon in cyclic order. */
  public int[] vertices() {
    IntStream copies =
        kind() == NodeKind.POLYGON
            ? darts().map(forest.skeletons()::vertexOf)
            : IntStream.range(forest.firstVertex(index), forest.firstVertex(index + 1));
    return copies.map(forest::originalVertex).toArray();
  }

  /** The edges of the skeleton. Edge i of a polygon joins its vertex i to the next. */
  public List<SkeletonEdge> edges() {
    return darts().mapToObj(dart -> edge(Graph.edgeOf(dart))).toList();
  }

  /** The adjacent nodes, one for each virtual edge and in the same order. */
  public List<SpqrNode> neighbours() {
    return darts().map(forest::twinDart).filter(twin -> twin >= 0).mapToObj(this::nodeAt).toList();
  }

  /**
   * The skeleton as a graph of its own, numbered like {@link #vertices} and {@link #edges}. Its
   * vertices keep their ids.
   */
  public Graph skeleton() {
    Graph graph = forest.graph();
    Graph.Builder skeleton = Graph.builder();
    for (int vertex : vertices()) {
      skeleton.vertex(graph.vertexId(vertex));
    }
    for (SkeletonEdge edge : edges()) {
      skeleton.edge(graph.vertexId(edge.source()), graph.vertexId(edge.target()));
    }
    return skeleton.build();
  }

  /** One skeleton dart of each edge. */
  private IntStream darts() {
    int first = forest.firstEdge(index);
    int end = forest.firstEdge(index + 1);
    return kind() == NodeKind.POLYGON
        ? IntStream.iterate(2 * first, this::nextAroundPolygon).limit(end - first)
        : IntStream.range(first, end).map(edge -> 2 * edge);
  }

  private int nextAroundPolygon(int dart) {
    Graph skeletons = forest.skeletons();
    int arrival = Graph.twin(dart);
    int corner = skeletons.vertexOf(arrival);
    return skeletons.dart(corner, skeletons.dart(corner, 0) == arrival ? 1 : 0);
  }

  private SkeletonEdge edge(int skeletonEdge) {
    int source = forest.originalVertex(forest.skeletons().source(skeletonEdge));
    int target = forest.originalVertex(forest.skeletons().target(skeletonEdge));
    int dart = 2 * skeletonEdge;
    return forest.twinDart(dart) < 0
        ? new SkeletonEdge.Real(this, source, target, Graph.edgeOf(forest.originalDart(dart)))
        : new SkeletonEdge.Virtual(this, source, target, nodeAt(forest.twinDart(dart)));
  }

  private SpqrNode nodeAt(int skeletonDart) {
    return nodes[forest.nodeAt(skeletonDart)];
  }

  @Override
  public String toString() {
    return kind()
        + Arrays.stream(vertices()).mapToObj(forest.graph()::vertexId).toList().toString();
  }
}
