package io.syncplan.spqr;

/**
 * Two vertices of a biconnected graph whose removal disconnects it. Their order does not matter.
 *
 * @param first the smaller vertex
 * @param second the larger vertex
 */
public record SeparationPair(int first, int second) {
  /** Takes the vertices in either order. */
  public SeparationPair {
    int smaller = Math.min(first, second);
    second = Math.max(first, second);
    first = smaller;
  }
}
