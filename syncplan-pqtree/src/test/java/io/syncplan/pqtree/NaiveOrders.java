package io.syncplan.pqtree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The oracle: sets of cyclic orders, written out. Each order starts at its smallest member. */
final class NaiveOrders {
  private NaiveOrders() {}

  static List<Integer> list(int... members) {
    return Arrays.stream(members).boxed().toList();
  }

  static int[] array(Collection<Integer> members) {
    return members.stream().mapToInt(member -> member).toArray();
  }

  static List<List<Integer>> permutations(List<Integer> members) {
    if (members.isEmpty()) {
      return List.of(List.of());
    }
    var permutations = new ArrayList<List<Integer>>();
    for (List<Integer> shorter : permutations(members.subList(1, members.size()))) {
      for (int i = 0; i <= shorter.size(); i++) {
        var longer = new ArrayList<>(shorter);
        longer.add(i, members.get(0));
        permutations.add(longer);
      }
    }
    return permutations;
  }

  static Set<List<Integer>> all(int... members) {
    return permutations(list(members)).stream()
        .map(NaiveOrders::fromSmallest)
        .collect(Collectors.toSet());
  }

  static List<Integer> fromSmallest(List<Integer> order) {
    var rotated = new ArrayList<>(order);
    if (!order.isEmpty()) {
      Collections.rotate(rotated, -order.indexOf(Collections.min(order)));
    }
    return rotated;
  }

  static boolean isConsecutive(List<Integer> order, int... set) {
    List<Integer> members = list(set);
    int exits = 0;
    for (int i = 0; i < order.size(); i++) {
      if (members.contains(order.get(i)) && !members.contains(order.get((i + 1) % order.size()))) {
        exits++;
      }
    }
    return exits <= 1;
  }

  static boolean isInterval(List<Integer> order, int[] row) {
    var positions = Arrays.stream(row).map(order::indexOf).summaryStatistics();
    return row.length == 0 || positions.getMax() - positions.getMin() + 1 == row.length;
  }

  static Set<List<Integer>> restrict(Set<List<Integer>> orders, int... set) {
    return orders.stream().filter(order -> isConsecutive(order, set)).collect(Collectors.toSet());
  }

  static Set<List<Integer>> of(PcTree tree) {
    return tree.orders().map(NaiveOrders::list).collect(Collectors.toSet());
  }
}
