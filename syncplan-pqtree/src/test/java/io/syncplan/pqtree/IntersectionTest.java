package io.syncplan.pqtree;

import static io.syncplan.pqtree.RandomSets.arc;
import static io.syncplan.pqtree.RandomSets.range;
import static io.syncplan.pqtree.RandomSets.shuffled;
import static io.syncplan.pqtree.RandomSets.treeAround;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntersectionTest {
  @Property(tries = 1000)
  void keepsExactlyTheCommonOrders(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    int[] leaves = range(random.nextInt(8));
    PcTree tree = treeAround(random, shuffled(random, leaves));
    PcTree other = treeAround(random, shuffled(random, leaves));
    var before = NaiveOrders.of(tree);
    var common = new HashSet<>(before);
    common.retainAll(NaiveOrders.of(other));

    assertThat(tree.equals(other)).isEqualTo(before.equals(NaiveOrders.of(other)));
    assertThat(tree.intersect(other)).isEqualTo(!common.isEmpty());
    assertThat(NaiveOrders.of(tree)).isEqualTo(common.isEmpty() ? before : common);
  }

  @Property(tries = 500)
  void equalsApplyingTheOtherTreesSetsOneByOne(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    int[] planted = shuffled(random, range(4 + random.nextInt(60)));
    PcTree tree = treeAround(random, planted);
    for (int round = 0; round < 3; round++) {
      var other = PcTree.unrestricted(planted.length);
      var expected = tree.copy();
      boolean possible = true;
      for (int left = random.nextInt(planted.length); left > 0; left--) {
        int[] set = arc(random, random.nextInt(30) == 0 ? shuffled(random, planted) : planted);
        if (other.restrict(set)) {
          possible &= expected.restrict(set);
        }
      }
      var before = tree.copy();

      assertThat(tree.intersect(other)).isEqualTo(possible);
      assertThat(tree).isEqualTo(possible ? expected : before);
    }
  }

  @Test
  void aTreeIntersectedWithItselfStaysTheSame() {
    var tree = PcTree.parse("(0 [1 2 3 (4 5 6)] 7 8)");

    assertThat(tree.intersect(tree)).isTrue();
    assertThat(tree).hasToString("(0 [1 2 3 (4 5 6)] 7 8)");
  }

  @Test
  void refusesATreeWithOtherLeaves() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PcTree.unrestricted(4).intersect(PcTree.unrestricted(5)));
  }
}
