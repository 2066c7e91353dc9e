package io.syncplan.reductions.partial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.syncplan.model.InvalidInstanceException;
import io.syncplan.model.RotationSystem;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Schedulers;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.SyncPlan;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartiallyEmbeddedTest {
  private static final int SCALE = Integer.getInteger("syncplan.fuzz", 1);
  private static final SyncPlan LIBRARY = SyncPlan.create();
  private static final PartiallyEmbeddedKind KIND = new PartiallyEmbeddedKind();

  @Test
  void verdictsAndTheCheckerAgreeWithExhaustiveSearch() {
    List<SyncPlan> libraries =
        Schedulers.builtIn().stream()
            .map(each -> SyncPlan.builder().scheduler(each).build())
            .toList();
    var cases = new TreeMap<String, Integer>();
    for (long seed = 0; seed < 120L * SCALE; seed++) {
      var puzzle = new Puzzle(seed);
      List<Drawing> drawings = puzzle.drawings();
      for (int i = 0; i < drawings.size(); i += 1 + drawings.size() / 8) {
        assertThat(puzzle.problem().violation(puzzle.embedding(drawings.get(i))).isEmpty())
            .as("seed %d", seed)
            .isEqualTo(puzzle.isSolvedBy(drawings.get(i)));
      }
      boolean expected = drawings.stream().anyMatch(puzzle::isSolvedBy);
      for (SyncPlan library : libraries) {
        assertThat(library.solve(puzzle.problem()) instanceof Outcome.Yes)
            .as("seed %d", seed)
            .isEqualTo(expected);
      }
      cases.merge(expected ? "yes" : causeOfNo(puzzle), 1, Integer::sum);
    }
    assertThat(cases).containsKeys("yes", "rotations", "no common face", "corners");
    System.out.println("partially-embedded: " + cases);
  }

  private static String causeOfNo(Puzzle puzzle) {
    if (puzzle.drawings().isEmpty()) {
      return "rotations";
    }
    return KIND.reduce(puzzle.problem()).refutation().isPresent() ? "no common face" : "corners";
  }

  @Test
  void aSolutionStaysOneWhenAnythingIsSetFree() {
    for (long seed = 0; seed < 40L * SCALE; seed++) {
      var random = new SplittableRandom(seed);
      PartiallyEmbeddedGraph problem = new Puzzle(seed).problem();
      if (LIBRARY.solve(problem) instanceof Outcome.Yes<RotationSystem> yes) {
        Set<Part> freed =
            KIND.parts(problem).subList(0, 2).stream()
                .flatMap(List::stream)
                .filter(part -> random.nextInt(5) == 0)
                .collect(Collectors.toSet());
        PartiallyEmbeddedGraph less = KIND.less(problem, freed);
        assertThat(less.violation(yes.embedding())).as("seed %d", seed).isEmpty();
        assertThat(KIND.parts(less).stream().flatMap(List::stream)).noneMatch(freed::contains);
      }
    }
  }

  /** A triangle, with x and y to be put on its two sides. */
  private static PartiallyEmbeddedGraph instance(String rotations, String faces) {
    PartiallyEmbeddedGraph.Builder builder = PartiallyEmbeddedGraph.builder();
    for (String edge : "e a b,f b c,g c a,h x y,i x y,j x y,loop a a,k y z".split(",", -1)) {
      List<String> ids = List.of(edge.split(" "));
      builder.edge(ids.get(0), ids.get(1), ids.get(2));
    }
    for (String rotation : rotations.replace("triangle", "a e g,b f e,c g f").split(",", -1)) {
      List<String> ids = List.of(rotation.split(" "));
      builder.fix(ids.get(0), ids.subList(1, ids.size()));
    }
    if (faces != null) {
      builder.faces(Arrays.stream(faces.split(",", -1)).map(PartiallyEmbeddedTest::face).toList());
    }
    return builder.build();
  }

  private static List<Corner> face(String corners) {
    return Arrays.stream(corners.split(" "))
        .filter(ids -> !ids.isEmpty())
        .map(
            ids ->
                ids.length() == 1
                    ? Corner.around(ids)
                    : Corner.after(ids.substring(0, 1), ids.substring(1)))
        .toList();
  }

  @Test
  void aNoNamesTheEdgeThatHasNoFace() {
    var no = (Outcome.No<?>) LIBRARY.solve(instance("triangle,x,y", "ae x,ag y"));

    assertThat(no.reason())
        .containsPattern("edge 'h', which leads from '[xy]' to a fixed vertex in another face");
  }

  @Test
  void theReductionSaysWhenItHasDecidedTheNoItself() {
    assertThat(KIND.reduce(instance("triangle,x,y", "ae x,ag y")).refutation().orElseThrow())
        .matches("edge 'h' leads from '[xy]' to a fixed vertex in another face");
    assertThat(KIND.reduce(instance("triangle,x,y", "ae x y")).refutation()).isEmpty();
  }

  @Test
  void aRepairRemovesNoFixedEdge() {
    assertThat(LIBRARY.repair(instance("triangle,x,y", "ae x,ag y")).removed())
        .containsExactlyInAnyOrder(
            Part.of("edge", "h"), Part.of("edge", "i"), Part.of("edge", "j"));
  }

  @Test
  void aMirrorImageIsNoSolution() {
    PartiallyEmbeddedGraph bond = instance("x h i j,y j i h", null);
    RotationSystem solution = ((Outcome.Yes<RotationSystem>) LIBRARY.solve(bond)).embedding();

    assertThat(bond.violation(solution.mirrored()))
        .contains("the fixed rotation of 'x' is violated");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          q               |           | fixed vertex 'q': unknown vertex 'q'
          x,x             |           | fixed vertex 'x': it is fixed already
          a q             |           | fixed vertex 'a': unknown edge 'q'
          a f             |           | fixed vertex 'a': edge 'f' does not end at vertex 'a'
          a e e,b e       |           | fixed vertex 'a': edge 'e' is listed twice
          a loop loop     |           | fixed vertex 'a': edge 'loop' is a loop
          a e,b           |           | fixed vertex 'a': edge 'e' is not listed at its other end 'b'
          x h i j,y h i j |           | fixed vertex 'x': the fixed rotations of its component are not planar
          triangle,x      | ae x,     | fixed face '1': it has no corner
          triangle,x      | ae q      | fixed face '0': unknown vertex 'q'
          triangle,x      | ae y      | fixed face '0': vertex 'y' is not fixed
          triangle,x      | ae xh     | fixed face '0': edge 'h' is not fixed
          triangle,x      | a x       | fixed face '0': vertex 'a' has fixed edges
          triangle,x,y    | ae x,bf y | fixed face '1': the corner after 'f' at 'b' lies on the same boundary
          triangle,x      | ae ag x   | fixed face '0': the corner after 'g' at 'a' closes a cycle
          triangle,x,y    | ae x      | fixed vertex 'y': the faces do not say where its component lies
          """)
  void anInconsistencyIsNamed(String rotations, String faces, String message) {
    assertThatThrownBy(() -> instance(rotations, faces))
        .isInstanceOf(InvalidInstanceException.class)
        .hasMessageStartingWith(message);
  }
}
