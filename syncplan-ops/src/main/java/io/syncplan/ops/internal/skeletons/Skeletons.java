package io.syncplan.ops.internal.skeletons;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.ops.EmbeddingTrees;
import io.syncplan.ops.internal.state.Constraints;
import io.syncplan.spqr.NodeKind;
import io.syncplan.spqr.PlanarityTest;
import io.syncplan.spqr.SpqrForest;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The skeletons of an SPQR-forest with a rotation at each of their vertices. They are the embedding
 * trees too: a skeleton's vertex is an inner node, its darts are the arcs, and polygons are
 * skipped.
 */
public final class Skeletons implements EmbeddingTrees {
  private final SpqrForest forest;
  private final Graph skeletons;
  private final int[] next;

  private Skeletons(SpqrForest forest) {
    this.forest = forest;
    skeletons = forest.skeletons();
    next = new int[skeletons.dartCount()];
  }

  /**
   * Embeds the skeletons, or finds that one is not planar. A rigid in which no wanted vertex has
   * four or more edges gets arbitrary rotations instead, and is not tested.
   */
  public static Optional<Skeletons> embed(
      SpqrForest forest, PlanarityTest planarity, IntPredicate wanted) {
    var skeletons = new Skeletons(forest);
    return skeletons.embedRigids(planarity, node -> skeletons.hasLargeVertex(node, wanted));
  }

  /** Embeds all skeletons, or finds that one is not planar. */
  public static Optional<Skeletons> embedAll(SpqrForest forest, PlanarityTest planarity) {
    return new Skeletons(forest).embedRigids(planarity, node -> true);
  }

  private boolean hasLargeVertex(int node, IntPredicate wanted) {
    for (int v = forest.firstVertex(node); v < forest.firstVertex(node + 1); v++) {
      if (skeletons.degree(v) >= Constraints.LARGE && wanted.test(forest.originalVertex(v))) {
        return true;
      }
    }
    return false;
  }

  private Optional<Skeletons> embedRigids(PlanarityTest planarity, IntPredicate matters) {
    var rigids = new IntArrayList();
    for (int node = 0; node < forest.nodeCount(); node++) {
      if (forest.kind(node) == NodeKind.RIGID && matters.test(node)) {
        rigids.add(node);
      } else {
        embedByEdgeNumbers(node);
      }
    }
    if (rigids.isEmpty()) {
      return Optional.of(this);
    }
    return planarity.embed(unionOf(forest, rigids)).map(union -> adopt(rigids, union));
  }

  /** Ascending at the first vertex and descending elsewhere: planar for a bond or a polygon. */
  private void embedByEdgeNumbers(int node) {
    for (int v = forest.firstVertex(node); v < forest.firstVertex(node + 1); v++) {
      int before = skeletons.dart(v, skeletons.degree(v) - 1);
      for (int i = 0; i < skeletons.degree(v); i++) {
        int dart = skeletons.dart(v, i);
        if (v == forest.firstVertex(node)) {
          next[before] = dart;
        } else {
          next[dart] = before;
        }
        before = dart;
      }
    }
  }

  /** The skeletons of some nodes side by side, with their vertices and edges in order. */
  static Graph unionOf(SpqrForest forest, IntArrayList nodes) {
    int dartCount = 0;
    for (int i = 0; i < nodes.size(); i++) {
      dartCount += 2 * (forest.firstEdge(nodes.get(i) + 1) - forest.firstEdge(nodes.get(i)));
    }
    int[] ends = new int[dartCount];
    int vertexCount = 0;
    for (int i = 0, at = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      int shift = vertexCount - forest.firstVertex(node);
      for (int dart = 2 * forest.firstEdge(node); dart < 2 * forest.firstEdge(node + 1); dart++) {
        ends[at++] = forest.skeletons().vertexOf(dart) + shift;
      }
      vertexCount = forest.firstVertex(node + 1) + shift;
    }
    return Graph.of(vertexCount, ends);
  }

  private Skeletons adopt(IntArrayList rigids, RotationSystem union) {
    for (int i = 0, at = 0; i < rigids.size(); i++) {
      int node = rigids.get(i);
      int shift = 2 * forest.firstEdge(node) - at;
      for (; at + shift < 2 * forest.firstEdge(node + 1); at++) {
        next[at + shift] = union.next(at) + shift;
      }
    }
    return this;
  }

  /** The successor of each arc; not to be changed. */
  public int[] successors() {
    return next;
  }

  private int nodeOf(int arc) {
    return forest.nodeOf(skeletons.vertexOf(arc));
  }

  private int degreeAt(int arc) {
    return skeletons.degree(skeletons.vertexOf(arc));
  }

  @Override
  public int arcBound() {
    return next.length;
  }

  @Override
  public int arcOf(int dart) {
    int arc = forest.skeletonDart(dart);
    if (arc < 0 || degreeAt(arc) > 2) {
      return arc;
    }
    int beyond = forest.twinDart(next[arc]);
    return beyond < 0 ? arc : beyond;
  }

  @Override
  public int next(int arc) {
    return next[arc];
  }

  @Override
  public int across(int arc) {
    int twin = forest.twinDart(arc);
    if (twin < 0) {
      return ~forest.originalDart(arc);
    }
    if (degreeAt(twin) > 2) {
      return twin;
    }
    int beyond = forest.twinDart(next[twin]);
    return beyond < 0 ? ~forest.originalDart(next[twin]) : beyond;
  }

  @Override
  public boolean isBond(int arc) {
    return degreeAt(arc) >= Constraints.LARGE && forest.kind(nodeOf(arc)) == NodeKind.BOND;
  }

  @Override
  public int partner(int arc) {
    return Graph.twin(arc);
  }

  @Override
  public int vertexOf(int arc) {
    return forest.originalVertex(skeletons.vertexOf(arc));
  }
}
