package io.syncplan.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScratchTest {
  @Test
  void arraysThatAreInUseAreNeverShared() {
    var random = new Random(1);
    for (int round = 0; round < 50; round++) {
      try (Scratch outer = Scratch.open();
          Scratch inner = Scratch.open()) {
        var arrays = new ArrayList<int[]>();
        for (int i = 0; i < 300; i++) {
          int length = 1 + random.nextInt(1 << random.nextInt(12));
          arrays.add((random.nextBoolean() ? outer : inner).filled(length, i));
          assertThat(arrays.get(i).length).isGreaterThanOrEqualTo(length);
        }
        assertThat(arrays.stream().mapToInt(array -> array[0]).toArray())
            .isEqualTo(IntStream.range(0, 300).toArray());
      }
    }
  }

  @Test
  void aGrownArrayShowsNothingOfAnEarlierUse() {
    try (Scratch first = Scratch.open()) {
      first.filled(256, 7);
    }
    try (Scratch second = Scratch.open()) {
      assertThat(second.grown(new int[] {1, 2}, 200)).startsWith(1, 2, 0).containsOnly(0, 1, 2);
    }
  }

  @Test
  void aClosedScratchIsOpenedAgainUnlessItWasRetired() {
    Scratch first = Scratch.open();
    first.close();
    try (Scratch again = Scratch.open()) {
      assertThat(again).isSameAs(first);
      again.retire();
    }
    try (Scratch other = Scratch.open()) {
      assertThat(other).isNotSameAs(first);
    }
  }
}
