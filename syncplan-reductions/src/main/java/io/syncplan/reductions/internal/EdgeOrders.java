package io.syncplan.reductions.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.internal.Ids;
import io.syncplan.model.internal.Incidence;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A cyclic order of edges for each of some named things, such as cluster boundaries. */
public final class EdgeOrders {
  private final Graph graph;
  private final String kind;
  private final Ids ids;
  private final int[][] orders;

  /** Takes over the arrays. */
  public EdgeOrders(Graph graph, String kind, Ids ids, int[][] orders) {
    this.graph = graph;
    this.kind = kind;
    this.ids = ids;
    this.orders = orders;
  }

  /** The orders that are given by ids. One that is left out is empty. */
  public static EdgeOrders of(Graph graph, String kind, Ids ids, Map<String, List<String>> given) {
    var result = new EdgeOrders(graph, kind, ids, new int[ids.count()][0]);
    given.forEach(
        (id, edges) ->
            result.orders[result.number(id)] =
                edges.stream().mapToInt(new Incidence(graph, kind, id)::edge).toArray());
    return result;
  }

  public boolean isFor(Graph otherGraph, Ids otherIds) {
    return graph.equals(otherGraph) && ids.sameAs(otherIds);
  }

  public int[] edges(int number) {
    return orders[number].clone();
  }

  public List<String> edgeIds(String id) {
    return Arrays.stream(orders[number(id)]).mapToObj(graph::edgeId).toList();
  }

  private int number(String id) {
    int number = ids.number(id);
    if (number < 0) {
      throw new InvalidInstanceException(kind, id, "unknown");
    }
    return number;
  }
}
