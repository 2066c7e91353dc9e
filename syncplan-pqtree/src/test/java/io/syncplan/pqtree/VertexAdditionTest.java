package io.syncplan.pqtree;

import static io.syncplan.pqtree.RandomSets.arc;
import static io.syncplan.pqtree.RandomSets.range;
import static io.syncplan.pqtree.RandomSets.shuffled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VertexAdditionTest {
  private static final int MAX_LEAVES = 7;

  @Property(tries = 100)
  void putsEveryPermutationOfTheNewLeavesWhereTheOldOnesWere(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    int[] labels = range(2 + random.nextInt(5));
    var addition = new VertexAddition(labels);
    var expected = NaiveOrders.all(labels);
    for (int step = 0; step < 40; step++) {
      int bound = random.nextInt(4) == 0 ? labels.length - 1 : Math.min(labels.length - 1, 2);
      int[] oldLeaves = arc(random, shuffled(random, labels), 1 + random.nextInt(bound));
      int[] staying = without(labels, oldLeaves);
      int newCount = 1 + random.nextInt(Math.min(3, MAX_LEAVES - staying.length));
      int[] newLeaves = arc(random, shuffled(random, without(range(12), staying)), newCount);
      var replaced = replace(expected, oldLeaves, newLeaves);

      assertThat(addition.replace(oldLeaves, newLeaves)).isEqualTo(!replaced.isEmpty());

      expected = replaced.isEmpty() ? expected : replaced;
      labels = shuffled(random, NaiveOrders.array(expected.iterator().next()));
      assertThat(orders(addition, labels)).isEqualTo(expected);
    }
  }

  @Property(tries = 50)
  void followsAPlantedDrawing(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    var frontier = new ArrayList<>(List.of(0, 1));
    var addition = new VertexAddition(0, 1);
    int nextLabel = 2;
    for (int step = 0; step < 500; step++) {
      Collections.rotate(frontier, random.nextInt(frontier.size()));
      var gone = frontier.subList(0, 1 + random.nextInt(Math.min(frontier.size() - 1, 4)));
      int[] newLeaves = IntStream.range(nextLabel, nextLabel + 1 + random.nextInt(5)).toArray();
      nextLabel += newLeaves.length;

      assertThat(addition.replace(shuffled(random, NaiveOrders.array(gone)), newLeaves)).isTrue();

      gone.clear();
      gone.addAll(NaiveOrders.list(shuffled(random, newLeaves)));
    }
    assertThat(addition.tree(NaiveOrders.array(frontier)).admits(range(frontier.size()))).isTrue();
  }

  @Test
  void mayStartWithFewerThanTwoLeaves() {
    assertThat(new VertexAddition().tree()).hasToString("()");
    assertThat(new VertexAddition(7).tree(7)).hasToString("(0)");
  }

  @Test
  void refusesBadLabelsAndStaysUnchanged() {
    var addition = new VertexAddition(10, 20, 30, Integer.MAX_VALUE);
    int[][][] calls = {
      {{}, {1}},
      {{10, 20}, {}},
      {{10, 11}, {1}},
      {{10, 10}, {1}},
      {{10, 20}, {1, 1}},
      {{10, 20}, {-1}},
      {{10, 20}, {30}},
      {{10, 20, 30, Integer.MAX_VALUE}, {1}}
    };

    for (int[][] call : calls) {
      assertThatIllegalArgumentException().isThrownBy(() -> addition.replace(call[0], call[1]));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> addition.tree(10, 20, 30));
    assertThatIllegalArgumentException().isThrownBy(() -> addition.tree(10, 20, 30, 30));
    assertThatIllegalArgumentException().isThrownBy(() -> new VertexAddition(1, 1));
    assertThat(addition.tree(10, 20, 30, Integer.MAX_VALUE).isTrivial()).isTrue();
  }

  private static int[] without(int[] members, int[] excluded) {
    return Arrays.stream(members).filter(x -> !NaiveOrders.list(excluded).contains(x)).toArray();
  }

  private static Set<List<Integer>> replace(
      Set<List<Integer>> orders, int[] oldLeaves, int[] newLeaves) {
    List<Integer> old = NaiveOrders.list(oldLeaves);
    var replaced = new HashSet<List<Integer>>();
    for (List<Integer> order : NaiveOrders.restrict(orders, oldLeaves)) {
      for (List<Integer> permutation : NaiveOrders.permutations(NaiveOrders.list(newLeaves))) {
        var result = new ArrayList<Integer>();
        for (int label : order) {
          if (label == oldLeaves[0]) {
            result.addAll(permutation);
          } else if (!old.contains(label)) {
            result.add(label);
          }
        }
        replaced.add(NaiveOrders.fromSmallest(result));
      }
    }
    return replaced;
  }

  private static Set<List<Integer>> orders(VertexAddition addition, int[] labels) {
    return addition
        .tree(labels)
        .orders()
        .map(order -> Arrays.stream(order).mapToObj(leaf -> labels[leaf]).toList())
        .map(NaiveOrders::fromSmallest)
        .collect(Collectors.toSet());
  }
}
