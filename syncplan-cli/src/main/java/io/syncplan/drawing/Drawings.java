package io.syncplan.drawing;

import com.google.common.base.Suppliers;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Explanation;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.SyncPlan;
import java.util.function.Supplier;

/**
 * Shortcuts that draw a problem as SVG text; {@link Illustrator} gives every format. The methods
 * without a library know the built-in problems.
 */
public final class Drawings {
  /** The most vertices that a drawing may have. */
  public static final int MAX_VERTICES = 10_000;

  /** The most edges that a drawing may have, with each crossing of a boundary counted as one. */
  public static final int MAX_EDGES = 50_000;

  private static final Supplier<SyncPlan> BUILT_IN = Suppliers.memoize(SyncPlan::create);

  private Drawings() {}

  /** Like {@link #canDraw(SyncPlan, Problem)}. */
  public static boolean canDraw(Problem<?> problem) {
    return canDraw(BUILT_IN.get(), problem);
  }

  /**
   * Whether a problem has a painter, and is within {@link #MAX_VERTICES} and {@link #MAX_EDGES}.
   */
  public static boolean canDraw(SyncPlan library, Problem<?> problem) {
    return library.kinds().painterOf(problem).isPresent()
        && problem.graph().vertexCount() <= MAX_VERTICES
        && library.reduce(problem).graph().edgeCount() <= MAX_EDGES;
  }

  /** Like {@link #ofEmbedding(SyncPlan, Problem, Object, Labels)}. */
  public static <E> String ofEmbedding(Problem<E> problem, E embedding, Labels labels) {
    return ofEmbedding(BUILT_IN.get(), problem, embedding, labels);
  }

  /**
   * An SVG document that shows an embedding.
   *
   * @throws IllegalArgumentException if the embedding is not valid, or the problem cannot be drawn
   */
  public static <E> String ofEmbedding(
      SyncPlan library, Problem<E> problem, E embedding, Labels labels) {
    return Illustrator.of(library).withLabels(labels).embedding(problem, embedding).svg();
  }

  /** Like {@link #ofCore(SyncPlan, Explanation, Labels)}. */
  public static String ofCore(Explanation<? extends Problem<?>> explanation, Labels labels) {
    return ofCore(BUILT_IN.get(), explanation, labels);
  }

  /**
   * An SVG document that shows a minimal core under its summary. It has no valid embedding, so some
   * edge is dashed, and either crosses others at marked points or breaks a constraint.
   *
   * @throws IllegalArgumentException if the core is not minimal, or cannot be drawn
   */
  public static String ofCore(
      SyncPlan library, Explanation<? extends Problem<?>> explanation, Labels labels) {
    return Illustrator.of(library).withLabels(labels).core(explanation).svg();
  }

  /**
   * An SVG document that shows a whole instance: solid edges that are a solution by themselves, and
   * the others dashed, with their crossings marked.
   *
   * @throws IllegalArgumentException if the problem cannot be drawn, or has too many crossings
   */
  public static <E> String ofRepair(SyncPlan library, Problem<E> problem, Labels labels) {
    return Illustrator.of(library).withLabels(labels).whole(problem, "").svg();
  }
}
