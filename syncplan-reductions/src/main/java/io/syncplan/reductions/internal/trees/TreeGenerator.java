package io.syncplan.reductions.internal.trees;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.RandomSource;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/** Grows random trees that a planted order satisfies. */
public final class TreeGenerator {
  private final RandomSource random;

  public TreeGenerator(RandomSource random) {
    this.random = random;
  }

  /** Hands a builder trees over most of the edges of some rotations of a plane graph. */
  public void plant(RotationSystem planted, Disguise names, BiConsumer<String, PqTree> builder) {
    int n = planted.graph().vertexCount();
    int changes = random.perturbations();
    int left = random.count(n / 3 + 1);
    for (int vertex : random.permutation(n)) {
      int degree = planted.graph().degree(vertex);
      if (degree >= Math.max(1, random.size(4)) && left-- > 0) {
        int[] darts =
            Arrays.stream(random.turned(planted.darts(vertex)))
                .filter(dart -> degree <= 4 || random.chance(0.85))
                .toArray();
        if (changes-- > 0) {
          random.disturb(darts);
        }
        builder.accept(
            names.vertex(vertex), over(names.edgesOf(darts).stream().map(PqTree::leaf).toList()));
      }
    }
  }

  /** Gathers random runs of neighbours under new nodes, as a parser would. */
  public PqTree over(List<PqTree> leaves) {
    boolean deep = random.settings().constrained() && random.settings().nested();
    var stack = new ArrayList<PqTree>();
    for (PqTree leaf : leaves) {
      stack.add(leaf);
      while (stack.size() >= 2 && (deep || random.chance(0.25))) {
        int length = Math.min(stack.size(), 2 + random.below(4));
        List<PqTree> run = stack.subList(stack.size() - length, stack.size());
        PqTree node = nodeOver(run);
        run.clear();
        stack.add(node);
      }
    }
    return nodeOver(stack);
  }

  private PqTree nodeOver(List<PqTree> children) {
    if (random.settings().constrained() && random.chance(0.1)) {
      return PqTree.f(children);
    }
    if (random.chance(0.5)) {
      random.shuffle(children);
      return PqTree.p(children);
    }
    if (random.chance(0.5)) {
      Collections.reverse(children);
    }
    return PqTree.q(children);
  }
}
