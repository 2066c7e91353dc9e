package io.syncplan.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Sets;
import com.google.common.math.LongMath;
import io.syncplan.model.Problem;
import io.syncplan.ops.Cancellation;
import io.syncplan.reductions.presentation.Presentation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RepairTest {
  /** The excess where the search for the optimum would take too long. */
  private static final int UNKNOWN = -1;

  private static final SyncPlan LIBRARY = Instances.LIBRARY;

  private static List<Problem<?>> noInstances(String name, int count) {
    var found = new ArrayList<Problem<?>>();
    for (long seed = 0; found.size() < count; seed++) {
      Problem<?> problem = Instances.perturbed(name, seed, 14);
      if (!Instances.isYes(problem)) {
        found.add(problem);
      }
    }
    return found;
  }

  private static <E> Optional<Repair<Problem<E>>> repair(
      Problem<E> problem, RepairSettings settings) {
    return LIBRARY.repair(problem, settings, Cancellation.never(), better -> {});
  }

  @ParameterizedTest
  @MethodSource("io.syncplan.reductions.Instances#names")
  void nothingCanBePutBackAndTheOptimumIsNear(String name) {
    var excess = new TreeMap<Integer, Integer>();
    for (Problem<?> problem : noInstances(name, 8 * Instances.SCALE)) {
      excess.merge(checkedExcess(problem, RepairSettings.EDGES), 1, Integer::sum);
      checkedExcess(problem, RepairSettings.CONSTRAINTS);
    }
    assertThat(excess).containsKey(0);
    System.out.printf("%s: repairs by their excess over the optimum: %s%n", name, excess);
  }

  private static <E> int checkedExcess(Problem<E> problem, RepairSettings settings) {
    ProblemKind<Problem<E>, E> kind = LIBRARY.kinds().of(problem);
    Set<Part> all = new HashSet<>(kind.removable(problem, settings.removesConstraints()));
    Optional<Repair<Problem<E>>> found = repair(problem, settings);
    assertThat(found.isPresent()).isEqualTo(Instances.isYes(kind.less(problem, all)));
    if (found.isEmpty()) {
      return 0;
    }
    Repair<Problem<E>> repair = found.get();
    Set<Part> removed = Set.copyOf(repair.removed());
    assertThat(repair.minimal()).isTrue();
    assertThat(Instances.isYes(repair.repaired())).isTrue();
    // The graph of a presentation is its link, which loses a generator with its last letter.
    if (!(problem instanceof Presentation)) {
      assertThat(repair.repaired().graph().vertexCount()).isEqualTo(problem.graph().vertexCount());
    }
    for (Part part : removed) {
      Problem<E> larger =
          kind.less(problem, Sets.difference(removed, withImages(problem, part, all)));
      assertThat(Instances.isYes(larger)).as("with %s", part).isFalse();
    }
    int size =
        (int) removed.stream().map(part -> withImages(problem, part, all)).distinct().count();
    for (int fewer = 1; fewer < size; fewer++) {
      if (LongMath.binomial(all.size(), fewer) > 2000) {
        return UNKNOWN;
      }
      if (Sets.combinations(all, fewer).stream()
          .anyMatch(parts -> Instances.isYes(kind.less(problem, parts)))) {
        return size - fewer;
      }
    }
    return 0;
  }

  private static <E> Set<Part> withImages(Problem<E> problem, Part part, Set<Part> all) {
    Problem<E> smaller = LIBRARY.kinds().of(problem).less(problem, Set.of(part));
    return Set.copyOf(
        Sets.filter(
            all,
            each ->
                each.equals(part)
                    || (each.kind().equals("edge")
                        && smaller.graph().findEdge(each.ids().get(0)).isEmpty())));
  }

  @ParameterizedTest
  @MethodSource("io.syncplan.reductions.Instances#names")
  void whatIsKeptStays(String name) {
    noInstances(name, 4).forEach(RepairTest::keepWhatWasRemoved);
  }

  private static <E> void keepWhatWasRemoved(Problem<E> problem) {
    Part first = repair(problem, RepairSettings.EDGES).orElseThrow().removed().get(0);

    var again = repair(problem, RepairSettings.EDGES.keeping(List.of(first)));

    if (again.isPresent()) {
      assertThat(again.get().removed()).isNotEmpty().doesNotContain(first);
    } else {
      ProblemKind<Problem<E>, E> kind = LIBRARY.kinds().of(problem);
      Set<Part> others = new HashSet<>(kind.removable(problem, false));
      others.remove(first);
      assertThat(Instances.isYes(kind.less(problem, others))).isFalse();
    }
  }

  @Test
  void aCancelledSearchGivesTheBestYesSoFar() {
    cancel(noInstances("clustered", 1).get(0));
  }

  private static <E> void cancel(Problem<E> problem) {
    var found = new ArrayList<Repair<Problem<E>>>();

    Repair<Problem<E>> early =
        LIBRARY
            .repair(problem, RepairSettings.EDGES, () -> !found.isEmpty(), found::add)
            .orElseThrow();

    assertThat(early.minimal()).isFalse();
    assertThat(found).containsExactly(early);
    assertThat(Instances.isYes(early.repaired())).isTrue();
    assertThatThrownBy(() -> LIBRARY.repair(problem, RepairSettings.EDGES, () -> true, found::add))
        .isInstanceOf(CancellationException.class);
  }
}
