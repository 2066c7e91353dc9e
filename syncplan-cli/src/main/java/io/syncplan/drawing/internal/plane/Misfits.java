package io.syncplan.drawing.internal.plane;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Chooses the edges to dash, so that the others cross nothing that they should not. */
public final class Misfits {
  private Misfits() {}

  /**
   * Makes one edge after the other solid, unless it crosses a solid one or a boundary twice.
   *
   * @param frozen the edges that never moved; they come first, and then those with few crossings
   * @param forced the edges that are dashed in any case
   */
  public static BitSet of(EdgeInserter inserter, IntPredicate frozen, IntPredicate forced) {
    int[][] crossed = new int[inserter.home.length / 2][];
    Arrays.setAll(
        crossed,
        edge ->
            frozen.test(edge)
                ? new int[0]
                : inserter
                    .crossed(edge)
                    .filter(stroke -> inserter.tolls.areSeenTogether(edge, stroke))
                    .toArray());
    return of(crossed, forced);
  }

  /** The same, given what each edge crosses. Numbers beyond the edges are boundaries. */
  public static BitSet of(int[][] crossed, IntPredicate forced) {
    var solid = new BitSet();
    IntStream.range(0, crossed.length)
        .filter(forced.negate())
        .boxed()
        .sorted(Comparator.comparingInt(edge -> crossed[edge].length))
        .forEach(
            edge -> {
              var boundaries = new HashSet<Integer>();
              solid.set(
                  edge,
                  Arrays.stream(crossed[edge])
                      .allMatch(s -> s < crossed.length ? !solid.get(s) : boundaries.add(s)));
            });
    solid.flip(0, crossed.length);
    return solid;
  }
}
