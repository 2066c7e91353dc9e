package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Look;
import io.syncplan.drawing.internal.figure.Text;
import io.syncplan.model.Graph;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.atomic.AtomicEmbedding;
import io.syncplan.reductions.atomic.AtomicInstance;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One panel for each atom, in which the mouth of each pipe is a coloured vertex. */
final class AtomicPainter implements Painter<AtomicInstance, AtomicEmbedding> {
  @Override
  public Class<AtomicInstance> type() {
    return AtomicInstance.class;
  }

  @Override
  public Figure paint(AtomicInstance problem, Optional<AtomicEmbedding> embedding, Labels labels) {
    Graph graph = problem.graph();
    List<Panel> atoms = Stream.generate(Panel::new).limit(problem.atomCount()).toList();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int[] darts =
          embedding.isPresent() ? embedding.get().rotations().darts(vertex) : graph.darts(vertex);
      List<String> edges = Arrays.stream(darts).map(Graph::edgeOf).mapToObj(graph::edgeId).toList();
      atoms.get(problem.atomOf(vertex)).add(Look.plain(graph, vertex, labels), edges);
    }
    for (int pipe = 0; pipe < problem.pipeCount(); pipe++) {
      int[] listed = problem.edges(pipe);
      int[] order = embedding.isPresent() ? embedding.get().pipe(pipe) : listed;
      List<String> edges = Arrays.stream(order).mapToObj(graph::edgeId).toList();
      var look = new Look(problem.pipeId(pipe), "pipe " + problem.pipeId(pipe), pipe, false);
      for (int side = 0; side < 2; side++) {
        atoms
            .get(problem.pipeAtom(pipe, side))
            .addMouth(
                look, edges, side == 1, id -> Arrays.binarySearch(listed, graph.edge(id)) + 1);
      }
    }
    return Figure.packed(
        IntStream.range(0, atoms.size())
            .mapToObj(
                atom ->
                    atoms
                        .get(atom)
                        .draw(
                            "atom " + Text.shortened(problem.atomId(atom)), embedding.isPresent()))
            .toList());
  }
}
