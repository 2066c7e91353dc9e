package io.syncplan.drawing.internal;

import com.google.common.collect.Lists;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.layout.Sketch;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.Labels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** A graph that is given by the rotations of its nodes: an atom, or the link of a vertex. */
final class Panel {
  private record Node(Look look, List<String> edges, Optional<ToIntFunction<String>> numbers) {}

  private final List<Node> nodes = new ArrayList<>();

  void add(Look look, List<String> edges) {
    nodes.add(new Node(look, edges, Optional.empty()));
  }

  /** Adds one end of a pipe, whose edges carry the same numbers as at its other end. */
  void addMouth(Look look, List<String> edges, boolean reversed, ToIntFunction<String> numbers) {
    nodes.add(new Node(look, reversed ? Lists.reverse(edges) : edges, Optional.of(numbers)));
  }

  /** Unless {@code embedded}, the lists of edges are in no particular order. */
  Figure draw(String title, boolean embedded) {
    Graph.Builder builder = Graph.builder();
    var firstEnd = new HashMap<String, String>();
    var rotations = new LinkedHashMap<String, List<String>>();
    for (Node node : nodes) {
      var id = new StringBuilder(node.look.id());
      while (rotations.putIfAbsent(id.toString(), node.edges) != null) {
        id.append('\'');
      }
      builder.vertex(id.toString());
      for (String edge : node.edges) {
        String other = firstEnd.putIfAbsent(edge, id.toString());
        if (other != null) {
          builder.edge(edge, other, id.toString());
        }
      }
    }
    Graph graph = builder.build();
    Sketch sketch =
        Sketch.of(
            graph,
            embedded ? Optional.of(RotationSystem.of(graph, rotations)) : Optional.empty(),
            Labels.IDS);
    for (int vertex = 0; vertex < nodes.size(); vertex++) {
      Node node = nodes.get(vertex);
      sketch.restyle(
          vertex, look -> new Look(look.id(), node.look.label(), node.look.colour(), false));
      for (int dart : graph.darts(vertex)) {
        node.numbers.ifPresent(
            numbers -> sketch.number(dart, numbers.applyAsInt(graph.edgeId(Graph.edgeOf(dart)))));
      }
    }
    return sketch.draw().titled(title);
  }
}
