package io.syncplan.reductions;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes JSON with calls that nest as the values do. I/O errors come out unchecked. Only syncplan
 * implements this.
 */
public interface JsonOut {
  /** Begins a member of the object that is open. */
  JsonOut key(String key);

  /** A string. */
  JsonOut value(String text);

  /** An integer. */
  JsonOut value(long number);

  /** True or false. */
  JsonOut value(boolean truth);

  /** The value null. */
  default JsonOut nullValue() {
    throw new UnsupportedOperationException("this writer has no null");
  }

  /** A number, rounded to six decimals. */
  JsonOut decimal(double number);

  /** Opens an object. */
  JsonOut startObject();

  /** Closes an object. */
  JsonOut endObject();

  /** Opens an array. */
  JsonOut startArray();

  /** Closes an array. */
  JsonOut endArray();

  /** An object with the members that the action writes. */
  default JsonOut object(Runnable members) {
    startObject();
    members.run();
    return endObject();
  }

  /** An array of one value for each item. */
  default <T> JsonOut array(Iterable<T> items, Consumer<T> writer) {
    startArray();
    items.forEach(writer);
    return endArray();
  }

  /** An array of one value for each number below {@code count}. */
  default JsonOut array(int count, IntConsumer writer) {
    startArray();
    for (int i = 0; i < count; i++) {
      writer.accept(i);
    }
    return endArray();
  }

  /** An array of strings. */
  default JsonOut strings(Iterable<String> texts) {
    return array(texts, this::value);
  }

  /** An array of the ids of some numbered things. */
  default JsonOut ids(int[] numbers, IntFunction<String> idOf) {
    startArray();
    for (int number : numbers) {
      value(idOf.apply(number));
    }
    return endArray();
  }

  /** An array of the ids of the edges of some darts. */
  default JsonOut darts(Graph graph, int... darts) {
    return ids(darts, dart -> graph.edgeId(Graph.edgeOf(dart)));
  }

  /** The member "vertices". */
  default JsonOut vertices(Graph graph) {
    return key("vertices").array(graph.vertexCount(), vertex -> value(graph.vertexId(vertex)));
  }

  /** The members "vertices" and "edges". */
  default JsonOut graph(Graph graph) {
    IntConsumer ends =
        edge -> ids(new int[] {graph.source(edge), graph.target(edge)}, graph::vertexId);
    vertices(graph).key("edges");
    if (IntStream.range(0, graph.edgeCount())
        .allMatch(edge -> graph.edgeId(edge).equals(Integer.toString(edge)))) {
      return array(graph.edgeCount(), ends);
    }
    startObject();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      key(graph.edgeId(edge));
      ends.accept(edge);
    }
    return endObject();
  }

  /** The member "rotations". */
  default JsonOut rotations(RotationSystem rotations) {
    Graph graph = rotations.graph();
    key("rotations").startObject();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      key(graph.vertexId(vertex)).darts(graph, rotations.darts(vertex));
    }
    return endObject();
  }
}
