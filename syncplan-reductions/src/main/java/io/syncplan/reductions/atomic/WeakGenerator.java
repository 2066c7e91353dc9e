package io.syncplan.reductions.atomic;

import io.syncplan.model.Faces;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.Groups;
import io.syncplan.reductions.internal.PlaneGraph;
import io.syncplan.reductions.internal.RandomSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * Takes a random plane graph for each atom, cuts the walk round its longest face into runs, and
 * joins runs of equal length in different atoms by pipes.
 */
final class WeakGenerator {
  /** Some vertices along a rim, counter-clockwise, and the pipe that leaves there, if any. */
  private static final class Arc {
    final int atom;
    final int[] vertices;
    String pipe = "";

    Arc(int atom, int[] vertices) {
      this.atom = atom;
      this.vertices = vertices;
    }
  }

  private final RandomSource random;
  private final IntArrayList atomOf = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final List<List<Arc>> rims = new ArrayList<>();

  WeakGenerator(RandomSource random) {
    this.random = random;
  }

  WeakInstance generate() {
    int n = random.settings().vertices();
    int atomSize = Math.max(1, random.size(Math.min(20, n / 3 + 1)));
    while (atomOf.size() < n) {
      addAtom(Math.min(atomSize, n - atomOf.size()));
    }
    List<Arc> paired = pairArcs(random.count(n / 4 + 2));
    for (int i = random.perturbations(); i > 0 && !paired.isEmpty(); i--) {
      random.disturb(paired.get(random.below(paired.size())).vertices);
    }
    int edge = ends.size() / 2;
    for (int i = 0; i < paired.size(); i += 2) {
      int[] far = paired.get(i + 1).vertices;
      for (int j = 0; j < far.length; j++) {
        ends.addAll(paired.get(i).vertices[j], far[far.length - 1 - j]);
      }
    }
    var names = new Disguise(n, ends.toArray(), random);
    WeakInstance.Builder instance = names.addTo(WeakInstance.builder());
    for (int i = 0; i < paired.size(); i += 2) {
      Arc near = paired.get(i);
      int[] edges = IntStream.range(edge, edge + near.vertices.length).toArray();
      instance.pipe(near.pipe, "A" + near.atom, "A" + paired.get(i + 1).atom, names.edges(edges));
      edge += edges.length;
    }
    int[][] members = Groups.of(atomOf.toArray(), rims.size());
    for (int atom = 0; atom < members.length; atom++) {
      instance.atom("A" + atom, names.vertices(members[atom]));
      instance.order(
          "A" + atom,
          rims.get(atom).stream().map(at -> at.pipe).filter(id -> !id.isEmpty()).toList());
    }
    return instance.build();
  }

  private void addAtom(int size) {
    RotationSystem planted = PlaneGraph.connected(size, random);
    Graph graph = planted.graph();
    int offset = atomOf.size();
    IntStream.range(0, graph.dartCount()).forEach(dart -> ends.add(offset + graph.vertexOf(dart)));
    IntStream.range(0, size).forEach(vertex -> atomOf.add(rims.size()));
    Faces faces = planted.faces();
    // With the outer face on its right, a walk goes counter-clockwise.
    int[] walk =
        IntStream.range(0, faces.count())
            .mapToObj(faces::darts)
            .max(Comparator.comparingInt(darts -> darts.length))
            .map(darts -> Arrays.stream(darts).map(dart -> offset + graph.vertexOf(dart)).toArray())
            .orElse(new int[] {offset});
    var rim = new ArrayList<Arc>();
    for (int at = 0; at < walk.length; ) {
      int[] vertices = new int[1 + random.below(4)];
      for (int i = 0; i < vertices.length; i++) {
        vertices[i] = walk[Math.min(at, walk.length - 1)];
        at += random.chance(0.7) ? 1 : 0;
      }
      rim.add(new Arc(rims.size(), vertices));
    }
    rims.add(rim);
  }

  /** The two ends of each pipe, one after the other. */
  private List<Arc> pairArcs(int pipeCount) {
    var all = new ArrayList<Arc>();
    rims.forEach(all::addAll);
    random.shuffle(all);
    var paired = new ArrayList<Arc>();
    var waiting = new IntObjectHashMap<Arc>();
    for (Arc arc : all) {
      Arc partner = waiting.put(arc.vertices.length, arc);
      if (partner != null && partner.atom != arc.atom && paired.size() / 2 < pipeCount) {
        waiting.remove(arc.vertices.length);
        arc.pipe = "p" + paired.size() / 2;
        partner.pipe = arc.pipe;
        paired.addAll(List.of(partner, arc));
      }
    }
    return paired;
  }
}
