package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Crossings;
import io.syncplan.drawing.internal.figure.Ends;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Palette;
import io.syncplan.model.Graph;
import io.syncplan.spqr.KuratowskiSubgraph;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Adds to a finished layout its arrowheads, its crossings, and the branch vertices of a no. */
final class Annotations {
  private Annotations() {}

  /** Returns the figure, which shows this graph. */
  static Figure addTo(Figure figure, Graph graph) {
    var ends = new Ends(figure);
    List<Feature.Curve> curves = figure.all(Feature.Curve.class);
    curves.forEach(curve -> ends.arrows(curve).forEach(figure::add));
    if (curves.stream().anyMatch(curve -> curve.link().misfit())) {
      Crossings.of(figure).forEach(figure::add);
      KuratowskiSubgraph.find(graph).ifPresent(witness -> ring(witness, graph, ends, figure));
    }
    return figure;
  }

  private static void ring(KuratowskiSubgraph witness, Graph graph, Ends ends, Figure figure) {
    Set<Integer> secondSide =
        witness.kind() == KuratowskiSubgraph.Kind.K5 ? Set.of() : neighbours(witness, graph);
    for (int vertex : witness.branchVertices()) {
      int colour = secondSide.contains(vertex) ? Palette.LETTERS : Palette.ALERT;
      figure.add(new Feature.Ring(ends.node(graph.vertexId(vertex)), colour));
    }
  }

  /** The branch vertices at which the paths from the first one end. */
  private static Set<Integer> neighbours(KuratowskiSubgraph witness, Graph graph) {
    Graph paths = graph.subgraph(witness.edges());
    var reached = new HashSet<Integer>();
    for (int first : paths.darts(witness.branchVertices()[0])) {
      int arrival = Graph.twin(first);
      while (paths.degree(paths.vertexOf(arrival)) == 2) {
        int[] two = paths.darts(paths.vertexOf(arrival));
        arrival = Graph.twin(two[0] == arrival ? two[1] : two[0]);
      }
      reached.add(paths.vertexOf(arrival));
    }
    return reached;
  }
}
