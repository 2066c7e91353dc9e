package io.syncplan.reductions.atomic;

import io.syncplan.model.Graph;
import io.syncplan.reductions.internal.Spheres;
import java.util.List;
import java.util.Optional;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The definition: each disc, with one vertex for all that lies outside it, is free of crossings.
 */
final class WeakChecker {
  private WeakChecker() {}

  static Optional<String> violation(WeakInstance problem, WeakEmbedding embedding) {
    Graph graph = problem.graph();
    AtomicInstance atoms = problem.atoms();
    if (!embedding.rotations().graph().equals(graph)
        || !embedding.pipes().keySet().stream().allMatch(id -> atoms.findPipe(id).isPresent())) {
      return Optional.of("the embedding is of another instance");
    }
    int[][] orders = new int[atoms.pipeCount()][];
    for (int pipe = 0; pipe < orders.length; pipe++) {
      orders[pipe] =
          embedding.pipes().getOrDefault(atoms.pipeId(pipe), List.of()).stream()
              .mapToInt(id -> graph.findEdge(id).orElse(-1))
              .toArray();
      if (!Spheres.sameItems(orders[pipe], atoms.edges(pipe))) {
        return Optional.of("the order of pipe '" + atoms.pipeId(pipe) + "' is not its edges");
      }
    }
    var discs = new Spheres(graph.edgeCount());
    discs.addAll(embedding.rotations(), atoms::atomOf);
    for (int atom = 0; atom < atoms.atomCount(); atom++) {
      var rim = new IntArrayList();
      for (int end : problem.rim(atom)) {
        int[] order = orders[end / 2];
        for (int i = 0; i < order.length; i++) {
          rim.add(order[end % 2 == 0 ? i : order.length - 1 - i]);
        }
      }
      discs.addReversed(atom, rim.toArray());
    }
    return discs.arePlanar() ? Optional.empty() : Optional.of("edges cross in an atom");
  }
}
