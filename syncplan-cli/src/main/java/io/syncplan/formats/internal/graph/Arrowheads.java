package io.syncplan.formats.internal.graph;

import io.syncplan.reductions.Labels;

/** The ends of an edge at which an arrowhead stands, with the names of DOT's attribute dir. */
public enum Arrowheads {
  NONE,
  /** At the target. */
  FORWARD,
  /** At the source. */
  BACK,
  BOTH;

  /** Those of the edge with this id. */
  public static Arrowheads of(Labels labels, String edgeId) {
    if (labels.pointsBack(edgeId)) {
      return labels.isDirected(edgeId) ? BOTH : BACK;
    }
    return labels.isDirected(edgeId) ? FORWARD : NONE;
  }

  public boolean atTarget() {
    return this == FORWARD || this == BOTH;
  }

  public boolean atSource() {
    return this == BACK || this == BOTH;
  }

  /** Whether the edge leads one way only. */
  public boolean isOneWay() {
    return this == FORWARD || this == BACK;
  }
}
