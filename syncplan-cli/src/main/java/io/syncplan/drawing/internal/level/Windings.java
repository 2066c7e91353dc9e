package io.syncplan.drawing.internal.level;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** Chooses the way round for each segment of a band between two circles, so that none cross. */
final class Windings {
  private Windings() {}

  /** The upper circle has {@code count} stops. */
  static void choose(List<Layers.Segment> band, int count) {
    var byLower = new TreeMap<Integer, List<Layers.Segment>>();
    band.forEach(s -> byLower.computeIfAbsent(s.lower.index, index -> new ArrayList<>()).add(s));
    var fans = new ArrayList<>(byLower.values());
    fans.forEach(fan -> fan.sort(Comparator.comparingInt(s -> s.upper.index)));
    // The first fan begins right at, or right after, an upper end of the second.
    int from = fans.size() < 2 ? 0 : fans.get(1).get(0).upper.index;
    if (!fans.isEmpty() && !windOnce(fans, from, count)) {
      windOnce(fans, from + 1, count);
    }
  }

  private static boolean windOnce(List<List<Layers.Segment>> fans, int from, int count) {
    int first = Integer.MAX_VALUE;
    int reached = from;
    for (List<Layers.Segment> fan : fans) {
      int start = reached;
      for (Layers.Segment segment : fan) {
        int place = start + Math.floorMod(segment.upper.index - start, count);
        segment.winding = Math.floorDiv(place, count);
        first = Math.min(first, place);
        reached = Math.max(reached, place);
      }
    }
    return reached - first <= count;
  }
}
