package io.syncplan.pqtree;

import static io.syncplan.pqtree.RandomSets.range;
import static io.syncplan.pqtree.RandomSets.shuffled;
import static io.syncplan.pqtree.RandomSets.treeAround;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OrdersTest {
  @Property(tries = 200)
  void admitsExactlyTheListedOrdersFromAnyStart(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    int[] leaves = range(random.nextInt(7));
    PcTree tree = treeAround(random, shuffled(random, leaves));
    var listed = NaiveOrders.of(tree);

    for (List<Integer> order : NaiveOrders.permutations(NaiveOrders.list(leaves))) {
      assertThat(tree.admits(NaiveOrders.array(order)))
          .isEqualTo(listed.contains(NaiveOrders.fromSmallest(order)));
    }
    assertThat(tree.orders().count()).isEqualTo(listed.size());
  }

  @Test
  void listsTheOrdersOfAHugeSetLazily() {
    var tree = PcTree.unrestricted(26);

    assertThat(tree.orderCount()).isEqualTo(new BigInteger("15511210043330985984000000"));
    assertThat(tree.orders().limit(3).toList()).hasSize(3).allMatch(tree::admits);
  }

  @Test
  void aListingIgnoresLaterRestrictions() {
    var tree = PcTree.unrestricted(4);
    var orders = tree.orders();
    tree.restrict(0, 1);

    assertThat(orders.count()).isEqualTo(6);
  }

  @Test
  void onlyASinglePNodeIsTrivial() {
    assertThat(List.of("()", "(0)", "[0 1]", "(0 1 2 3)"))
        .allMatch(text -> PcTree.parse(text).isTrivial());
    assertThat(List.of("(0 1 2)", "[0 1 2 3]", "(0 1 2 (3 4))"))
        .noneMatch(text -> PcTree.parse(text).isTrivial());
  }

  @Test
  void refusesAnOrderThatIsNoPermutation() {
    var tree = PcTree.unrestricted(3);

    assertThatIllegalArgumentException().isThrownBy(() -> tree.admits(0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> tree.admits(0, 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> tree.admits(0, 1, 3));
  }
}
