package io.syncplan.reductions.pq;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A tree over some edges of a vertex, or over all that stands on a level. The leaves below each
 * node stand together. The children of a P-node may stand in any order, those of a Q-node as given
 * or reversed, and those of an F-node counter-clockwise as given, followed by the way to its
 * parent. It is read as unrooted, so the root's children stand in a cycle.
 */
public final class PqTree {
  /** What a node is. */
  public enum Kind {
    /** An edge. */
    LEAF,
    /** Its children may stand in any order. */
    P,
    /** Its children stand as given, or reversed unless it is {@linkplain #isFixed fixed}. */
    Q
  }

  private enum Variety {
    LEAF,
    PASSING,
    P,
    Q,
    F
  }

  private final Variety node;
  private final String edge;
  private final List<PqTree> children;

  private PqTree(Variety node, String edge, List<PqTree> children) {
    this.node = node;
    this.edge = edge;
    this.children = List.copyOf(children);
  }

  /** The leaf for the edge with this id. */
  public static PqTree leaf(String edgeId) {
    return new PqTree(Variety.LEAF, edgeId, List.of());
  }

  /** In the tree of a level, whose other leaves are vertices: the leaf for an edge that passes. */
  public static PqTree passing(String edgeId) {
    return new PqTree(Variety.PASSING, edgeId, List.of());
  }

  /** A P-node. */
  public static PqTree p(List<PqTree> children) {
    return new PqTree(Variety.P, "", children);
  }

  /** A P-node whose children are leaves. */
  public static PqTree p(String... edgeIds) {
    return p(Arrays.stream(edgeIds).map(PqTree::leaf).toList());
  }

  /** A Q-node. */
  public static PqTree q(List<PqTree> children) {
    return new PqTree(Variety.Q, "", children);
  }

  /** A Q-node whose children are leaves. */
  public static PqTree q(String... edgeIds) {
    return q(Arrays.stream(edgeIds).map(PqTree::leaf).toList());
  }

  /** An F-node: a Q-node that may not be reversed. */
  public static PqTree f(List<PqTree> children) {
    return new PqTree(Variety.F, "", children);
  }

  /** An F-node whose children are leaves. */
  public static PqTree f(String... edgeIds) {
    return f(Arrays.stream(edgeIds).map(PqTree::leaf).toList());
  }

  /** An inner node like this one, with other children. */
  public PqTree withChildren(List<PqTree> others) {
    return new PqTree(node, edge, others);
  }

  /** Whether this is the leaf for an edge that passes a level. */
  public boolean isPassing() {
    return node == Variety.PASSING;
  }

  /** Whether this is an F-node. Its kind is then {@link Kind#Q}. */
  public boolean isFixed() {
    return node == Variety.F;
  }

  /** What this node is. */
  public Kind kind() {
    return switch (node) {
      case LEAF, PASSING -> Kind.LEAF;
      case P -> Kind.P;
      case Q, F -> Kind.Q;
    };
  }

  /** The id of a leaf's edge, or on a level of its vertex; empty for an inner node. */
  public String edge() {
    return edge;
  }

  /** The children of an inner node; none for a leaf. */
  public List<PqTree> children() {
    return children;
  }

  /**
   * This tree as nested lists, such as {@code Q(e P(f g) h)}, however deep it is.
   *
   * @param leafText gives the text for the id of each edge, from left to right
   */
  public String format(UnaryOperator<String> leafText) {
    var text = new StringBuilder();
    var open = new ArrayDeque<ListIterator<PqTree>>();
    open.push(List.of(this).listIterator());
    while (!open.isEmpty()) {
      ListIterator<PqTree> siblings = open.element();
      if (!siblings.hasNext()) {
        open.pop();
        text.append(open.isEmpty() ? "" : ")");
        continue;
      }
      text.append(siblings.hasPrevious() ? " " : "");
      PqTree node = siblings.next();
      if (node.kind() == Kind.LEAF) {
        text.append(node.isPassing() ? "edge " : "").append(leafText.apply(node.edge));
      } else {
        text.append(node.node).append('(');
        open.push(node.children.listIterator());
      }
    }
    return text.toString();
  }

  /** With their lengths in front, no ids can pass for brackets. */
  private String unambiguous() {
    return format(id -> id.length() + ":" + id);
  }

  /** Whether the other tree has the same nodes and leaves in the same places. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PqTree that && unambiguous().equals(that.unambiguous());
  }

  @Override
  public int hashCode() {
    return unambiguous().hashCode();
  }

  @Override
  public String toString() {
    return format(id -> id);
  }
}
