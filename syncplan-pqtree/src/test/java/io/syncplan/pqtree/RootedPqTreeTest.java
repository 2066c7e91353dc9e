package io.syncplan.pqtree;

import static io.syncplan.pqtree.NaiveOrders.isInterval;
import static io.syncplan.pqtree.NaiveOrders.list;
import static io.syncplan.pqtree.NaiveOrders.permutations;
import static io.syncplan.pqtree.RandomSets.arc;
import static io.syncplan.pqtree.RandomSets.range;
import static io.syncplan.pqtree.RandomSets.shuffled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RootedPqTreeTest {
  @Property(tries = 200)
  void keepsExactlyTheOrdersInWhichEachSetIsAnInterval(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    int[] elements = shuffled(random, IntStream.range(10, 10 + random.nextInt(7)).toArray());
    var tree = RootedPqTree.of(list(elements));
    List<List<Integer>> all = permutations(list(elements));
    List<List<Integer>> expected = all;

    for (int left = random.nextInt(6); left > 0; left--) {
      int[] set = arc(random, shuffled(random, elements));
      var remaining = expected.stream().filter(order -> isInterval(order, set)).toList();
      assertThat(tree.reduce(list(set))).isEqualTo(!remaining.isEmpty());
      expected = remaining.isEmpty() ? expected : remaining;
    }

    assertThat(tree.orders()).hasSameSizeAs(expected);
    assertThat(new HashSet<>(tree.orders().toList())).isEqualTo(new HashSet<>(expected));
    assertThat(tree.orderCount()).isEqualTo(expected.size());
    assertThat(all.stream().filter(tree::admits).toList()).isEqualTo(expected);
    assertThat(all.stream().filter(order -> fits(tree.root(), order)).toList()).isEqualTo(expected);
    assertThat(tree.frontier()).isEqualTo(leaves(tree.root()));
  }

  @Test
  void printsPNodesInParenthesesAndQNodesInBrackets() {
    var tree = RootedPqTree.of(List.of("a", "b", "c", "d"));
    tree.reduce(Set.of("a", "c"));
    PqNode<String> before = tree.root();
    tree.reduce(Set.of("c", "d"));

    assertThat(tree).hasToString("([a c d] b)");
    assertThat(before).hasToString("((a c) b d)");
    assertThat(before.children()).hasToString("[(a c), b, d]").isEqualTo(before.children());
    assertThat(before.children().get(0)).isNotEqualTo(tree.root().children().get(0));
    assertThat(RootedPqTree.of(List.of())).hasToString("()");
    assertThat(RootedPqTree.of(List.of("a")).root()).isEqualTo(new PqNode.Leaf<>("a"));
  }

  @Test
  void aConflictCountsEarlierReductionsAndChangesNothing() {
    var tree = RootedPqTree.of(List.of("a", "b", "c", "d"));
    var sets = List.of(Set.of("b", "c"), Set.of("c", "d"), Set.of("a", "c"));
    var path = sets.subList(0, 2);
    RootedPqTree<String> reduced = tree.copy();
    reduced.reduce(Set.of("a", "b"));

    assertThat(tree.conflict(path)).isEmpty();
    assertThat(tree.conflict(sets)).contains(sets);
    assertThat(reduced.conflict(List.of(sets.get(0), Set.of("d"), sets.get(2))))
        .contains(List.of(sets.get(0), sets.get(2)));
    assertThat(tree.orderCount()).isEqualTo(24);
  }

  @Test
  void printsADeepTreeWithoutRecursion() {
    List<Integer> elements = list(range(3000));
    var tree = RootedPqTree.of(elements);
    for (int size = 2; size < elements.size(); size++) {
      tree.reduce(elements.subList(0, size));
    }

    assertThat(tree.toString()).startsWith("(".repeat(2999) + "0 1) 2)").endsWith(" 2999)");
    assertThat(tree.frontier()).isEqualTo(elements);
  }

  @Test
  void refusesElementsThatAreUnknownOrRepeated() {
    var tree = RootedPqTree.of(List.of("a", "b"));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> RootedPqTree.of(List.of("a", "b", "a")))
        .withMessage("'a' is listed twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.reduce(Set.of("x")))
        .withMessage("'x' is not an element of the tree");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.admits(List.of("a", "a")))
        .withMessage("an order must list each of the 2 elements once");
  }

  /** Each subtree is an interval, and the children of a Q-node stand as given or reversed. */
  private static boolean fits(PqNode<Integer> node, List<Integer> order) {
    var places = node.children().stream().map(c -> order.indexOf(leaves(c).get(0))).toList();
    boolean isMonotone =
        places.equals(places.stream().sorted().toList())
            || places.equals(places.stream().sorted(Collections.reverseOrder()).toList());
    return isInterval(order, NaiveOrders.array(leaves(node)))
        && (isMonotone || !((PqNode.Inner<Integer>) node).isQNode())
        && node.children().stream().allMatch(child -> fits(child, order));
  }

  private static List<Integer> leaves(PqNode<Integer> node) {
    var leaves = new ArrayList<Integer>();
    if (node instanceof PqNode.Leaf<Integer> leaf) {
      leaves.add(leaf.element());
    }
    node.children().forEach(child -> leaves.addAll(leaves(child)));
    return leaves;
  }
}
