package io.syncplan.reductions.atomic;

import io.syncplan.model.RotationSystem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rotations of the vertices in their discs, and the order of the edges in each strip.
 *
 * @param rotations need not be planar as a whole
 * @param pipes for the id of each pipe, the ids of its edges from the first to the last,
 *     counter-clockwise along the rim of its first atom
 */
public record WeakEmbedding(RotationSystem rotations, Map<String, List<String>> pipes) {
  /** Copies the map and its lists. */
  public WeakEmbedding {
    var copy = new LinkedHashMap<String, List<String>>();
    pipes.forEach((id, edges) -> copy.put(id, List.copyOf(edges)));
    pipes = Collections.unmodifiableMap(copy);
  }
}
