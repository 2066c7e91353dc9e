package io.syncplan.reductions.pq;

import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.Dice;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.PlaneGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Grows random trees over most of the edges of some rotations of a plane graph. */
final class PqGenerator {
  private PqGenerator() {}

  static PqConstrainedGraph generate(Dice dice) {
    int n = dice.settings().vertices();
    RotationSystem planted = PlaneGraph.connected(n, dice);
    Disguise names = Disguise.of(planted.graph(), dice);
    PqConstrainedGraph.Builder instance = names.addTo(PqConstrainedGraph.builder());
    int changes = dice.perturbations();
    int left = dice.count(n / 3 + 1);
    for (int vertex : dice.permutation(n)) {
      int degree = planted.graph().degree(vertex);
      if (degree >= Math.max(1, dice.size(4)) && left-- > 0) {
        int[] darts =
            Arrays.stream(dice.turned(planted.darts(vertex), false))
                .filter(dart -> degree <= 4 || dice.chance(0.85))
                .toArray();
        if (changes-- > 0) {
          dice.disturb(darts);
        }
        instance.constraint(names.vertex(vertex), treeOver(names.edgesOf(darts), dice));
      }
    }
    return instance.build();
  }

  /** Gathers random runs of neighbours under new nodes, as a parser would. */
  private static PqTree treeOver(List<String> edges, Dice dice) {
    var stack = new ArrayList<PqTree>();
    for (String edge : edges) {
      stack.add(PqTree.leaf(edge));
      while (stack.size() >= 2 && dice.chance(0.25)) {
        int length = Math.min(stack.size(), 2 + dice.below(4));
        List<PqTree> run = stack.subList(stack.size() - length, stack.size());
        PqTree node = nodeOver(run, dice);
        run.clear();
        stack.add(node);
      }
    }
    return nodeOver(stack, dice);
  }

  private static PqTree nodeOver(List<PqTree> children, Dice dice) {
    if (dice.chance(0.5)) {
      dice.shuffle(children);
      return PqTree.p(children);
    }
    if (dice.chance(0.5)) {
      Collections.reverse(children);
    }
    return PqTree.q(children);
  }
}
