package io.syncplan.pqtree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded input for the tests. */
final class RandomSets {
  private RandomSets() {}

  /** The seed is scrambled, because the first draws from small seeds are nearly the same. */
  static Random seeded(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  static int[] range(int count) {
    return IntStream.range(0, count).toArray();
  }

  static int[] shuffled(Random random, int... members) {
    var list = new ArrayList<>(NaiveOrders.list(members));
    Collections.shuffle(list, random);
    return NaiveOrders.array(list);
  }

  /** A set that is consecutive in a cyclic order, itself in random order. */
  static int[] arc(Random random, int[] order, int size) {
    int start = random.nextInt(order.length + 1);
    return shuffled(
        random, IntStream.range(start, start + size).map(i -> order[i % order.length]).toArray());
  }

  /** An arc that is most often short, and otherwise of any length. */
  static int[] arc(Random random, int[] order) {
    int longest = random.nextInt(3) == 0 ? order.length : Math.min(order.length, 4);
    return arc(random, order, random.nextInt(longest + 1));
  }

  /** A tree that admits the given order. */
  static PcTree treeAround(Random random, int[] order) {
    var tree = PcTree.unrestricted(order.length);
    for (int left = random.nextInt(order.length + 1); left > 0; left--) {
      tree.restrict(arc(random, order));
    }
    return tree;
  }
}
