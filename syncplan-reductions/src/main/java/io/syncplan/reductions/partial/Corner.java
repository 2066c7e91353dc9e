package io.syncplan.reductions.partial;

import java.util.Optional;

/**
 * An angle of the fixed part, which names the face that it opens into.
 *
 * @param vertex the id of a fixed vertex
 * @param edge the id of the fixed edge that it follows counter-clockwise, if the vertex has any
 */
public record Corner(String vertex, Optional<String> edge) {
  /** The angle at a vertex that follows a fixed edge counter-clockwise. */
  public static Corner after(String vertex, String edge) {
    return new Corner(vertex, Optional.of(edge));
  }

  /** The surroundings of a fixed vertex without fixed edges. */
  public static Corner around(String vertex) {
    return new Corner(vertex, Optional.empty());
  }

  @Override
  public String toString() {
    return edge.map(id -> "the corner after '" + id + "' at '").orElse("the corner around '")
        + vertex
        + "'";
  }
}
