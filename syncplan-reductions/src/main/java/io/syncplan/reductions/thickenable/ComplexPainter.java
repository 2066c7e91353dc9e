package io.syncplan.reductions.thickenable;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import io.syncplan.model.Graph;
import io.syncplan.model.internal.Ids;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.internal.RotationPanel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** One panel for each link. An edge with three or more faces is coloured in both of its links. */
final class ComplexPainter implements Painter<TwoComplex, Thickening> {
  @Override
  public void paint(
      TwoComplex complex, Optional<Thickening> embedding, Labels labels, Canvas canvas) {
    Graph graph = complex.graph();
    List<IntArrayList> facesAt = complex.facesAtEdges();
    // Unlike its position, the name of a face stays when others are removed.
    var positions = new HashMap<String, Integer>();
    var names = new ArrayList<String>();
    for (int face = 0; face < complex.faceCount(); face++) {
      String corners = String.join("-", complex.face(face));
      names.add(Ids.unused(corners, free -> positions.putIfAbsent(free, names.size()) == null));
    }
    List<RotationPanel> links =
        Stream.generate(RotationPanel::new).limit(graph.vertexCount()).toList();
    for (int edge = 0, colour = 0; edge < graph.edgeCount(); edge++) {
      int[] order =
          embedding.isPresent() ? embedding.get().facesAround(edge) : facesAt.get(edge).toArray();
      List<String> faces = Arrays.stream(order).mapToObj(names::get).toList();
      for (int dart = 2 * edge; dart < 2 * edge + 2; dart++) {
        String id = graph.vertexId(graph.vertexOf(Graph.twin(dart)));
        String label = labels.of("vertex", id);
        RotationPanel link = links.get(graph.vertexOf(dart));
        if (order.length < 3) {
          link.add(id, label, faces);
        } else {
          List<String> seen = dart % 2 == 0 ? faces : Lists.reverse(faces);
          link.addMouth(id, label, seen, colour, name -> requireNonNull(positions.get(name)));
        }
      }
      colour += order.length < 3 ? 0 : 1;
    }

    for (int vertex = 0; vertex < links.size(); vertex++) {
      String name = labels.of("vertex", graph.vertexId(vertex));
      links.get(vertex).paint("link of " + name, embedding, canvas);
    }
  }
}
