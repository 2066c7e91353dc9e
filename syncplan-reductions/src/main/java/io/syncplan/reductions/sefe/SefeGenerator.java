package io.syncplan.reductions.sefe;

import io.syncplan.model.Faces;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.PlaneGraph;
import io.syncplan.reductions.internal.RandomSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Fills the faces of one connected plane graph in two independent ways. */
final class SefeGenerator {
  private SefeGenerator() {}

  static SefeInstance generate(RandomSource random) {
    int n = random.settings().vertices();
    RotationSystem shared =
        PlaneGraph.dense(n, random).thinned(n - 1, n - 1 + Math.min(3 * n, random.count(n / 10)));
    int sharedCount = shared.graph().edgeCount();
    var ends = new IntArrayList();
    var members = new ArrayList<int[]>();
    for (RotationSystem base : List.of(shared, perturbed(shared, random))) {
      Graph graph =
          PlaneGraph.around(base, random).thinned(sharedCount, random.edgesFor(n)).graph();
      int shift = ends.isEmpty() ? 0 : ends.size() / 2 - sharedCount;
      for (int dart = ends.isEmpty() ? 0 : 2 * sharedCount; dart < graph.dartCount(); dart++) {
        ends.add(graph.vertexOf(dart));
      }
      members.add(
          IntStream.range(0, graph.edgeCount())
              .map(e -> e < sharedCount ? e : e + shift)
              .toArray());
    }
    var names = new Disguise(n, ends.toArray(), random);
    return names
        .addTo(SefeInstance.builder())
        .first(names.edges(members.get(0)))
        .second(names.edges(members.get(1)))
        .build();
  }

  /** Moves some bridges one place on in a rotation, which keeps the embedding planar. */
  private static RotationSystem perturbed(RotationSystem shared, RandomSource random) {
    Graph graph = shared.graph();
    int[] next = IntStream.range(0, graph.dartCount()).map(shared::next).toArray();
    int changes = random.perturbations();
    if (changes > 0) {
      Faces faces = shared.faces();
      for (int before : random.permutation(next.length)) {
        int dart = next[before];
        if (graph.degree(graph.vertexOf(dart)) >= 3
            && faces.faceOf(dart) == faces.faceOf(Graph.twin(dart))
            && changes-- > 0) {
          int after = next[dart];
          next[before] = after;
          next[dart] = next[after];
          next[after] = dart;
        }
      }
    }
    return RotationSystem.of(graph, next);
  }
}
