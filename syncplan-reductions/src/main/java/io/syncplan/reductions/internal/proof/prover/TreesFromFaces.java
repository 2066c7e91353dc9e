package io.syncplan.reductions.internal.proof.prover;

import static io.syncplan.model.Graph.twin;

import io.syncplan.model.Faces;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Reads the embedding tree of a vertex from the faces around it, in an embedding of its block.
 *
 * <p><em>Corner</em> i is the face that leaves the vertex by dart i and returns by dart i + 1. If
 * two corners share a second vertex, the two vertices are a separation pair, and the darts between
 * those corners are consecutive in every embedding. A vertex that lies on three or more corners is
 * the other pole of a bond.
 */
final class TreesFromFaces {
  /** What sets a range of darts apart from the others. Of two equal ranges, a bond comes first. */
  enum RangeCause {
    /** A vertex that lies on three or more corners, which makes the range a P-node. */
    BOND,
    /** A vertex that lies on the range's two corners, which makes it a Q-node or repeats a bond. */
    PAIR
  }

  /**
   * The darts between two corners. They are the leaves of one subtree, if the embedding tree is
   * rooted at dart 0.
   */
  record CornerRange(int first, int last, RangeCause cause) {
    int width() {
      return last - first;
    }
  }

  /**
   * An embedding tree.
   *
   * @param darts its leaves, by corner
   * @param spans its inner nodes, children first; some are repeated
   * @param partner a vertex that lies on the most corners
   * @param branches on how many
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record CornerTree(int[] darts, List<CornerRange> spans, int partner, int branches) {
    /** Whether it is a single P-node. */
    boolean isTrivial() {
      return branches == darts.length;
    }
  }

  private static final Comparator<CornerRange> BOTTOM_UP =
      Comparator.comparingInt(CornerRange::width).thenComparing(span -> span.cause);

  private final RotationSystem embedding;
  private final Graph graph;
  private final Faces faces;
  private final int[] faceSize;

  /** For each vertex: how many of the present corners it lies on, the first, and the last. */
  private final int[] count;

  private final int[] first;
  private final int[] last;

  TreesFromFaces(RotationSystem embedding) {
    this.embedding = embedding;
    graph = embedding.graph();
    faces = embedding.faces();
    faceSize = new int[faces.count()];
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      faceSize[faces.faceOf(dart)]++;
    }
    count = new int[graph.vertexCount()];
    first = new int[count.length];
    last = new int[count.length];
  }

  /**
   * The darts of a vertex, in the order of its corners. No split lists the faces of the first and
   * the last corner, so the two largest neighbouring faces are put there, which keeps the proof
   * short.
   */
  private int[] darts(int vertex) {
    int[] rotation = embedding.darts(vertex);
    int degree = rotation.length;
    int best = 0;
    int bestSize = 0;
    for (int i = 0; i < degree; i++) {
      int size = faceSize(rotation[i]) + faceSize(twin(rotation[i]));
      if (size > bestSize) {
        best = i;
        bestSize = size;
      }
    }
    int[] darts = new int[degree];
    for (int i = 0; i < degree; i++) {
      darts[i] = rotation[(best - i + degree) % degree];
    }
    return darts;
  }

  int faceSize(int dart) {
    return faceSize[faces.faceOf(dart)];
  }

  /** The walk around the face of a dart, beginning with it. */
  int[] face(int dart) {
    int[] walk = new int[faceSize(dart)];
    walk[0] = dart;
    for (int i = 1; i < walk.length; i++) {
      walk[i] = following(walk[i - 1]);
    }
    return walk;
  }

  CornerTree tree(int center) {
    int[] darts = darts(center);
    var spans = new ArrayList<CornerRange>();
    var met = new IntArrayList();
    for (int corner = 0; corner < darts.length; corner++) {
      int previous = ProofDraft.NONE;
      for (int d = following(darts[corner]); d != darts[corner]; d = following(d)) {
        int vertex = graph.vertexOf(d);
        if (count[vertex]++ == 0) {
          met.add(vertex);
          first[vertex] = corner;
        } else if (last[vertex] != previous && last[vertex] != corner - 1) {
          previous = last[vertex];
          spans.add(new CornerRange(previous, corner, RangeCause.PAIR));
        }
        last[vertex] = corner;
      }
    }
    int partner = ProofDraft.NONE;
    int branches = 0;
    for (int vertex : met.toArray()) {
      if (count[vertex] > branches) {
        partner = vertex;
        branches = count[vertex];
      }
      if (count[vertex] >= 3) {
        spans.add(new CornerRange(first[vertex], last[vertex], RangeCause.BOND));
      }
      count[vertex] = 0;
    }
    spans.sort(BOTTOM_UP);
    return new CornerTree(darts, spans, partner, branches);
  }

  /** For each dart of a vertex with a trivial tree, a dart of its branch at the partner pole. */
  int[] acrossBond(int[] darts, int partner) {
    int[] across = new int[darts.length];
    for (int i = 0; i < darts.length; i++) {
      int dart = darts[i];
      while (graph.vertexOf(twin(dart)) != partner) {
        dart = following(dart);
      }
      across[i] = twin(dart);
    }
    return across;
  }

  private int following(int dart) {
    return embedding.next(twin(dart));
  }
}
