package io.syncplan.drawing;

import io.syncplan.drawing.internal.Painter;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Svg;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import java.util.Optional;

/**
 * Draws a problem of any built-in kind. Graphs are laid out orthogonally with few bends, which
 * keeps the rotations as they are and gives each label a place of its own.
 */
public final class Drawings {
  /** The most vertices that a drawing may have. */
  public static final int MAX_VERTICES = 10_000;

  /** The most edges that a drawing may have, with each crossing of a boundary counted as one. */
  public static final int MAX_EDGES = 50_000;

  private Drawings() {}

  /**
   * Whether a problem is of a built-in kind, and within {@link #MAX_VERTICES} and {@link
   * #MAX_EDGES}.
   */
  public static boolean canDraw(Problem<?> problem) {
    return Painter.of(problem).isPresent()
        && problem.graph().vertexCount() <= MAX_VERTICES
        && Painter.LIBRARY.reduce(problem).graph().edgeCount() <= MAX_EDGES;
  }

  /**
   * An SVG document that shows an embedding.
   *
   * @throws IllegalArgumentException if the embedding is not valid, or the problem {@linkplain
   *     #canDraw cannot be drawn}
   */
  public static <E> String ofEmbedding(Problem<E> problem, E embedding, Labels labels) {
    Optional<String> violation = problem.violation(embedding);
    if (violation.isPresent()) {
      throw new IllegalArgumentException(violation.get());
    }
    return Svg.of(painterOf(problem).paint(problem, Optional.of(embedding), labels), "");
  }

  /**
   * An SVG document that shows a minimal core under its summary. It has no valid embedding, so some
   * constraint is visibly broken, or some edge is dashed and crosses others.
   *
   * @throws IllegalArgumentException if the core is not minimal, or {@linkplain #canDraw cannot be
   *     drawn}
   */
  public static String ofCore(Explanation<? extends Problem<?>> explanation, Labels labels) {
    if (!explanation.minimal()) {
      throw new IllegalArgumentException("only a minimal core can be drawn");
    }
    return Svg.of(paintUnsolved(explanation.core(), labels), explanation.summary());
  }

  private static <E> Figure paintUnsolved(Problem<E> problem, Labels labels) {
    return painterOf(problem).paint(problem, Optional.empty(), labels);
  }

  private static <E> Painter<Problem<E>, E> painterOf(Problem<E> problem) {
    return Painter.of(problem)
        .filter(painter -> canDraw(problem))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "a drawing shows a built-in problem of at most %d vertices and %d edges, not %s"
                        .formatted(MAX_VERTICES, MAX_EDGES, problem)));
  }
}
