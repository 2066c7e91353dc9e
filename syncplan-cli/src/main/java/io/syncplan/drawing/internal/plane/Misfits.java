package io.syncplan.drawing.internal.plane;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    for (int edge = 0; edge < crossed.length; edge++) {
      int own = edge;
      IntPredicate seen = stroke -> inserter.tolls.areSeenTogether(own, stroke);
      crossed[edge] =
          frozen.test(edge) ? new int[0] : inserter.crossed(edge).filter(seen).toArray();
    }
    return of(crossed, forced);
  }

  /** The same, given what each edge crosses. Numbers beyond the edges are boundaries. */
  public static BitSet of(int[][] crossed, IntPredicate forced) {
    var solid = new BitSet();
    Stream<Integer> edges = IntStream.range(0, crossed.length).filter(forced.negate()).boxed();
    for (int edge : edges.sorted(Comparator.comparingInt(each -> crossed[each].length)).toList()) {
      var boundaries = new HashSet<Integer>();
      IntPredicate harmless = s -> s < crossed.length ? !solid.get(s) : boundaries.add(s);
      solid.set(edge, Arrays.stream(crossed[edge]).allMatch(harmless));
    }
    solid.flip(0, crossed.length);
    return solid;
  }
}
