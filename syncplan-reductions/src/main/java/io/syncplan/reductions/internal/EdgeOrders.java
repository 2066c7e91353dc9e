package io.syncplan.reductions.internal;

import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.internal.Ids;
import io.syncplan.model.internal.Incidence;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A cyclic order of edges for each of some named things, such as cluster boundaries. */
@SuppressWarnings("ArrayRecordComponent") // It has its own equals.
public record EdgeOrders(Graph graph, String kind, Ids ids, int[][] orders) {
  /** Takes over the arrays, and starts each at its least edge. */
  public EdgeOrders {
    Arrays.stream(orders).forEach(EdgeOrders::turnToLeast);
  }

  /** The orders that are given by ids. One that is left out is empty. */
  public static EdgeOrders of(Graph graph, String kind, Ids ids, Map<String, List<String>> given) {
    int[][] orders = new int[ids.count()][0];
    given.forEach(
        (id, edges) ->
            orders[number(kind, ids, id)] =
                edges.stream().mapToInt(new Incidence(graph, kind, id)::edge).toArray());
    return new EdgeOrders(graph, kind, ids, orders);
  }

  /** Turns a cyclic order in place, so that equal ones are equal arrays. */
  public static void turnToLeast(int[] cycle) {
    if (cycle.length > 0) {
      Ints.rotate(cycle, -Ints.indexOf(cycle, Ints.min(cycle)));
    }
  }

  public boolean isFor(Graph otherGraph, Ids otherIds) {
    return graph.equals(otherGraph) && ids.sameAs(otherIds);
  }

  public int[] edges(int number) {
    return orders[number].clone();
  }

  public List<String> edgeIds(String id) {
    return Arrays.stream(orders[number(kind, ids, id)]).mapToObj(graph::edgeId).toList();
  }

  private static int number(String kind, Ids ids, String id) {
    return ids.find(id).orElseThrow(() -> new InvalidInstanceException(kind, id, "unknown"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EdgeOrders that
        && isFor(that.graph, that.ids)
        && Arrays.deepEquals(orders, that.orders);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(orders);
  }

  @Override
  public String toString() {
    return IntStream.range(0, ids.count())
        .mapToObj(ids::text)
        .map(id -> id + "=" + edgeIds(id))
        .collect(Collectors.joining(", ", "{", "}"));
  }
}
