package io.syncplan.reductions.internal;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.internal.Ids;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A graph to be drawn that is given by the rotations of its nodes: an atom, or a vertex's link. */
public final class RotationPanel {
  private record Listed(
      String id,
      String label,
      List<String> edges,
      int group,
      @Nullable ToIntFunction<String> numbers) {}

  private final List<Listed> nodes = new ArrayList<>();

  public void add(String id, String label, List<String> edges) {
    nodes.add(new Listed(id, label, edges, 0, null));
  }

  /** Adds one end of a pipe, whose edges carry the same numbers as at its other end. */
  public void addMouth(
      String id, String label, List<String> edges, int group, ToIntFunction<String> numbers) {
    nodes.add(new Listed(id, label, edges, group, numbers));
  }

  /** Unless the problem has an embedding, the lists of edges are in no particular order. */
  public void paint(String title, Optional<?> embedding, Canvas canvas) {
    Graph.Builder builder = Graph.builder();
    var firstEnd = new HashMap<String, String>();
    var rotations = new LinkedHashMap<String, List<String>>();
    for (Listed node : nodes) {
      String id = Ids.unused(node.id, free -> rotations.putIfAbsent(free, node.edges) == null);
      builder.vertex(id);
      for (String edge : node.edges) {
        String other = firstEnd.putIfAbsent(edge, id);
        if (other != null) {
          builder.edge(edge, other, id);
        }
      }
    }
    Graph graph = builder.build();
    Optional<RotationSystem> embedded = embedding.map(any -> RotationSystem.of(graph, rotations));
    Canvas.Panel panel = canvas.graph(title, graph, embedded, Labels.IDS);
    for (int vertex = 0; vertex < nodes.size(); vertex++) {
      Listed node = nodes.get(vertex);
      panel.label(vertex, node.label);
      ToIntFunction<String> numbers = node.numbers;
      if (numbers != null) {
        panel.colour(vertex, node.group, false);
        for (int dart : graph.darts(vertex)) {
          panel.number(dart, numbers.applyAsInt(graph.edgeId(Graph.edgeOf(dart))));
        }
      }
    }
  }
}
