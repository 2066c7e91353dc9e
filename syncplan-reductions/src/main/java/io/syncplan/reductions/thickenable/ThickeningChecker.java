package io.syncplan.reductions.thickenable;

import io.syncplan.model.Graph;
import io.syncplan.reductions.internal.Spheres;
import java.util.List;
import java.util.Optional;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The definition: the orders around the edges make every link planar. */
final class ThickeningChecker {
  private ThickeningChecker() {}

  static Optional<String> violation(TwoComplex complex, Thickening thickening) {
    Graph graph = complex.graph();
    if (thickening.edgeCount() != graph.edgeCount()) {
      return Optional.of("there must be one order for each edge");
    }
    List<IntArrayList> facesAt = complex.facesAtEdges();
    var links = new Spheres(complex.faceCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int[] order = thickening.facesAround(edge);
      if (!Spheres.sameItems(order, facesAt.get(edge).toArray())) {
        return Optional.of(
            "the order at edge '%s'-'%s' is not its faces"
                .formatted(graph.vertexId(graph.source(edge)), graph.vertexId(graph.target(edge))));
      }
      links.add(graph.source(edge), order);
      links.addReversed(graph.target(edge), order);
    }
    return links.arePlanar() ? Optional.empty() : Optional.of("the link of a vertex is not planar");
  }
}
