package io.syncplan.reductions.level;

import io.syncplan.model.Graph;
import io.syncplan.reductions.level.LevelEmbedding.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;

/** The definition: each level lists exactly its items, and no segments between levels cross. */
final class LevelChecker {
  private LevelChecker() {}

  static Optional<String> violation(LevelGraph problem, LevelEmbedding embedding) {
    if (embedding.orders().size() != problem.levelCount()) {
      return Optional.of("there must be one order for each level");
    }
    Graph graph = problem.graph();
    var places = new ArrayList<ObjectIntHashMap<Item>>();
    // Each segment holds its place on the lower level in the high half, the other in the low half.
    var segments = new ArrayList<LongArrayList>();
    int[] unclaimed = new int[problem.levelCount()];
    for (int level = 0; level < unclaimed.length; level++) {
      List<Item> order = embedding.orders().get(level);
      var place = new ObjectIntHashMap<Item>(order.size());
      IntStream.range(0, order.size()).forEach(i -> place.put(order.get(i), i));
      places.add(place);
      segments.add(new LongArrayList());
      unclaimed[level] = order.size() - problem.vertices(level).length;
    }
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (!places.get(problem.levelOf(vertex)).containsKey(vertexItem(graph, vertex))) {
        return notItsItems(problem.levelOf(vertex));
      }
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int top = problem.levelOf(problem.upperEnd(edge));
      int level = problem.levelOf(problem.lowerEnd(edge));
      long below = places.get(level).get(vertexItem(graph, problem.lowerEnd(edge)));
      while (++level <= top) {
        Item item =
            level < top
                ? new Item(true, graph.edgeId(edge))
                : vertexItem(graph, problem.upperEnd(edge));
        int above = places.get(level).getIfAbsent(item, -1);
        if (above < 0) {
          return notItsItems(level);
        }
        unclaimed[level] -= level < top ? 1 : 0;
        segments.get(level - 1).add((below << 32) + above);
        below = above;
      }
    }
    for (int level = 0; level < unclaimed.length; level++) {
      if (unclaimed[level] != 0) {
        return notItsItems(level);
      }
      long[] sorted = segments.get(level).toSortedArray();
      if (problem.isRadial() ? !fitAnnulus(sorted, places, level) : !fitStrip(sorted)) {
        return Optional.of("edges cross between levels " + level + " and " + (level + 1));
      }
    }
    return Optional.empty();
  }

  private static Item vertexItem(Graph graph, int vertex) {
    return new Item(false, graph.vertexId(vertex));
  }

  private static Optional<String> notItsItems(int level) {
    return Optional.of("the order of level " + level + " is not its vertices and passing edges");
  }

  private static boolean fitStrip(long[] sorted) {
    return IntStream.range(1, sorted.length).allMatch(i -> (int) sorted[i - 1] <= (int) sorted[i]);
  }

  /**
   * Going once round the lower circle, the upper ends must go round at most once. The first fan
   * begins right at or right after an upper end of the second, and the rest follows from that.
   */
  private static boolean fitAnnulus(long[] sorted, List<ObjectIntHashMap<Item>> places, int level) {
    var fans = new ArrayList<IntArrayList>();
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] >> 32 != sorted[i - 1] >> 32) {
        fans.add(new IntArrayList());
      }
      fans.get(fans.size() - 1).add((int) sorted[i]);
    }
    if (fans.size() < 2) {
      return true;
    }
    int circle = places.get(level + 1).size();
    int other = fans.get(1).getFirst();
    return goRoundOnce(fans, other, circle) || goRoundOnce(fans, other + 1, circle);
  }

  private static boolean goRoundOnce(List<IntArrayList> fans, int from, int circle) {
    long start = from + distances(fans.get(0), from, circle).min().orElseThrow();
    long position = start;
    for (IntArrayList fan : fans) {
      position += distances(fan, position, circle).max().orElseThrow();
    }
    return position - start <= circle;
  }

  private static LongStream distances(IntArrayList fan, long from, int circle) {
    return fan.primitiveStream().mapToLong(end -> Math.floorMod(end - from, (long) circle));
  }
}
