package io.syncplan.reductions.partial;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.Incidence;
import io.syncplan.model.internal.UnionFind;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The faces of the whole fixed part, each numbered as one of its boundaries. They form a tree with
 * the components, which is rooted at component 0.
 */
final class FaceTree {
  /** What errors call an entry of the faces. */
  static final String FACE = "fixed face";

  private final FixedPart fixed;
  private final int[] faceOfBoundary;

  /** For each component: its place in breadth-first order, and its face towards the root. */
  private final int[] rank;

  private final int[] outerFace;

  FaceTree(FixedPart fixed, List<List<Corner>> entries) {
    this.fixed = fixed;
    faceOfBoundary = IntStream.range(0, fixed.boundaryCount()).toArray();
    rank = new int[fixed.componentCount()];
    outerFace = FixedPart.unset(fixed.componentCount());
    hang(join(entries));
  }

  /** Unites the boundaries of each entry. Returns the tree: the components, and then the faces. */
  private Graph join(List<List<Corner>> entries) {
    int[] entryOf = FixedPart.unset(fixed.boundaryCount());
    var linked = new UnionFind(fixed.componentCount());
    var ends = new IntArrayList();
    for (int entry = 0; entry < entries.size(); entry++) {
      var in = new Incidence(fixed.graph(), FACE, Integer.toString(entry));
      List<Corner> corners = entries.get(entry);
      if (corners.isEmpty()) {
        throw in.error("it has no corner");
      }
      int face = fixed.boundaryOf(number(corners.get(0), in));
      int node = linked.add();
      for (Corner corner : corners) {
        int number = number(corner, in);
        int boundary = fixed.boundaryOf(number);
        int component = fixed.componentOf(fixed.vertexOf(number));
        if (entryOf[boundary] != FixedPart.NONE) {
          throw in.error(
              "%s lies on the same boundary as an earlier corner of face %s"
                  .formatted(corner, entryOf[boundary]));
        }
        if (!linked.union(node, component)) {
          throw in.error(
              corner + " closes a cycle of components and faces, which must form a tree");
        }
        entryOf[boundary] = entry;
        faceOfBoundary[boundary] = face;
        ends.addAll(component, fixed.componentCount() + face);
      }
    }
    return Graph.of(fixed.componentCount() + fixed.boundaryCount(), ends.toArray());
  }

  private int number(Corner corner, Incidence in) {
    int vertex = in.vertex(corner.vertex());
    if (!fixed.hasVertex(vertex)) {
      throw in.error("vertex '" + corner.vertex() + "' is not fixed");
    }
    if (corner.edge().isEmpty()) {
      if (fixed.rotation(vertex).length > 0) {
        throw in.error(
            "vertex '" + corner.vertex() + "' has fixed edges, so its corner must name one");
      }
      return fixed.around(vertex);
    }
    int dart = in.dart(vertex, corner.edge().get());
    if (!fixed.hasDart(dart)) {
      throw in.error("edge '" + corner.edge().get() + "' is not fixed");
    }
    return dart;
  }

  /** Roots the tree, which must reach every component. */
  private void hang(Graph tree) {
    var downwards = new IntArrayList(rank.length > 0 ? tree.darts(0) : new int[0]);
    for (int i = 0; i < downwards.size(); i++) {
      int arriving = Graph.twin(downwards.get(i));
      int node = tree.vertexOf(arriving);
      if (node < rank.length) {
        rank[node] = i;
        outerFace[node] = tree.vertexOf(downwards.get(i)) - rank.length;
      }
      for (int dart : tree.darts(node)) {
        if (dart != arriving) {
          downwards.add(dart);
        }
      }
    }
    for (int component = 1; component < rank.length; component++) {
      if (outerFace[component] == FixedPart.NONE) {
        throw fixed.error(
            fixed.firstVertex(component),
            "the faces do not say where its component lies relative to that of '%s'"
                .formatted(fixed.graph().vertexId(fixed.firstVertex(0))));
      }
    }
  }

  int faceOf(int corner) {
    return faceOfBoundary[fixed.boundaryOf(corner)];
  }

  /** Of two components, one that is at least as far from the root as the other. */
  int inner(int component, int other) {
    return rank[component] >= rank[other] ? component : other;
  }

  /** The face of a component towards the root, which itself has none. */
  int outerFace(int component) {
    return outerFace[component];
  }
}
