package io.syncplan.reductions;

import io.syncplan.model.Problem;
import java.util.Optional;

/**
 * Says what the drawing of a problem shows.
 *
 * @param <P> the type of its instances
 * @param <E> the type of their embeddings
 */
@FunctionalInterface
public interface Painter<P extends Problem<E>, E> {
  /**
   * Draws an embedding; or, without one, a no-instance. What a repair leaves of that should get the
   * same titles and ids, so that the canvas can embed it and draw the rest across it.
   */
  void paint(P problem, Optional<E> embedding, Labels labels, Canvas canvas);
}
