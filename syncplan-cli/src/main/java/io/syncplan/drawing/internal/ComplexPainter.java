package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Text;
import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.thickenable.Thickening;
import io.syncplan.reductions.thickenable.TwoComplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** One panel for each link. An edge with three or more faces is coloured in both of its links. */
final class ComplexPainter implements Painter<TwoComplex, Thickening> {
  @Override
  public Class<TwoComplex> type() {
    return TwoComplex.class;
  }

  @Override
  public Figure paint(TwoComplex complex, Optional<Thickening> embedding, Labels labels) {
    Graph graph = complex.graph();
    List<IntArrayList> facesAt =
        Stream.generate(IntArrayList::new).limit(graph.edgeCount()).toList();
    for (int face = 0; face < complex.faceCount(); face++) {
      for (int dart : complex.darts(face)) {
        facesAt.get(Graph.edgeOf(dart)).add(face);
      }
    }
    List<Panel> links = Stream.generate(Panel::new).limit(graph.vertexCount()).toList();
    for (int edge = 0, colour = 0; edge < graph.edgeCount(); edge++) {
      int[] order =
          embedding.isPresent() ? embedding.get().facesAround(edge) : facesAt.get(edge).toArray();
      List<String> faces = Arrays.stream(order).mapToObj(Integer::toString).toList();
      for (int dart = 2 * edge; dart < 2 * edge + 2; dart++) {
        Look look = Look.plain(graph, graph.vertexOf(Graph.twin(dart)), labels);
        Panel link = links.get(graph.vertexOf(dart));
        if (order.length < 3) {
          link.add(look, faces);
        } else {
          link.addMouth(look.coloured(colour, false), faces, dart % 2 == 1, Integer::parseInt);
        }
      }
      colour += order.length < 3 ? 0 : 1;
    }
    var panels = new ArrayList<Figure>();
    for (int vertex = 0; vertex < links.size(); vertex++) {
      String name = Text.shortened(labels.of("vertex", graph.vertexId(vertex)));
      panels.add(links.get(vertex).draw("link of " + name, embedding.isPresent()));
    }
    return Figure.packed(panels);
  }
}
