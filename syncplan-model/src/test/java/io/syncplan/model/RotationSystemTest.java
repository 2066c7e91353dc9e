package io.syncplan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RotationSystemTest {
  private static final Graph THETA = Graph.of(3, 0, 1, 0, 1, 0, 1);

  private static RotationSystem theta(String... atOne) {
    return RotationSystem.of(THETA, Map.of("0", List.of("0", "1", "2"), "1", List.of(atOne)));
  }

  @Test
  void oppositeRotationsOfABondArePlanar() {
    assertThat(theta("2", "1", "0").faces().count()).isEqualTo(3);
    assertThat(theta("2", "1", "0").isPlanar()).isTrue();
    assertThat(theta("2", "1", "0").mirrored().rotation("1")).containsExactly("0", "1", "2");
  }

  @Test
  void equalRotationsOfABondLieOnATorus() {
    assertThat(theta("0", "1", "2").faces().darts(0)).hasSize(6);
    assertThat(theta("0", "1", "2").isPlanar()).isFalse();
  }

  @Test
  void loopsMayNestButNotInterleave() {
    Graph loops = Graph.of(1, 0, 0, 0, 0);

    assertThat(RotationSystem.of(loops, Map.of("0", List.of("0", "1", "1", "0"))).isPlanar())
        .isTrue();
    assertThat(RotationSystem.of(loops, Map.of("0", List.of("0", "1", "0", "1"))).isPlanar())
        .isFalse();
  }

  @Test
  void aRotationListsEachEdgeOnce() {
    assertThatThrownBy(() -> theta("0", "1")).hasMessageContaining("vertex '1'");
    assertThatThrownBy(() -> theta("0", "1", "1")).hasMessageContaining("exactly its edges");
    assertThatThrownBy(() -> RotationSystem.of(THETA, new int[] {0, 3, 4, 5, 2, 1}))
        .hasMessageContaining("vertex '0'");
  }

  @Test
  void equalRotationsAreEqualFromAnyStart() {
    assertThat(theta("2", "1", "0"))
        .isEqualTo(theta("0", "2", "1"))
        .hasSameHashCodeAs(theta("0", "2", "1"))
        .isNotEqualTo(theta("0", "1", "2"));
    assertThat(theta("2", "1", "0")).hasToString("{0=[0, 1, 2], 1=[0, 2, 1], 2=[]}");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1, 2, 6})
  void theLastDartMustLeadBackToTheFirst(int successor) {
    assertThatThrownBy(() -> RotationSystem.of(THETA, new int[] {2, 3, 4, 5, successor, 1}))
        .isInstanceOf(InvalidInstanceException.class);
    assertThatThrownBy(() -> RotationSystem.of(THETA, new int[] {successor, 3, 0, 5, 0, 1}))
        .isInstanceOf(InvalidInstanceException.class);
  }

  @Test
  void aMissingRotationAndADartThatDoesNotExistAreRefused() {
    Graph path = Graph.of(3, 0, 1, 1, 2);

    assertThatThrownBy(
            () -> RotationSystem.of(path, Map.of("1", List.of("0", "1"), "2", List.of("1"))))
        .hasMessageContaining("vertex '0'");
    assertThatThrownBy(() -> RotationSystem.of(path, new int[] {0, 4, 1, 3}))
        .hasMessageContaining("vertex '1'");
  }
}
