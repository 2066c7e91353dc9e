package io.syncplan.cli.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class OrderTest {
  private static Study study(int instances, @Nullable Long orderSeed) {
    return new Study(
        IntStream.range(0, instances).mapToObj(i -> new Specimen("i" + i, "")).toList(),
        null,
        List.of("a", "b", "c"),
        List.of("x", "y"),
        List.of(1L, 2L),
        2,
        0,
        1,
        List.of(),
        orderSeed);
  }

  @Test
  void everyRunComesOnceAndARoundStaysTogether() {
    Study study = study(5, 7L);
    int[] order = Order.of(study);

    assertThat(order).containsExactlyInAnyOrder(IntStream.range(0, 120).toArray());
    for (List<Integer> round : Lists.partition(Ints.asList(order), 6)) {
      assertThat(
              round.stream()
                  .map(study::run)
                  .map(run -> List.of(run.instance(), run.seed(), run.repetition()))
                  .distinct())
          .hasSize(1);
    }
  }

  @Test
  void eachConfigurationIsFirstOnAnInstanceAsOften() {
    int[] order = Order.of(study(6000, 0L));
    int[] firsts = new int[6];
    IntStream.range(0, 6000).forEach(instance -> firsts[order[24 * instance] % 6]++);

    assertThat(Ints.asList(firsts)).allMatch(count -> count > 900 && count < 1100);
  }

  @Test
  void theSeedDecidesAndAReleasedStudyKeepsItsOrder() {
    assertThat(Order.of(study(3, 1L)))
        .isEqualTo(Order.of(study(3, 1L)))
        .isNotEqualTo(Order.of(study(3, 2L)));
    assertThat(Order.of(study(3, null))).isSorted();
  }
}
