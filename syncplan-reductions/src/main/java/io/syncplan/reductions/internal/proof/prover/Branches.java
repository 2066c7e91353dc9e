package io.syncplan.reductions.internal.proof.prover;

import static io.syncplan.model.Graph.twin;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/**
 * Finds the <em>branches</em> between a pole and its partner: the connected parts of the graph
 * without those two vertices, and the edges that join them directly. A branch is represented by its
 * darts at the two. It is remembered, and searched again only if one of these darts has moved
 * without a call of {@link #merge}.
 */
final class Branches {
  private final ProofDraft draft;

  /** For each dart, its branch when that was last seen. At first it is just the dart's edge. */
  private final List<int[]> lastSeen = new ArrayList<>();

  Branches(ProofDraft draft) {
    this.draft = draft;
  }

  /** The darts of a vertex, grouped by their blocks. */
  List<int[]> dartsByBlock(int vertex) {
    var blocks = new ArrayList<int[]>();
    var entry = new IntIntHashMap();
    int[] darts = draft.darts(vertex);
    for (int i = 0, found = 0; found < darts.length; i++) {
      if (!entry.containsKey(draft.farEnd(darts[i]))) {
        int[] block = search(darts[i], ProofDraft.NONE, Integer.MAX_VALUE, entry);
        blocks.add(block);
        found += block.length;
      }
    }
    return blocks;
  }

  /**
   * The branches at a pole, except the simple ones. A <em>simple</em> branch has exactly one dart
   * at the pole and one at the partner.
   */
  List<int[]> nonSimple(int pole, int partner) {
    var branches = new ArrayList<int[]>();
    var listed = new BitSet();
    for (int dart : draft.darts(pole)) {
      if (draft.farEnd(dart) != partner && !listed.get(dart)) {
        int[] branch = lastSeen(dart);
        if (!liesAt(branch, pole, partner)) {
          branch = remember(search(dart, partner, Integer.MAX_VALUE, new IntIntHashMap()));
        }
        if (branch.length != 2 || draft.vertexOf(across(dart, partner)) != partner) {
          branches.add(branch);
          for (int its : branch) {
            listed.set(its);
          }
        }
      }
    }
    return branches;
  }

  /** The other dart of a simple branch. */
  int across(int dart, int partner) {
    if (draft.farEnd(dart) == partner) {
      return twin(dart);
    }
    int[] branch = lastSeen(dart);
    return branch[0] == dart ? branch[1] : branch[0];
  }

  /**
   * Notes a split: the branches of the darts that are gone have become one, which reaches the pole
   * through the dart {@code link}.
   */
  void merge(int[] gone, int link) {
    var darts = IntHashSet.newSetWith(link);
    for (int dart : gone) {
      if (!darts.contains(dart)) {
        darts.addAll(lastSeen(dart));
      }
    }
    darts.removeAll(gone);
    remember(darts.toSortedArray());
  }

  /** A tree that connects the far ends of a branch's darts at a pole, and avoids both poles. */
  ImmutableIntArray witness(int[] set, int partner) {
    var entry = new IntIntHashMap();
    search(set[0], partner, set.length, entry);
    var reached = IntHashSet.newSetWith(draft.farEnd(set[0]));
    var via = new IntArrayList();
    for (int dart : set) {
      var path = new IntArrayList();
      for (int at = draft.farEnd(dart); reached.add(at); at = draft.vertexOf(path.getLast())) {
        path.add(entry.get(at));
      }
      via.addAll(path.reverseThis());
    }
    return ImmutableIntArray.copyOf(via.toArray());
  }

  private int[] lastSeen(int dart) {
    while (lastSeen.size() <= dart) {
      lastSeen.add(new int[] {lastSeen.size(), twin(lastSeen.size())});
    }
    return lastSeen.get(dart);
  }

  private int[] remember(int[] branch) {
    for (int dart : branch) {
      lastSeen(dart);
      lastSeen.set(dart, branch);
    }
    return branch;
  }

  private boolean liesAt(int[] branch, int pole, int partner) {
    for (int dart : branch) {
      if (draft.vertexOf(dart) != pole && draft.vertexOf(dart) != partner) {
        return false;
      }
    }
    return true;
  }

  /**
   * Searches the branch of a dart, and returns its darts at both poles. It stops early once it has
   * found {@code enough} darts at the pole where it began.
   *
   * @param entry is given the dart by which the search came to each vertex
   */
  private int[] search(int first, int partner, int enough, IntIntHashMap entry) {
    int pole = draft.vertexOf(first);
    var found = new IntArrayList();
    var queue = IntArrayList.newListWith(draft.farEnd(first));
    entry.put(queue.get(0), first);
    for (int head = 0, atPole = 0; head < queue.size() && atPole < enough; head++) {
      for (int dart : draft.darts(queue.get(head))) {
        int next = draft.farEnd(dart);
        if (next == pole || next == partner) {
          found.add(twin(dart));
          atPole += next == pole ? 1 : 0;
        } else if (!entry.containsKey(next)) {
          entry.put(next, dart);
          queue.add(next);
        }
      }
    }
    return found.toArray();
  }
}
