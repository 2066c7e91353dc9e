package io.syncplan.spqr.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** The objects that the vertices and edges of a numbered graph stand for. Immutable. */
public final class Members<V, E> {
  private final List<V> vertices;
  private final List<E> edges;
  private final ObjectIntHashMap<V> numbers;

  public Members(Collection<? extends V> vertices, Collection<? extends E> edges) {
    this.vertices = List.copyOf(vertices);
    this.edges = List.copyOf(edges);
    numbers = new ObjectIntHashMap<>(this.vertices.size());
    for (V vertex : this.vertices) {
      int next = numbers.size();
      if (numbers.getIfAbsentPut(vertex, next) != next) {
        throw new IllegalArgumentException("vertex '" + vertex + "' is listed twice");
      }
    }
  }

  public List<V> vertices() {
    return vertices;
  }

  public List<E> edges() {
    return edges;
  }

  public List<V> verticesAt(int[] chosen) {
    return Arrays.stream(chosen).mapToObj(vertices::get).toList();
  }

  public List<E> edgesAt(int[] chosen) {
    return Arrays.stream(chosen).mapToObj(edges::get).toList();
  }

  public int numberOf(V vertex) {
    int number = numbers.getIfAbsent(vertex, -1);
    if (number < 0) {
      throw new IllegalArgumentException("'" + vertex + "' is not a vertex of the graph");
    }
    return number;
  }
}
