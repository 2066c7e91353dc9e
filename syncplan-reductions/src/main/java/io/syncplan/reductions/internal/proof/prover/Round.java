package io.syncplan.reductions.internal.proof.prover;

import io.syncplan.reductions.internal.proof.ProofStep;
import io.syncplan.reductions.internal.proof.prover.TreesFromFaces.CornerTree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/**
 * Applies all operations that can be read from one planar embedding. SimplifyMatching comes first,
 * because it changes no edge, and EncapsulateAndJoin second, because it changes no block. So the
 * embedding of the blocks is still valid when PropagatePQ needs its faces.
 */
final class Round {
  private final ProofDraft draft;
  private final FrozenBlocks frozen;
  private final TreesFromFaces faces;
  private final Runnable checkpoint;
  private final Map<Integer, CornerTree> trees = new LinkedHashMap<>();
  private boolean refuted;
  private boolean changed;

  Round(ProofDraft draft, FrozenBlocks frozen, TreesFromFaces faces, Runnable checkpoint) {
    this.draft = draft;
    this.frozen = frozen;
    this.checkpoint = checkpoint;
    this.faces = faces;
  }

  /** Works on the pipes at these vertices, and tells whether that ends the proof. */
  boolean refutes(int[] matched) {
    for (int vertex : matched) {
      if (draft.hasLargePipe(vertex) && !frozen.isCutVertex(vertex)) {
        examine(vertex);
      }
      if (refuted) {
        return true;
      }
    }
    for (int vertex : matched) {
      encapsulateAndJoin(vertex);
    }
    propagatePq();
    if (!changed) {
      throw new IllegalStateException("no operation applies to the pipes that are left");
    }
    return false;
  }

  private void examine(int vertex) {
    checkpoint.run();
    CornerTree tree = faces.tree(frozen.copyOf(vertex));
    if (tree.isTrivial()) {
      int[] across = faces.acrossBond(tree.darts(), tree.partner());
      simplifyMatching(vertex, frozen.originals(tree.darts()), frozen.originals(across));
    }
    trees.put(vertex, tree);
  }

  private void simplifyMatching(int pole, int[] darts, int[] across) {
    int partner = draft.vertexOf(across[0]);
    if (draft.otherEnd(partner) == pole && !hasEqualCycles(darts, across)) {
      draft.conclude(new ProofStep.Toroidal(darts[0]));
      refuted = true;
    } else if (draft.otherEnd(partner) == pole || draft.otherEnd(partner) == ProofDraft.NONE) {
      draft.dropPipe(pole);
      changed = true;
    } else if (draft.degree(partner) == darts.length) {
      draft.linkPipes(darts, across);
      changed = true;
    }
  }

  private boolean hasEqualCycles(int[] darts, int[] across) {
    var image = new IntIntHashMap();
    for (int i = 0; i < darts.length; i++) {
      image.put(darts[i], draft.mate(across[i]));
    }
    var lengths = new IntHashSet();
    for (int first : darts) {
      int before = image.size();
      int dart = first;
      while (dart != ProofDraft.NONE) {
        dart = image.removeKeyIfAbsent(dart, ProofDraft.NONE);
      }
      lengths.add(before - image.size());
    }
    lengths.remove(0);
    return lengths.size() == 1;
  }

  private void encapsulateAndJoin(int vertex) {
    if (draft.hasLargePipe(vertex)
        && frozen.isCutVertex(vertex)
        && frozen.isCutVertex(draft.otherEnd(vertex))) {
      var groups = new ArrayList<>(frozen.dartsByBlock(vertex));
      groups.addAll(frozen.dartsByBlock(draft.otherEnd(vertex)));
      draft.join(vertex, groups);
      changed = true;
    }
  }

  private void propagatePq() {
    var propagation = new Propagation(draft, frozen, faces);

    trees.forEach(
        (vertex, tree) -> {
          boolean isUnsplit = draft.degree(vertex) == tree.darts().length;
          if (!tree.isTrivial() && isUnsplit && draft.hasLargePipe(vertex)) {
            propagation.apply(vertex, tree, checkpoint);
            changed = true;
          }
        });
  }
}
