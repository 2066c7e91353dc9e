package io.syncplan.pqtree;

import static io.syncplan.pqtree.RandomSets.arc;
import static io.syncplan.pqtree.RandomSets.range;
import static io.syncplan.pqtree.RandomSets.shuffled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RestrictionTest {
  @Property(tries = 1000)
  void keepsExactlyTheOrdersInWhichTheSetIsConsecutive(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    int[] leaves = range(random.nextInt(8));
    var tree = PcTree.unrestricted(leaves.length);
    var expected = NaiveOrders.all(leaves);
    for (int step = 0; step < 10; step++) {
      int[] set = arc(random, shuffled(random, leaves));
      var remaining = NaiveOrders.restrict(expected, set);

      assertThat(tree.restrict(set)).isEqualTo(!remaining.isEmpty());

      expected = remaining.isEmpty() ? expected : remaining;
      assertThat(NaiveOrders.of(tree)).isEqualTo(expected);
      assertThat(tree.orderCount()).isEqualTo(expected.size());
    }
  }

  @Property(tries = 200)
  void keepsAPlantedOrderAndGivesOneTreeInAnySequence(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    int[] planted = shuffled(random, range(4 + random.nextInt(150)));
    var sets = new ArrayList<int[]>();
    for (int left = random.nextInt(planted.length); left > 0; left--) {
      sets.add(arc(random, planted));
    }
    var tree = PcTree.unrestricted(planted.length);
    var other = tree.copy();

    assertThat(sets).allMatch(tree::restrict);
    Collections.shuffle(sets, random);
    assertThat(sets).allMatch(other::restrict);

    assertThat(tree).isEqualTo(other).hasSameHashCodeAs(other).hasToString(other.toString());
    assertThat(tree.admits(planted)).isTrue();
    List<Integer> order = NaiveOrders.list(tree.anyOrder());
    assertThat(sets).allMatch(set -> NaiveOrders.isConsecutive(order, set));
  }

  @Test
  void acceptsNestedOverlappingSetsInEverySequence() {
    int[][] sets = {{1, 7}, {2, 10}, {1, 2, 9}, {1, 2, 4, 7, 8, 9, 10}};
    for (List<Integer> sequence : NaiveOrders.permutations(List.of(0, 1, 2, 3))) {
      var tree = PcTree.unrestricted(11);

      assertThat(sequence).allMatch(i -> tree.restrict(sets[i]));
      assertThat(tree).hasToString("(0 ([7 1 9 2 10] 4 8) 3 5 6)");
    }
  }

  @Test
  void aLeafCannotHaveThreeNeighbours() {
    var tree = PcTree.unrestricted(6);
    tree.restrict(1, 2);
    tree.restrict(2, 3);

    assertThat(tree.restrict(2, 4)).isFalse();
    assertThat(tree).hasToString("(0 [1 2 3] 4 5)");
  }

  @Test
  void aRepeatedLeafCountsOnce() {
    var tree = PcTree.unrestricted(5);

    assertThat(tree.restrict(1, 2, 1, 2, 1)).isTrue();
    assertThat(tree).hasToString("(0 [1 2] 3 4)");
  }

  @Test
  void anUnknownLeafIsRefusedAndLeavesNoTrace() {
    var tree = PcTree.unrestricted(5);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.restrict(3, 5))
        .withMessageContaining("leaf 5");
    tree.restrict(1, 2);
    assertThat(tree).hasToString("(0 [1 2] 3 4)");
  }

  @Test
  void aCopyGoesItsOwnWay() {
    var tree = PcTree.parse("(0 [1 2] 3 4)");
    var copy = tree.copy();
    copy.restrict(2, 3);

    assertThat(tree).hasToString("(0 [1 2] 3 4)");
    assertThat(copy).hasToString("[0 [1 2 3] 4]");
  }
}
