package io.syncplan.pqtree;

import static io.syncplan.pqtree.RandomSets.arc;
import static io.syncplan.pqtree.RandomSets.range;
import static io.syncplan.pqtree.RandomSets.shuffled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConsecutiveOnesTest {
  @Property(tries = 300)
  void agreesWithTryingAllColumnOrders(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    int columns = random.nextInt(7);
    int[][] rows = new int[random.nextInt(10)][];
    Arrays.setAll(rows, row -> arc(random, shuffled(random, range(columns))));

    assertSolves(
        ConsecutiveOnes.linearOrder(columns, rows), columns, rows, NaiveOrders::isInterval);
    assertSolves(
        ConsecutiveOnes.circularOrder(columns, rows), columns, rows, NaiveOrders::isConsecutive);
  }

  @Property(tries = 500)
  void aConflictHasNoOrderButEachPartOfItHas(@ForAll long seed) {
    var random = RandomSets.seeded(seed);
    int columns = random.nextInt(20);
    int[] order = shuffled(random, range(columns));
    int[][] rows = new int[random.nextInt(40)][];
    Arrays.setAll(
        rows, row -> arc(random, random.nextInt(15) == 0 ? shuffled(random, order) : order));

    assertMinimal(
        ConsecutiveOnes.linearConflict(columns, rows),
        rows,
        some -> ConsecutiveOnes.linearOrder(columns, some).isPresent());
    assertMinimal(
        ConsecutiveOnes.circularConflict(columns, rows),
        rows,
        some -> ConsecutiveOnes.circularOrder(columns, some).isPresent());
  }

  @Test
  void everyRowOfALongCycleIsInItsConflict() {
    int[][] rows = new int[1000][];
    Arrays.setAll(rows, row -> new int[] {row, (row + 1) % rows.length});

    assertThat(ConsecutiveOnes.linearConflict(1000, rows).orElseThrow()).isEqualTo(range(1000));
  }

  @Test
  void aCycleHasCircularButNotConsecutiveOnes() {
    int[][] rows = {{0, 1}, {1, 2}, {2, 3}, {3, 0}};

    assertThat(ConsecutiveOnes.circularOrder(4, rows)).isPresent();
    assertThat(ConsecutiveOnes.linearOrder(4, rows)).isEmpty();
  }

  @Test
  void refusesAnUnknownColumn() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConsecutiveOnes.linearOrder(3, new int[] {0, 3}))
        .withMessage("row 0 names column 3, but there are 3");
  }

  private static void assertSolves(
      Optional<int[]> found, int columns, int[][] rows, BiPredicate<List<Integer>, int[]> fits) {
    var solutions =
        NaiveOrders.permutations(NaiveOrders.list(range(columns))).stream()
            .filter(order -> Arrays.stream(rows).allMatch(row -> fits.test(order, row)))
            .toList();
    assertThat(found.isEmpty()).isEqualTo(solutions.isEmpty());
    found.ifPresent(order -> assertThat(solutions).contains(NaiveOrders.list(order)));
  }

  private static void assertMinimal(
      Optional<int[]> conflict, int[][] rows, Predicate<int[][]> hasOrder) {
    assertThat(conflict.isEmpty()).isEqualTo(hasOrder.test(rows));
    conflict.ifPresent(
        found -> {
          assertThat(found).isSorted().doesNotHaveDuplicates();
          assertThat(hasOrder.test(without(-1, found, rows))).isFalse();
          for (int spared : found) {
            assertThat(hasOrder.test(without(spared, found, rows))).isTrue();
          }
        });
  }

  private static int[][] without(int spared, int[] chosen, int[][] rows) {
    return Arrays.stream(chosen)
        .filter(row -> row != spared)
        .mapToObj(row -> rows[row])
        .toArray(int[][]::new);
  }
}
