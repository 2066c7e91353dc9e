package io.syncplan.studies.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class OrderTest {
  private static Plan study(int instances, @Nullable Long orderSeed) {
    return new Plan(
        IntStream.range(0, instances).mapToObj(i -> new StudyInstance("i" + i, "", 0)).toList(),
        null,
        List.of("a", "b", "c"),
        List.of("x", "y"),
        List.of(""),
        List.of(1L, 2L),
        2,
        0,
        1,
        orderSeed);
  }

  @Test
  void everyRunComesOnceAndARoundStaysTogether() {
    Plan study = study(5, 7L);
    int[] order = study.order();

    assertThat(order).containsExactlyInAnyOrder(IntStream.range(0, 120).toArray());
    for (List<Integer> round : Lists.partition(Ints.asList(order), 6)) {
      assertThat(
              round.stream()
                  .map(study::task)
                  .map(run -> List.of(run.instance(), run.seed(), run.repetition()))
                  .distinct())
          .hasSize(1);
    }
  }

  @Test
  void eachConfigurationIsFirstOnAnInstanceAsOften() {
    int[] order = study(6000, 0L).order();
    int[] firsts = new int[6];
    IntStream.range(0, 6000).forEach(instance -> firsts[order[24 * instance] % 6]++);

    assertThat(Ints.asList(firsts)).allMatch(count -> count > 900 && count < 1100);
  }

  @Test
  void theSeedDecidesAndAReleasedStudyKeepsItsOrder() {
    assertThat(study(3, 1L).order())
        .isEqualTo(study(3, 1L).order())
        .isNotEqualTo(study(3, 2L).order());
    assertThat(study(3, null).order()).isSorted();
  }
}
