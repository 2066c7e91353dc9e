package io.syncplan.reductions;

import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import java.util.List;
import java.util.Map;

/**
 * The JSON form of a problem's instances and embeddings. The keys "problem", "format", "name",
 * "comment" and "$schema" are common to all, and taken care of.
 *
 * @param <P> the type of its instances
 * @param <E> the type of their embeddings
 */
public interface ProblemFormat<P extends Problem<E>, E> {
  /** The further keys of an instance. Any other is refused. */
  List<String> keys();

  /** Reads an instance. For bad input, it throws a value's {@link JsonIn#error error}. */
  P read(JsonIn instance);

  /** Writes the members that {@link #keys} names, into an object that is open. */
  void write(P problem, JsonOut out);

  /** How many constraints an instance has, under their plural names. */
  default Map<String, Integer> counts(P problem) {
    return Map.of();
  }

  /** Reads what {@link #writeEmbedding} wrote, or claims to be that. */
  E readEmbedding(P problem, JsonIn embedding);

  /** Writes the members of a result's "embedding", into an object that is open. */
  void writeEmbedding(P problem, E embedding, JsonOut out);

  /**
   * The embedded graphs whose faces {@code solve --faces} lists; none if there are no rotations.
   */
  default List<RotationSystem> rotations(E embedding) {
    return embedding instanceof RotationSystem rotations ? List.of(rotations) : List.of();
  }
}
