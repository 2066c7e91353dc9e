package io.syncplan.reductions.sync;

import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.RandomSource;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * Plants rings in which pipes lead the same <em>strands</em> through a few segments, each with two
 * poles.
 *
 * <p>A plain segment is a bond: SimplifyMatching passes through it, and is toroidal if the ring has
 * no other. In a knotted one, runs of strands share a vertex, which asks for PropagatePQ. In a
 * broken one they end there, so its poles are cut-vertices. Some knots are Q-vertices. To reverse
 * one of those gives a no that only the base case finds.
 */
final class BondRings {
  private static final int MOST_SEGMENTS = 6;

  private enum Weave {
    PLAIN,
    KNOTTED,
    BROKEN
  }

  private final RandomSource random;
  private final IntArrayList ends = new IntArrayList();

  /** For each vertex: its darts, in their planted order. */
  private final List<IntArrayList> rotations = new ArrayList<>();

  /** For each pipe: the darts at one end, then their mates. */
  private final List<int[]> pipeEnds = new ArrayList<>();

  private final IntArrayList qVertices = new IntArrayList();

  BondRings(RandomSource random) {
    this.random = random;
  }

  SyncPlanInstance generate() {
    while (rotations.size() < random.settings().vertices()) {
      addRing();
    }
    for (int i = random.perturbations(); i > 0 && !pipeEnds.isEmpty(); i--) {
      if (qVertices.isEmpty() || random.chance(0.25)) {
        random.disturb(pipeEnds.get(random.below(pipeEnds.size())));
      } else {
        rotations.get(qVertices.get(random.below(qVertices.size()))).reverseThis();
      }
    }
    return disguised();
  }

  private void addRing() {
    int least = Math.max(1, Math.min(random.size(4), random.settings().vertices()));
    int strands = least + random.below(2 * least + 1);
    boolean plain = random.chance(0.3);
    int first = rotations.size();
    int last = -1;
    for (int left = 1 + random.below(MOST_SEGMENTS); left > 0; left--) {
      int pole = rotations.size();
      addSegment(strands, plain ? Weave.PLAIN : anySegment());
      if (last >= 0) {
        addPipe(last, pole);
      }
      last = pole + 1;
    }
    addPipe(last, first);
  }

  private Weave anySegment() {
    if (!random.chance(0.8)) {
      return Weave.PLAIN;
    }
    return random.chance(0.6) ? Weave.BROKEN : Weave.KNOTTED;
  }

  /** Its poles are the next two vertices. */
  private void addSegment(int strands, Weave segment) {
    int longestRun = segment == Weave.PLAIN ? 1 : 1 + strands / 2;
    boolean broken = segment == Weave.BROKEN;
    int left = addVertex();
    int right = addVertex();
    for (int pole : broken ? List.of(left, right) : List.of(left)) {
      for (int done = 0, run; done < strands; done += run) {
        run = Math.min(strands - done, 1 + random.below(longestRun));
        int knot = addVertex();
        addRun(pole, knot, run);
        if (!broken) {
          addRun(knot, right, run);
        }
        if (rotations.get(knot).size() >= 3 && random.chance(0.5)) {
          qVertices.add(knot);
        }
      }
    }
    if (!broken) {
      // The runs came in the order of the left pole, and each was reversed already.
      rotations.get(right).sortThis().reverseThis();
    }
  }

  private int addVertex() {
    rotations.add(new IntArrayList());
    return rotations.size() - 1;
  }

  private void addRun(int from, int to, int length) {
    int first = ends.size();
    for (int i = 0; i < length; i++) {
      ends.addAll(from, to);
      rotations.get(from).add(first + 2 * i);
      rotations.get(to).add(first + 2 * (length - i) - 1);
    }
  }

  private void addPipe(int u, int v) {
    pipeEnds.add(rotations.get(u).toArray());
    pipeEnds.add(random.reversed(rotations.get(v).toArray()));
  }

  private SyncPlanInstance disguised() {
    var names = new Disguise(rotations.size(), ends.toArray(), random);
    SyncPlanInstance.Builder instance = names.addTo(SyncPlanInstance.builder());
    names.addCells(instance, qVertices, vertex -> rotations.get(vertex).toArray());
    for (int pipe : random.permutation(pipeEnds.size() / 2)) {
      int[] atU = pipeEnds.get(2 * pipe);
      int[] atV = pipeEnds.get(2 * pipe + 1);
      names.addPipe(instance, ends.get(atU[0]), ends.get(atV[0]), atU, atV);
    }
    return instance.build();
  }
}
