package io.syncplan.drawing.internal.plane;

/** What an edge of the planarised graph is a piece of. */
public record Stroke(Purpose purpose, int index) {
  public enum Purpose {
    /** The edge with this index. */
    EDGE,
    /** The boundary of the cluster with this index. */
    BOUNDARY,
    /** The rectangle around the vertex with this index, which has more than four edges. */
    CAGE,
    /** An invisible edge that holds a loose component inside its cluster or its face. */
    TETHER
  }

  /** Boundaries and cages run clockwise, with their inside on the right. */
  public boolean isRing() {
    return purpose == Purpose.BOUNDARY || purpose == Purpose.CAGE;
  }
}
