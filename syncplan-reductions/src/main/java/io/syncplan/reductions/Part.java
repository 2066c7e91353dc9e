package io.syncplan.reductions;

import java.util.List;

/**
 * A piece of an instance that can be taken away: a constraint or an edge.
 *
 * @param kind "edge", "cluster", "pipe" and so on
 * @param ids what names it: its own id, or the ids of its vertices if it has none
 */
public record Part(String kind, List<String> ids) {
  /** Copies the list. */
  public Part {
    ids = List.copyOf(ids);
  }

  /** The part of this kind with these ids. */
  public static Part of(String kind, String... ids) {
    return new Part(kind, List.of(ids));
  }
}
