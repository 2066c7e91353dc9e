package io.syncplan.spqr;

import io.syncplan.spqr.internal.Members;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node of the SPQR-tree of an {@link ObjectGraph}: one triconnected component. Immutable. Each
 * listing is made anew, in time linear in the size of the skeleton.
 *
 * @param <V> the vertices
 * @param <E> the edges
 */
public final class ObjectSpqrNode<V, E> {
  /**
   * An edge of a skeleton that stands for all of the graph beyond a neighbouring node.
   *
   * @param source one of the two vertices that the nodes share
   * @param target the other one
   * @param neighbour the node that holds its twin
   * @param <V> the vertices
   * @param <E> the edges
   */
  public record VirtualEdge<V, E>(V source, V target, ObjectSpqrNode<V, E> neighbour) {}

  private final Members<V, E> members;
  private final SpqrNode node;

  ObjectSpqrNode(Members<V, E> members, SpqrNode node) {
    this.members = members;
    this.node = node;
  }

  /** The shape of the skeleton. */
  public NodeKind kind() {
    return node.kind();
  }

  /** The vertices of the skeleton; those of a polygon in cyclic order. */
  public List<V> vertices() {
    return members.verticesAt(node.vertices());
  }

  /** The edges of the graph that are in this skeleton, and so in no other. */
  public List<E> realEdges() {
    return edges(SkeletonEdge.Real.class).map(real -> members.edges().get(real.edge())).toList();
  }

  /** The other edges of the skeleton, one for each adjacent node. */
  public List<VirtualEdge<V, E>> virtualEdges() {
    return edges(SkeletonEdge.Virtual.class)
        .map(
            virtual ->
                new VirtualEdge<>(
                    members.vertices().get(virtual.source()),
                    members.vertices().get(virtual.target()),
                    new ObjectSpqrNode<>(members, virtual.neighbour())))
        .toList();
  }

  private <T extends SkeletonEdge> Stream<T> edges(Class<T> sort) {
    return node.edges().stream().filter(sort::isInstance).map(sort::cast);
  }

  /** Whether the other object is the same node from the same call of {@code spqrTree()}. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ObjectSpqrNode<?, ?> that && node.equals(that.node);
  }

  @Override
  public int hashCode() {
    return node.index();
  }

  @Override
  public String toString() {
    return kind().toString() + vertices();
  }
}
