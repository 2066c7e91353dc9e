package io.syncplan.reductions.atomic;

import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.Groups;
import io.syncplan.reductions.internal.PlaneGraph;
import io.syncplan.reductions.internal.RandomSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/** Takes a random plane graph for each atom, and opens pairs of equal vertices into pipes. */
final class AtomicGenerator {
  /** A vertex that was taken out, with its neighbours in their order. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Mouth(int atom, int vertex, int[] neighbours) {}

  private final RandomSource random;

  /** Vertices are numbered through all atoms, mouths included, until the end. */
  private final IntArrayList atomOf = new IntArrayList();

  private final IntArrayList plantedEnds = new IntArrayList();
  private final List<Mouth> candidates = new ArrayList<>();
  private final List<Mouth> paired = new ArrayList<>();
  private final BitSet opened = new BitSet();
  private int atomCount;

  AtomicGenerator(RandomSource random) {
    this.random = random;
  }

  AtomicInstance generate() {
    int n = random.settings().vertices();
    int atomSize = Math.max(1, random.size(Math.min(50, n / 3 + 1)));
    while (atomOf.size() < n) {
      addAtom(Math.min(atomSize, n - atomOf.size()));
    }
    pairMouths(random.count(n / 12 + 2));
    for (int i = random.perturbations(); i > 0 && !paired.isEmpty(); i--) {
      random.disturb(paired.get(random.below(paired.size())).neighbours);
    }
    var ends = new IntArrayList();
    for (int dart = 0; dart < plantedEnds.size(); dart++) {
      if (!opened.get(plantedEnds.get(dart)) && !opened.get(plantedEnds.get(Graph.twin(dart)))) {
        ends.add(plantedEnds.get(dart));
      }
    }
    var pipeEdges = new ArrayList<int[]>();
    for (int i = 0; i < paired.size(); i += 2) {
      int[] near = paired.get(i).neighbours;
      int[] far = random.reversed(paired.get(i + 1).neighbours);
      pipeEdges.add(IntStream.range(ends.size() / 2, ends.size() / 2 + far.length).toArray());
      IntStream.range(0, far.length).forEach(j -> ends.addAll(near[j], far[j]));
    }
    return assemble(new Disguise(n, ends.toArray(), random), pipeEdges);
  }

  private void addAtom(int size) {
    RotationSystem planted = PlaneGraph.connected(size, random);
    Graph graph = planted.graph();
    int offset = atomOf.size();
    for (int dart = 0; dart < graph.dartCount(); dart++) {
      plantedEnds.add(offset + graph.vertexOf(dart));
    }
    for (int vertex = 0; vertex < size; vertex++) {
      atomOf.add(atomCount);
      if (graph.degree(vertex) >= 3) {
        int[] neighbours = planted.darts(vertex);
        Arrays.setAll(neighbours, i -> offset + graph.vertexOf(Graph.twin(neighbours[i])));
        candidates.add(new Mouth(atomCount, offset + vertex, neighbours));
      }
    }
    atomCount++;
  }

  /** No two mouths are adjacent, so each edge of a pipe ends at real vertices. */
  private void pairMouths(int pipeCount) {
    random.shuffle(candidates);
    var waiting = new IntObjectHashMap<Mouth>();
    for (Mouth mouth : candidates) {
      if (paired.size() / 2 < pipeCount && isFree(mouth)) {
        Mouth partner = waiting.put(mouth.neighbours.length, mouth);
        if (partner != null && partner.atom != mouth.atom && isFree(partner)) {
          paired.addAll(List.of(partner, mouth));
          opened.set(partner.vertex);
          opened.set(mouth.vertex);
        }
      }
    }
  }

  private boolean isFree(Mouth mouth) {
    return !opened.get(mouth.vertex) && Arrays.stream(mouth.neighbours).noneMatch(opened::get);
  }

  /** An opened vertex stays on its atom, isolated, so that the vertices number as asked. */
  private AtomicInstance assemble(Disguise names, List<int[]> pipeEdges) {
    AtomicInstance.Builder instance = names.addTo(AtomicInstance.builder());
    int[][] members = Groups.of(atomOf.toArray(), atomCount);
    for (int atom = 0; atom < atomCount; atom++) {
      instance.atom("A" + atom, names.vertices(members[atom]));
    }
    for (int pipe = 0; pipe < pipeEdges.size(); pipe++) {
      instance.pipe(
          "p" + pipe,
          "A" + paired.get(2 * pipe).atom,
          "A" + paired.get(2 * pipe + 1).atom,
          names.edges(pipeEdges.get(pipe)));
    }
    return instance.build();
  }
}
