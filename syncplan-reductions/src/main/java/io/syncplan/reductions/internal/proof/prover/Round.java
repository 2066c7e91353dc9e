package io.syncplan.reductions.internal.proof.prover;

import io.syncplan.reductions.internal.proof.Step;
import io.syncplan.reductions.internal.proof.prover.Surroundings.Tree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;

/**
 * All the operations that one embedding shows. They come in an order in which it stays true:
 * SimplifyMatching changes no edge, and EncapsulateAndJoin changes no block.
 */
final class Round {
  private final Draft draft;
  private final Snapshot snapshot;
  private final Surroundings surroundings;
  private final Runnable checkpoint;
  private final Map<Integer, Tree> trees = new LinkedHashMap<>();
  private boolean refuted;
  private boolean changed;

  Round(Draft draft, Snapshot snapshot, Surroundings surroundings, Runnable checkpoint) {
    this.draft = draft;
    this.snapshot = snapshot;
    this.checkpoint = checkpoint;
    this.surroundings = surroundings;
  }

  /** Works on the pipes at these vertices, and tells whether that ends the proof. */
  boolean refutes(int[] matched) {
    for (int vertex : matched) {
      if (draft.hasLargePipe(vertex) && !snapshot.isCutVertex(vertex)) {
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
    Tree tree = surroundings.tree(snapshot.copyOf(vertex));
    if (tree.isTrivial()) {
      int[] across = surroundings.acrossBond(tree.darts(), tree.partner());
      simplifyMatching(vertex, snapshot.originals(tree.darts()), snapshot.originals(across));
    }
    trees.put(vertex, tree);
  }

  private void simplifyMatching(int pole, int[] darts, int[] across) {
    int partner = draft.vertexOf(across[0]);
    if (draft.otherEnd(partner) == pole && !hasEqualCycles(darts, across)) {
      draft.conclude(new Step.Toroidal(darts[0]));
      refuted = true;
    } else if (draft.otherEnd(partner) == pole || draft.otherEnd(partner) == Draft.NONE) {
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
      while (dart != Draft.NONE) {
        dart = image.removeKeyIfAbsent(dart, Draft.NONE);
      }
      lengths.add(before - image.size());
    }
    lengths.remove(0);
    return lengths.size() == 1;
  }

  private void encapsulateAndJoin(int vertex) {
    if (draft.hasLargePipe(vertex)
        && snapshot.isCutVertex(vertex)
        && snapshot.isCutVertex(draft.otherEnd(vertex))) {
      var groups = new ArrayList<>(snapshot.dartsByBlock(vertex));
      groups.addAll(snapshot.dartsByBlock(draft.otherEnd(vertex)));
      draft.join(vertex, groups);
      changed = true;
    }
  }

  private void propagatePq() {
    var propagation = new Propagation(draft, snapshot, surroundings);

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
