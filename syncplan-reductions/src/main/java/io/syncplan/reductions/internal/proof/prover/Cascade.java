package io.syncplan.reductions.internal.proof.prover;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * A shortcut for bonds with many branches, which needs no embedding.
 *
 * <p>An operation at one pole may take just one edge from its pipe, and thereby make another
 * operation apply at the next bond. On a ring of bonds that can repeat once for each edge, and each
 * time would cost a {@link Round}. This class keeps a work list of poles instead, and finds the
 * next operation from their {@link Branches}. It also writes {@code join-at-bond} where a round
 * would copy the bond.
 */
final class Cascade {
  /** A bond with fewer branches costs few rounds. */
  private static final int WIDE = 16;

  private final ProofDraft draft;
  private final Branches branches;
  private final IntIntHashMap partnerOf = new IntIntHashMap();
  private final Set<Integer> unchecked = new LinkedHashSet<>();

  /** Puts on the work list those matched vertices that are poles of a wide bond. */
  Cascade(ProofDraft draft, FrozenBlocks frozen, TreesFromFaces faces, int[] matched) {
    this.draft = draft;
    branches = new Branches(draft);
    for (int vertex : matched) {
      if (frozen.blocks().degree(frozen.copyOf(vertex)) >= WIDE) {
        TreesFromFaces.CornerTree tree = faces.tree(frozen.copyOf(vertex));
        if (tree.branches() >= WIDE) {
          int atPartner = frozen.original(frozen.blocks().dart(tree.partner(), 0));
          partnerOf.put(vertex, draft.vertexOf(atPartner));
          unchecked.add(vertex);
        }
      }
    }
  }

  /** Works until no operation applies at these poles, and tells whether one did. */
  boolean run(Runnable checkpoint) {
    int before = draft.steps().size();
    while (!unchecked.isEmpty()) {
      checkpoint.run();
      int pole = unchecked.iterator().next();
      unchecked.remove(pole);
      if (draft.hasLargePipe(pole)) {
        examine(pole, partnerOf.get(pole));
      }
    }
    return draft.steps().size() > before;
  }

  private void examine(int pole, int partner) {
    List<int[]> nonSimple = branches.nonSimple(pole, partner);
    if (nonSimple.stream().anyMatch(branch -> dartsAt(partner, branch).length == 0)) {
      return; // A cut-vertex waits for the other end of its pipe.
    }
    for (int[] branch : nonSimple) {
      int[] set = dartsAt(pole, branch);
      if (set.length >= 2 && set.length + 2 <= draft.degree(pole)) {
        split(set, partner);
        return;
      }
    }
    if (nonSimple.isEmpty()
        && draft.hasLargePipe(partner)
        && draft.otherEnd(partner) != pole
        && draft.degree(partner) == draft.degree(pole)) {
      linkPipes(pole, partner);
    }
  }

  private int[] dartsAt(int vertex, int[] branch) {
    return Arrays.stream(branch).filter(dart -> draft.vertexOf(dart) == vertex).toArray();
  }

  private void split(int[] set, int partner) {
    int[] mates = draft.mates(set);
    int link = draft.split(set, branches.witness(set, partner));
    branches.merge(set, link);
    branches.merge(mates, draft.mate(link));
    recheck(draft.vertexOf(link));
    recheck(draft.vertexOf(draft.mate(link)));
  }

  /** SimplifyMatching, and with it EncapsulateAndJoin if that would come next. */
  private void linkPipes(int pole, int partner) {
    int u = draft.otherEnd(pole);
    int v = draft.otherEnd(partner);
    List<int[]> blocksAtU = branches.dartsByBlock(u);
    List<int[]> blocksAtV = branches.dartsByBlock(v);
    if (blocksAtU.size() > 1 && blocksAtV.size() > 1) {
      int[] behind = leftBehind(pole, partner);
      draft.joinAtBond(behind, across(behind, partner), blocksAtU, blocksAtV);
    } else {
      draft.linkPipes(draft.darts(pole), across(draft.darts(pole), partner));
    }
    recheck(u);
    recheck(v);
    recheck(pole);
  }

  /**
   * The first darts of the branches that {@code join-at-bond} is to leave behind: all that are
   * longer than one edge. One single edge comes before them, if there is one, since the step always
   * leaves the branch of its own dart behind.
   */
  private int[] leftBehind(int pole, int partner) {
    var darts = new IntArrayList();
    boolean hasPlain = false;
    for (int dart : draft.darts(pole)) {
      if (draft.farEnd(dart) != partner) {
        darts.add(dart);
      } else if (!hasPlain) {
        darts.addAtIndex(0, dart);
        hasPlain = true;
      }
    }
    return darts.toArray();
  }

  private int[] across(int[] darts, int partner) {
    return Arrays.stream(darts).map(dart -> branches.across(dart, partner)).toArray();
  }

  private void recheck(int vertex) {
    for (int pole : new int[] {vertex, partnerOf.getIfAbsent(vertex, ProofDraft.NONE)}) {
      if (partnerOf.containsKey(pole)) {
        unchecked.add(pole);
      }
    }
  }
}
