package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.SyncPlan;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws one kind of problem. */
public interface Painter<P extends Problem<E>, E> {
  /** With the default parts. */
  SyncPlan LIBRARY = SyncPlan.create();

  Class<P> type();

  /** Draws an embedding; or, without one, a minimal no-instance as well as it can be drawn. */
  Figure paint(P problem, Optional<E> embedding, Labels labels);

  @SuppressWarnings("unchecked") // A painter whose type has this instance takes it, and its E.
  static <E> Optional<Painter<Problem<E>, E>> of(Problem<E> problem) {
    return Stream.<Painter<?, ?>>of(
            new SynchronizedPainter(),
            new ClusteredPainter(),
            new SefePainter(),
            new PqPainter(),
            new AtomicPainter(),
            new LevelPainter(),
            new ComplexPainter())
        .filter(painter -> painter.type().isInstance(problem))
        .findFirst()
        .map(painter -> (Painter<Problem<E>, E>) painter);
  }

  /** A minimal core without its last edge: the vertices, and the edges that can be embedded. */
  static Graph withoutLastEdge(Graph graph) {
    return graph.subgraph(IntStream.range(0, graph.edgeCount() - 1).toArray());
  }

  static <E> E embeddingOf(Problem<E> solvable) {
    if (LIBRARY.solve(solvable) instanceof Outcome.Yes<E> yes) {
      return yes.embedding();
    }
    throw new IllegalArgumentException("the core is not minimal");
  }
}
