package io.syncplan.reductions.internal.proof.prover;

import static io.syncplan.model.Graph.twin;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import io.syncplan.reductions.internal.proof.prover.TreesFromFaces.CornerRange;
import io.syncplan.reductions.internal.proof.prover.TreesFromFaces.CornerTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Writes PropagatePQ as a series of splits: one for each P-node, and for a Q-node one for each two
 * neighbouring children. The connected subgraph that a split has to show consists of the faces
 * between its darts.
 *
 * <p>Those faces come from the embedding at the start of the round. A vertex on them may since have
 * been split into a tree, and then the walk takes the way through that tree.
 */
final class Propagation {
  private final ProofDraft draft;
  private final FrozenBlocks frozen;
  private final TreesFromFaces faces;

  /**
   * The vertices from this number on were split off in this round. Each has a smaller number than
   * its parent in its tree, unless that parent is the root, which is an older vertex.
   */
  private final int firstSplitOff;

  Propagation(ProofDraft draft, FrozenBlocks frozen, TreesFromFaces faces) {
    this.draft = draft;
    this.frozen = frozen;
    this.faces = faces;
    firstSplitOff = draft.vertexCount();
  }

  /** Replaces a block-vertex and the other end of its pipe by the embedding tree of the first. */
  void apply(int vertex, CornerTree tree, Runnable checkpoint) {
    int[] darts = tree.darts();
    var dartAfter = new TreeMap<Integer, Integer>();
    for (int corner = 0; corner + 1 < darts.length; corner++) {
      dartAfter.put(corner, frozen.original(darts[corner + 1]));
    }
    for (CornerRange span : tree.spans()) {
      var inner = new ArrayList<>(dartAfter.subMap(span.first() + 1, span.last()).keySet());
      List<List<Integer>> groups =
          span.cause() == TreesFromFaces.RangeCause.BOND
              ? List.of(inner)
              : inner.stream()
                  .sorted(Comparator.comparingInt(corner -> faces.faceSize(darts[corner])))
                  .map(List::of)
                  .toList();
      for (List<Integer> corners : groups) {
        checkpoint.run();
        if (corners.size() + 3 > draft.degree(vertex)) {
          return;
        }
        splitAt(vertex, darts, corners, dartAfter);
      }
    }
  }

  /** Splits off the darts on both sides of some corners, which are then gone. */
  private void splitAt(
      int vertex, int[] darts, List<Integer> corners, NavigableMap<Integer, Integer> dartAfter) {
    int before = dartAfter.lowerKey(corners.get(0));
    var set = dartAfter.subMap(before, true, corners.get(corners.size() - 1), true);
    ImmutableIntArray.Builder via = ImmutableIntArray.builder();
    for (int corner : corners) {
      IntArrayList walk = walk(vertex, frozen.originals(faces.face(darts[corner])));
      for (int i = 1; i + 1 < walk.size(); i++) {
        via.add(walk.get(i));
      }
    }
    int link = draft.split(Ints.toArray(set.values()), via.build());
    set.clear();
    dartAfter.put(before, link);
  }

  /**
   * The darts of a face, as a closed walk from a vertex in the present graph, with the edges that
   * splits have put into it.
   */
  private IntArrayList walk(int vertex, int[] face) {
    var walk = new IntArrayList();
    int at = vertex;
    for (int dart : face) {
      crossTree(at, draft.vertexOf(dart), walk);
      walk.add(dart);
      at = draft.farEnd(dart);
    }
    crossTree(at, vertex, walk);
    return walk;
  }

  private void crossTree(int from, int to, IntArrayList walk) {
    if (from == to) {
      return;
    }
    var descent = new IntArrayList();
    int a = from;
    int b = to;
    while (a != b) {
      if (height(a) < height(b)) {
        walk.add(up(a));
        a = draft.farEnd(up(a));
      } else {
        descent.add(twin(up(b)));
        b = draft.farEnd(up(b));
      }
    }
    walk.addAll(descent.reverseThis());
  }

  private int height(int vertex) {
    return vertex < firstSplitOff ? Integer.MAX_VALUE : vertex;
  }

  private int up(int vertex) {
    return draft.darts(vertex)[draft.degree(vertex) - 1];
  }
}
