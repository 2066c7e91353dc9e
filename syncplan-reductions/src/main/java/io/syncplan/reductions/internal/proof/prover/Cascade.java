package io.syncplan.reductions.internal.proof.prover;

import static io.syncplan.model.Graph.twin;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/**
 * A shortcut for wide bonds. A split at one pole merges branches, whose darts are then consecutive
 * at the other pole, and that can go round a ring of bonds once for each branch. Here it needs no
 * new embedding each time: it is enough to keep track of the branches.
 */
final class Cascade {
  private final Draft draft;
  private final IntIntHashMap partnerOf = new IntIntHashMap();

  /** For each dart at a pole, all darts of its branch at the two poles. */
  private final Map<Integer, int[]> branchOf = new HashMap<>();

  /** One dart at each pole of the branches that have changed. */
  private final ArrayDeque<Integer> unchecked = new ArrayDeque<>();

  Cascade(Draft draft) {
    this.draft = draft;
  }

  /** Takes up a bond whose poles are block-vertices. */
  void addBond(int pole, int partner) {
    partnerOf.put(pole, partner);
    partnerOf.put(partner, pole);
    for (int dart : draft.darts(pole)) {
      if (!branchOf.containsKey(dart)) {
        addBranch(search(dart, Integer.MAX_VALUE, new IntIntHashMap()));
      }
    }
  }

  /** Splits until no branch has two darts at a pole, and tells whether there was one. */
  boolean run(Runnable checkpoint) {
    int before = draft.steps().size();
    while (!unchecked.isEmpty()) {
      checkpoint.run();
      int dart = unchecked.remove();
      int pole = draft.vertexOf(dart);
      int[] branch = branchOf.getOrDefault(dart, new int[0]);
      int[] set = Arrays.stream(branch).filter(d -> draft.vertexOf(d) == pole).toArray();
      if (set.length >= 2 && set.length + 2 <= draft.degree(pole) && draft.hasLargePipe(pole)) {
        int[] mates = draft.mates(set);
        int link = draft.split(set, witness(set));
        merge(set, link);
        merge(mates, draft.mate(link));
      }
    }
    return draft.steps().size() > before;
  }

  private void addBranch(int[] darts) {
    var poles = new IntHashSet();
    for (int dart : darts) {
      branchOf.put(dart, darts);
      if (poles.add(draft.vertexOf(dart))) {
        unchecked.add(dart);
      }
    }
  }

  /** Makes one branch of those of some darts, for which a link now stands. */
  private void merge(int[] gone, int link) {
    if (partnerOf.containsKey(draft.vertexOf(link))) {
      var darts = IntHashSet.newSetWith(link);
      for (int dart : gone) {
        int[] branch = requireNonNull(branchOf.remove(dart));
        if (!darts.contains(dart)) {
          darts.addAll(branch);
        }
      }
      darts.removeAll(gone);
      addBranch(darts.toSortedArray());
    }
  }

  private ImmutableIntArray witness(int[] set) {
    var entry = new IntIntHashMap();
    search(set[0], set.length, entry);
    var reached = IntHashSet.newSetWith(draft.vertexOf(twin(set[0])));
    var via = new IntArrayList();
    for (int dart : set) {
      var path = new IntArrayList();
      int at = draft.vertexOf(twin(dart));
      while (reached.add(at)) {
        path.add(entry.get(at));
        at = draft.vertexOf(path.getLast());
      }
      via.addAll(path.reverseThis());
    }
    return ImmutableIntArray.copyOf(via.toArray());
  }

  /**
   * The darts of a branch at the poles, as far as they are found before there are enough at the
   * first one's pole.
   *
   * @param entry is given the dart by which the search came to each vertex
   */
  private int[] search(int first, int enough, IntIntHashMap entry) {
    int pole = draft.vertexOf(first);
    int partner = partnerOf.get(pole);
    var found = IntHashSet.newSetWith(first);
    var queue = IntArrayList.newListWith(first);
    for (int head = 0, atPole = 0; head < queue.size() && atPole < enough; head++) {
      int dart = queue.get(head);
      int next = draft.vertexOf(twin(dart));
      if (next == pole || next == partner) {
        found.add(twin(dart));
        atPole += next == pole ? 1 : 0;
      } else if (!entry.containsKey(next)) {
        entry.put(next, dart);
        queue.addAll(draft.darts(next));
      }
    }
    return found.toSortedArray();
  }
}
