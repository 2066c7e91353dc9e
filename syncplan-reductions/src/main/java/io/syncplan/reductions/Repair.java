package io.syncplan.reductions;

import java.util.List;

/**
 * A yes-instance that is left of another instance.
 *
 * @param <P> the type of the instance
 * @param repaired all that could stay, with the same ids
 * @param removed what had to go; none for a yes
 * @param minimal whether putting back any one of those makes a no; false if the search was
 *     cancelled
 */
public record Repair<P>(P repaired, List<Part> removed, boolean minimal) {
  /** Copies the list. */
  public Repair {
    removed = List.copyOf(removed);
  }
}
