package io.syncplan.reductions.level;

import java.util.List;

/**
 * The order of the vertices and the passing edges on each level.
 *
 * @param orders for each level, from left to right or around the circle
 */
public record LevelEmbedding(List<List<Item>> orders) {
  /** Copies the lists. */
  public LevelEmbedding {
    orders = orders.stream().map(List::copyOf).toList();
  }

  /**
   * What stands at one place of a level.
   *
   * @param isEdge whether it is an edge that passes, rather than a vertex
   * @param id the id of that edge or vertex
   */
  public record Item(boolean isEdge, String id) {}
}
