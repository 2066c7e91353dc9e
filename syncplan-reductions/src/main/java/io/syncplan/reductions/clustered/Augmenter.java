package io.syncplan.reductions.clustered;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.internal.UnionFind;
import io.syncplan.reductions.internal.Groups;
import io.syncplan.reductions.internal.Router;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Adds edges to the embedded skeletons of the CD-tree, from the outermost cluster inwards. An edge
 * that reaches a child cluster runs on beside an old edge, down to a real vertex.
 */
final class Augmenter {
  private static final int NONE = -1;

  private final ClusteredGraph problem;
  private final Graph graph;
  private final Router tree;
  private final UnionFind connected;

  /** For each dart of the skeletons; {@code mate} is the dart across a boundary. */
  private final IntArrayList owner = new IntArrayList();

  private final IntArrayList next = new IntArrayList();
  private final IntArrayList previous = new IntArrayList();
  private final IntArrayList mate = new IntArrayList();

  /** The dart of the augmented graph that a skeleton dart is, or at a mouth leads on to. */
  private final IntArrayList realDart = new IntArrayList();

  private final int[] someDart;

  /** For each cluster: its own vertices and the outer mouths of its non-empty children. */
  private final int[][] content;

  private final IntArrayList extraEnds = new IntArrayList();

  Augmenter(ClusteredGraph problem, ClusteredEmbedding embedding) {
    this.problem = problem;
    graph = problem.graph();
    tree = CdTree.of(problem);
    Graph skeletons = CdTree.instance(problem, tree).graph();
    someDart = new int[skeletons.vertexCount()];
    Arrays.fill(someDart, NONE);
    connected = new UnionFind(someDart.length);
    for (int dart = 0; dart < skeletons.dartCount(); dart++) {
      addDart(skeletons.vertexOf(dart), NONE, 2 * tree.edgeOf(dart) + dart % 2);
      if (dart % 2 == 1 && !isInnerMouth(owner.get(dart)) && !isInnerMouth(owner.get(dart - 1))) {
        connected.union(owner.get(dart), owner.get(dart - 1));
      }
    }
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      link(tree.pieceDart(dart), tree.pieceDart(embedding.rotations().next(dart)));
    }
    orderBoundaries(skeletons, embedding);
    content = content();
  }

  private boolean isInnerMouth(int vertex) {
    return tree.passageOf(vertex) >= 0
        && tree.mouth(tree.passageOf(vertex), CdTree.INNER) == vertex;
  }

  private void orderBoundaries(Graph skeletons, ClusteredEmbedding embedding) {
    int[] outerDart = new int[graph.edgeCount()];
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      int[] outer = skeletons.darts(tree.mouth(cluster, CdTree.OUTER));
      for (int i = 0; i < outer.length; i++) {
        outerDart[tree.edgeOf(outer[i])] = outer[i];
        match(outer[i], skeletons.dart(tree.mouth(cluster, CdTree.INNER), i));
      }
      int[] boundary = embedding.boundary(cluster);
      for (int i = 0; i < boundary.length; i++) {
        int dart = outerDart[boundary[i]];
        int following = outerDart[boundary[(i + 1) % boundary.length]];
        link(dart, following);
        link(mate.get(following), mate.get(dart));
      }
    }
  }

  private int[][] content() {
    int[] home = new int[someDart.length];
    Arrays.fill(home, NONE);
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      home[vertex] = problem.clusterOf(vertex);
    }
    var inhabited = new BitSet();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      for (int c = home[vertex]; c >= 0 && !inhabited.get(c); c = problem.parent(c)) {
        inhabited.set(c);
        home[tree.mouth(c, CdTree.OUTER)] = problem.parent(c);
      }
    }
    return Groups.of(home, problem.clusterCount());
  }

  Augmentation connectClusters() {
    for (int cluster : ClusteredKind.outsideIn(problem)) {
      // Two edges that leave side by side have their inner ends on one face.
      for (int dart : rotation(tree.mouth(cluster, CdTree.INNER))) {
        int a = previous.get(Graph.twin(dart));
        int b = Graph.twin(next.get(dart));
        connect(owner.get(a), a, owner.get(b), b);
      }
      // What is still apart is a component of its own, and fits into any face.
      for (int vertex : content[cluster]) {
        connect(content[cluster][0], someDart[content[cluster][0]], vertex, someDart[vertex]);
      }
    }
    return result();
  }

  private void connect(int a, int afterAtA, int b, int afterAtB) {
    if (connected.union(a, b)) {
      int source = graph.dartCount() + extraEnds.size();
      int dartAtA = addDart(a, afterAtA, source);
      int dartAtB = addDart(b, afterAtB, source + 1);
      extraEnds.add(descend(dartAtA));
      extraEnds.add(descend(dartAtB));
    }
  }

  /** Continues a new edge through the mouths that it meets, and returns the vertex at its end. */
  private int descend(int start) {
    int dart = start;
    while (tree.passageOf(owner.get(dart)) >= 0) {
      int cluster = tree.passageOf(owner.get(dart));
      int beside = previous.get(dart) == dart ? NONE : mate.get(previous.get(dart));
      int inner = tree.mouth(cluster, CdTree.INNER);
      int target = beside == NONE ? content[cluster][0] : owner.get(Graph.twin(beside));
      int real = realDart.get(dart);
      match(dart, addDart(inner, beside == NONE ? NONE : previous.get(beside), real));
      dart = addDart(target, beside == NONE ? someDart[target] : Graph.twin(beside), real);
    }
    return owner.get(dart);
  }

  private int addDart(int vertex, int after, int real) {
    int dart = owner.size();
    owner.add(vertex);
    realDart.add(real);
    mate.add(NONE);
    next.add(dart);
    previous.add(dart);
    someDart[vertex] = dart;
    if (after != NONE) {
      link(dart, next.get(after));
      link(after, dart);
    }
    return dart;
  }

  private void link(int dart, int following) {
    next.set(dart, following);
    previous.set(following, dart);
  }

  private void match(int dart, int other) {
    mate.set(dart, other);
    mate.set(other, dart);
  }

  private int[] rotation(int vertex) {
    var darts = new IntArrayList();
    int first = someDart[vertex];
    for (int dart = first; dart != NONE && (darts.isEmpty() || dart != first); ) {
      darts.add(dart);
      dart = next.get(dart);
    }
    return darts.toArray();
  }

  private Augmentation result() {
    ClusteredGraph.Builder builder = ClusteredGraph.builder().graph(graph).clustersOf(problem);
    problem.constraints().forEach(builder::constraint);
    var extraEdges = new ArrayList<String>();
    for (int i = 0, number = 0; i < extraEnds.size(); i += 2) {
      do {
        number++;
      } while (graph.findEdge("+" + number).isPresent());
      extraEdges.add("+" + number);
      builder.edge(
          "+" + number, graph.vertexId(extraEnds.get(i)), graph.vertexId(extraEnds.get(i + 1)));
    }
    int[][] boundaries = new int[problem.clusterCount()][];
    for (int c = 0; c < boundaries.length; c++) {

      int[] darts = rotation(tree.mouth(c, CdTree.OUTER));
      boundaries[c] = Arrays.stream(darts).map(realDart::get).map(Graph::edgeOf).toArray();
    }
    ClusteredGraph augmented = builder.build();
    int[] realNext = new int[augmented.graph().dartCount()];
    for (int dart = 0; dart < owner.size(); dart++) {
      if (owner.get(dart) < graph.vertexCount()) {
        realNext[realDart.get(dart)] = realDart.get(next.get(dart));
      }
    }
    var rotations = RotationSystem.of(augmented.graph(), realNext);
    return new Augmentation(
        augmented, new ClusteredEmbedding(augmented, rotations, boundaries), extraEdges);
  }
}
