package io.syncplan.reductions.presentation;

import io.syncplan.reductions.GeneratorSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A random Heegaard diagram, whose presentation is thickenable. The discs x+, x-, y+, ... stand in
 * a circle. Arcs join their slots without crossings, and the two discs of a generator are glued
 * with a twist. The closed curves are the relators.
 */
final class RandomDiagram {
  private final Random random;
  private final boolean perturb;
  private final int slots;
  private final int[] twist;

  /** For each slot: the one at the other end of its arc. */
  private final int[] arc;

  /** Takes the count for the generators, and the vertices for the letters in all. */
  RandomDiagram(GeneratorSettings settings) {
    random = new Random(new SplittableRandom(settings.seed()).nextLong());
    perturb = settings.perturb();
    int generators = Math.max(1, Math.min(26, settings.count().orElse(3)));
    slots = Math.max(1, settings.vertices() / generators);
    twist = random.ints(generators, 0, slots).toArray();
    arc = new int[2 * generators * slots];
    var open = new ArrayDeque<Integer>();
    for (int slot = 0; slot < arc.length; slot++) {
      boolean mustClose = open.size() == arc.length - slot;
      if (mustClose
          || (!open.isEmpty() && open.peek() / slots != slot / slots && random.nextBoolean())) {
        arc[slot] = open.pop();
        arc[arc[slot]] = slot;
      } else {
        open.push(slot);
      }
    }
  }

  Presentation presentation() {
    var relators = new ArrayList<String>();
    var passed = new boolean[arc.length];
    for (int start = 0; start < arc.length; start++) {
      var word = new StringBuilder();
      for (int slot = start; !passed[slot]; slot = arc[glued(slot)]) {
        passed[slot] = true;
        passed[glued(slot)] = true;
        int disc = slot / slots;
        word.append((char) ((disc % 2 == 0 ? 'A' : 'a') + disc / 2));
      }
      if (!word.isEmpty()) {
        relators.add(word.toString());
      }
    }
    if (perturb) {
      int index = random.nextInt(relators.size());
      relators.set(index, relators.get(index) + (char) ('a' + random.nextInt(twist.length)));
    }
    return new Presentation(relators);
  }

  private int glued(int slot) {
    int disc = slot / slots;
    return (disc ^ 1) * slots + Math.floorMod(twist[disc / 2] - slot % slots, slots);
  }
}
