package io.syncplan.reductions.internal.proof.narrator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Collects the ties of a proof, and tells the chain of them that leads from a turn to its reverse.
 * A turn is four numbers: three darts of a vertex in ascending order, and 1 if they run clockwise.
 */
final class TieChain {
  /** One turn implies another, whose vertex has the name {@code place}. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Implication(int[] from, int[] to, Supplier<String> place, String reason) {}

  private static final String BY_CELL =
      "That vertex and the next have fixed rotations that can only be reversed together, so";

  private final NamedInstance instance;
  private final Map<int[], List<Implication>> implications = new TreeMap<>(Arrays::compare);

  /**
   * The ties that steps made. Cells alone are never contradictory, so the chain has one of these.
   */
  private final List<int[]> starts = new ArrayList<>();

  TieChain(NamedInstance instance) {
    this.instance = instance;
  }

  /** Notes that two vertices of one cell have these rotations together, or neither does. */
  void tieInCell(int[] three, int[] others) {
    // Such vertices never change, so only those in the chain need get a name.
    Supplier<String> here = () -> instance.vertex(three[0]);
    Supplier<String> there = () -> instance.vertex(others[0]);
    tie(turn(three), here, turn(others), there, BY_CELL);
  }

  /** Notes that a step has shown two triples of darts to run opposite ways. */
  void tieOpposite(int[] three, int[] others, int step) {
    String here = instance.vertex(three[0]);
    String there = instance.vertex(others[0]);
    starts.add(turn(three));
    tie(turn(three), () -> here, reversed(turn(others)), () -> there, "By step " + step + ",");
  }

  private void tie(
      int[] one, Supplier<String> here, int[] other, Supplier<String> there, String reason) {
    for (Implication each :
        List.of(
            new Implication(one, other, there, reason),
            new Implication(other, one, here, reason),
            new Implication(reversed(one), reversed(other), there, reason),
            new Implication(reversed(other), reversed(one), here, reason))) {
      implications.computeIfAbsent(each.from, unused -> new ArrayList<>()).add(each);
    }
  }

  private static int[] turn(int[] three) {
    int[] turn = Arrays.copyOf(three, 4);
    Arrays.sort(turn, 0, 3);
    int descents = 0;
    for (int i = 0; i < 3; i++) {
      descents += three[i] > three[(i + 1) % 3] ? 1 : 0;
    }
    turn[3] = descents - 1;
    return turn;
  }

  private static int[] reversed(int[] turn) {
    return new int[] {turn[0], turn[1], turn[2], 1 - turn[3]};
  }

  /** The sentences of the contradiction, found by a breadth-first search over the ties. */
  List<String> tell() {
    var reachedBy = new TreeMap<int[], Implication>(Arrays::compare);
    for (int[] start : starts) {
      if (reachedBy.containsKey(start) || reachedBy.containsKey(reversed(start))) {
        continue;
      }
      var queue = new ArrayDeque<int[]>(List.of(start));
      while (!queue.isEmpty()) {
        for (Implication each : implications.getOrDefault(queue.remove(), List.of())) {
          if (reachedBy.putIfAbsent(each.to, each) == null) {
            queue.add(each.to);
          }
        }
      }
      if (reachedBy.containsKey(reversed(start))) {
        return tell(start, reachedBy);
      }
    }
    throw new IllegalStateException("the narrator has lost the contradiction of a valid proof");
  }

  private List<String> tell(int[] start, Map<int[], Implication> reachedBy) {
    var chain = new ArrayDeque<Implication>();
    for (int[] at = reversed(start); !Arrays.equals(at, start); ) {
      Implication each = requireNonNull(reachedBy.get(at));
      // Two ties in a row that are not by steps lie within one cell, and are told as one.
      if (chain.isEmpty()
          || !(each.reason.equals(BY_CELL) && chain.getFirst().reason.equals(BY_CELL))) {
        chain.addFirst(each);
      }
      at = each.from;
    }
    var lines = new ArrayList<String>();
    lines.add("Suppose that " + claim(start, chain.getLast().place) + ".");
    chain.forEach(each -> lines.add(each.reason + " " + claim(each.to, each.place) + "."));
    lines.add(
        "Contradiction: that is the reverse of what we supposed, and supposing the "
            + "reverse fails in the same way. So there is no solution.");
    return lines;
  }

  private String claim(int[] turn, Supplier<String> place) {
    return "the edges %s run %s around %s"
        .formatted(
            instance.edges(Arrays.copyOf(turn, 3)),
            turn[3] == 1 ? "clockwise" : "counter-clockwise",
            place.get());
  }
}
