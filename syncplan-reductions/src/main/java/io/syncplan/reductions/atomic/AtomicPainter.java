package io.syncplan.reductions.atomic;

import com.google.common.collect.Lists;
import io.syncplan.model.Graph;
import io.syncplan.reductions.Canvas;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Painter;
import io.syncplan.reductions.internal.RotationPanel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** One panel for each atom, in which the mouth of each pipe is a coloured vertex. */
final class AtomicPainter implements Painter<AtomicInstance, AtomicEmbedding> {
  @Override
  public void paint(
      AtomicInstance problem, Optional<AtomicEmbedding> embedding, Labels labels, Canvas canvas) {
    Graph graph = problem.graph();
    List<RotationPanel> atoms =
        Stream.generate(RotationPanel::new).limit(problem.atomCount()).toList();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      int[] darts =
          embedding.isPresent() ? embedding.get().rotations().darts(vertex) : graph.darts(vertex);
      List<String> edges = Arrays.stream(darts).map(Graph::edgeOf).mapToObj(graph::edgeId).toList();
      String id = graph.vertexId(vertex);
      atoms.get(problem.atomOf(vertex)).add(id, labels.of("vertex", id), edges);
    }
    for (int pipe = 0; pipe < problem.pipeCount(); pipe++) {
      int[] listed = problem.edges(pipe);
      int[] order = embedding.isPresent() ? embedding.get().pipe(pipe) : listed;
      List<String> edges = Arrays.stream(order).mapToObj(graph::edgeId).toList();
      String id = problem.pipeId(pipe);
      ToIntFunction<String> numbers = edge -> Arrays.binarySearch(listed, graph.edge(edge)) + 1;
      for (int side = 0; side < 2; side++) {
        RotationPanel atom = atoms.get(problem.pipeAtom(pipe, side));
        atom.addMouth(id, "pipe " + id, side == 0 ? edges : Lists.reverse(edges), pipe, numbers);
      }
    }
    for (int atom = 0; atom < atoms.size(); atom++) {
      atoms.get(atom).paint("atom " + problem.atomId(atom), embedding, canvas);
    }
  }
}
