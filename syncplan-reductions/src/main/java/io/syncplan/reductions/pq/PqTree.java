package io.syncplan.reductions.pq;

import java.util.Arrays;
import java.util.List;

/**
 * A tree over some edges of a vertex. The children of a P-node may stand in any order, those of a
 * Q-node as given or reversed. It is read as unrooted, so the root's children stand in a cycle.
 */
public final class PqTree {
  /** What a node is. */
  public enum Kind {
    /** An edge. */
    LEAF,
    /** Its children may stand in any order. */
    P,
    /** Its children stand as given, or reversed. */
    Q
  }

  private final Kind kind;
  private final String edge;
  private final List<PqTree> children;

  private PqTree(Kind kind, String edge, List<PqTree> children) {
    this.kind = kind;
    this.edge = edge;
    this.children = List.copyOf(children);
  }

  /** The leaf for the edge with this id. */
  public static PqTree leaf(String edgeId) {
    return new PqTree(Kind.LEAF, edgeId, List.of());
  }

  /** A P-node. */
  public static PqTree p(List<PqTree> children) {
    return new PqTree(Kind.P, "", children);
  }

  /** A P-node whose children are leaves. */
  public static PqTree p(String... edgeIds) {
    return p(Arrays.stream(edgeIds).map(PqTree::leaf).toList());
  }

  /** A Q-node. */
  public static PqTree q(List<PqTree> children) {
    return new PqTree(Kind.Q, "", children);
  }

  /** A Q-node whose children are leaves. */
  public static PqTree q(String... edgeIds) {
    return q(Arrays.stream(edgeIds).map(PqTree::leaf).toList());
  }

  /** What this node is. */
  public Kind kind() {
    return kind;
  }

  /** The id of a leaf's edge; empty for an inner node. */
  public String edge() {
    return edge;
  }

  /** The children of an inner node; none for a leaf. */
  public List<PqTree> children() {
    return children;
  }
}
