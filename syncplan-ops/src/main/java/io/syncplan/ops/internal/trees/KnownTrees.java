package io.syncplan.ops.internal.trees;

import static java.util.Objects.requireNonNull;

import io.syncplan.ops.TreeReuse;
import io.syncplan.ops.internal.state.Expansion;
import io.syncplan.ops.internal.state.Flags;
import io.syncplan.ops.internal.state.WorkingGraph;
import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The embedding trees that have been computed, kept so that no block is decomposed twice. {@code
 * docs/solver.md} has an example.
 *
 * <p>A matched vertex is <em>known</em> if it has a tree for each of its blocks. Such a tree tells
 * all that the rest of the block demands of the vertex. So when an operation replaces the vertex by
 * new ones, its old trees stay attached to its darts as <em>caps</em>, which stand in for the
 * blocks. The new vertices are then decomposed together with those caps alone. That graph is a
 * {@link TreeRegion}, and is about as large as the old vertex's degree.
 *
 * <p>Outside the region, the operation can change only the trees at the partner poles of the old
 * vertex's bonds. Each of those is reached through {@link TreeNode#partner}.
 *
 * <p>Two invariants hold. First, a tree admits at least the rotations that its vertex can have,
 * which is all that PropagatePQ needs. Second, a P-node whose two poles are known is a true bond of
 * the working graph, which is all that SimplifyMatching needs.
 */
public final class KnownTrees {
  private final WorkingGraph graph;

  /** For each dart: the node that has it as a leaf, in the tree of its vertex or in a cap. */
  private @Nullable TreeNode[] nodeAt;

  private final Flags known;

  /**
   * The vertices at which the search for a region stops. These are the known ones, except a pole
   * that has got new edges for which it has no tree yet.
   */
  private final Flags explored;

  /** If trees last for one operation only: the darts that have got a node since the last. */
  private final @Nullable IntArrayList shortLived;

  KnownTrees(WorkingGraph graph, TreeReuse reuse) {
    shortLived = reuse == TreeReuse.NONE ? new IntArrayList() : null;
    this.graph = graph;
    known = new Flags(graph.scratch());
    explored = new Flags(graph.scratch());
    nodeAt = new TreeNode[WorkingGraph.roomFor(graph.dartCount())];
  }

  public @Nullable TreeNode nodeAt(int dart) {
    return dart < nodeAt.length ? nodeAt[dart] : null;
  }

  void setLeaf(TreeNode node, int arc, int dart) {
    if (dart >= nodeAt.length) {
      nodeAt = Arrays.copyOf(nodeAt, graph.dartCount() + graph.dartCount() / 2);
    }
    node.setLeaf(arc, dart);
    nodeAt[dart] = node;
    if (shortLived != null) {
      shortLived.add(dart);
    }
  }

  /** Moves the leaf or subtree on one arc of {@code from} to an arc of {@code to}. */
  void handOver(TreeNode from, int fromArc, TreeNode to, int toArc) {
    TreeNode inner = from.neighbour(fromArc);
    if (inner == null) {
      setLeaf(to, toArc, from.link(fromArc));
    } else {
      to.connect(toArc, inner, from.link(fromArc));
    }
  }

  void forgetIfShortLived() {
    if (shortLived != null) {
      shortLived.forEach(this::forget);
      shortLived.clear();
      known.clear();
      explored.clear();
    }
  }

  void forgetAll() {
    nodeAt = new TreeNode[0];
  }

  void forget(int dart) {
    if (dart < nodeAt.length) {
      nodeAt[dart] = null;
    }
  }

  public boolean isKnown(int vertex) {
    return known.get(vertex);
  }

  void markKnown(int vertex) {
    known.set(vertex);
    explored.set(vertex);
  }

  boolean isExplored(int vertex) {
    return explored.get(vertex);
  }

  void markUnexplored(int vertex) {
    explored.clear(vertex);
  }

  /** A new vertex has taken over one block of a cut-vertex, with whatever tree it had there. */
  void inherit(int cutVertex, int inBlock) {
    if (known.get(cutVertex)) {
      known.set(inBlock);
    }
    if (explored.get(cutVertex)) {
      explored.set(inBlock);
    }
  }

  /** A vertex has been replaced in place, so its trees are now caps. */
  void markUnknown(int vertex) {
    known.clear(vertex);
    explored.clear(vertex);
  }

  /** Some node of the tree of a known, matched block-vertex. */
  public TreeNode rootOf(int vertex) {
    return requireNonNull(nodeAt[graph.firstDart(vertex)]);
  }

  /** Whether the tree of a known, matched block-vertex is a single bond. */
  public boolean looksTrivial(int vertex) {
    TreeNode root = rootOf(vertex);
    return root.isBond() && root.isAlone();
  }

  /** The partner pole of a vertex that looks trivial. */
  public int poleOf(int vertex) {
    return graph.owner(rootOf(vertex).partner().anchor);
  }

  /**
   * The vertex whose region must be decomposed before an operation can use the tree of this matched
   * block-vertex, or -1. A non-trivial tree is good even if it is old; a trivial one only for as
   * long as its partner pole is untouched.
   */
  public int obstacle(int vertex) {
    if (!isKnown(vertex) || nodeAt(graph.firstDart(vertex)) == null) {
      return vertex;
    }
    return looksTrivial(vertex) && !isKnown(poleOf(vertex)) ? poleOf(vertex) : -1;
  }

  /** A vertex has been replaced by its own tree, so each node is now the tree of its own vertex. */
  public void splitUp(EmbeddingTree tree, Expansion expansion) {
    for (int i = 0; i < tree.size(); i++) {
      TreeNode node = tree.node(i);
      markKnown(expansion.vertex(i));
      node.anchor = graph.firstDart(expansion.vertex(i));
      for (int arc = node.bundled; arc < node.degree(); arc++) {
        int dart = expansion.dart(i, tree.across(i, arc - node.bundled));
        if (node.isBond()) {
          setLeaf(node, arc, dart);
        } else {
          forget(dart);
        }
      }
      node.cutLoose();
    }
  }
}
