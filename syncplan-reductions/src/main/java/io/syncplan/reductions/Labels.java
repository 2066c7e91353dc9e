package io.syncplan.reductions;

import java.util.Optional;

/** What to call a part of a problem in text for a person, where its id would say little. */
@FunctionalInterface
public interface Labels {
  /** Calls everything by its id. */
  Labels IDS = (kind, id) -> id;

  /** The label of the "vertex", "edge", "cluster" or other part with this id. */
  String of(String kind, String id);

  /** The label in single quotes, as messages show it. */
  default String quoted(String kind, String id) {
    return "'" + of(kind, id) + "'";
  }

  /** Whether a drawing shows the edge with this id as an arrow from its source to its target. */
  default boolean isDirected(String edgeId) {
    return false;
  }

  /**
   * Whether a drawing gives the edge with this id an arrowhead at its source, instead or as well.
   */
  default boolean pointsBack(String edgeId) {
    return false;
  }

  /** The text that a drawing shows beside the edge with this id; empty if there is none. */
  default String textAlong(String edgeId) {
    return "";
  }

  /**
   * The cluster on whose border a drawing lets the edge of this vertex end. Such a vertex only
   * stands in for the end of an edge that a file leads to a cluster, and is not shown.
   */
  default Optional<String> borderOf(String vertexId) {
    return Optional.empty();
  }
}
