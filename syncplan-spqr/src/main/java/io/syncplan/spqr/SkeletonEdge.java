package io.syncplan.spqr;

/** An edge in the skeleton of an {@link SpqrNode}. Its ends are vertices of the whole graph. */
public sealed interface SkeletonEdge {
  /** The node whose skeleton holds this edge. */
  SpqrNode node();

  /** One end. */
  int source();

  /** The other end. */
  int target();

  /**
   * An edge of the graph.
   *
   * @param node the only node that holds it
   * @param source its source in the graph
   * @param target its target in the graph
   * @param edge its number in the graph
   */
  record Real(SpqrNode node, int source, int target, int edge) implements SkeletonEdge {}

  /**
   * An edge that stands for all of the graph that lies beyond a neighbouring node.
   *
   * @param node the node that holds it
   * @param source one of the two vertices that the nodes share
   * @param target the other one
   * @param neighbour the node that holds its twin
   */
  record Virtual(SpqrNode node, int source, int target, SpqrNode neighbour)
      implements SkeletonEdge {
    /** The edge with the same ends in the neighbour, which stands for the rest of the graph. */
    public Virtual twin() {
      return new Virtual(/* node= */ neighbour, source, target, /* neighbour= */ node);
    }
  }
}
