package io.syncplan.reductions.level;

import io.syncplan.model.Graph;
import io.syncplan.reductions.internal.Dice;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.Groups;
import java.util.Arrays;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/** Joins each level to the next by a random staircase of segments, and thins those out. */
final class LevelGenerator {
  private final Dice dice;
  private final int vertexCount;
  private final int levelCount;
  private final int[] levelOf;
  private final IntArrayList ends = new IntArrayList();

  LevelGenerator(Dice dice) {
    this.dice = dice;
    vertexCount = dice.settings().vertices();
    int wanted = dice.count((int) Math.sqrt(vertexCount) + 1);
    levelCount = Math.min(vertexCount, Math.max(1, wanted));
    levelOf = new int[vertexCount];
    Arrays.setAll(levelOf, vertex -> (int) ((long) vertex * levelCount / vertexCount));
  }

  LevelGraph generate() {
    int[][] levels = Groups.of(levelOf, levelCount);
    int[] below = new int[0];
    for (int level = 0; level < levelCount; level++) {
      below = climb(below, levels[level], level);
    }
    Graph graph = Graph.of(vertexCount, ends.toArray());
    for (int i = dice.perturbations(), tries = 0; i > 0 && tries < 100; tries++) {
      i -= vertexCount > 0 && moveVertex(graph, dice.below(vertexCount)) ? 1 : 0;
    }
    Disguise names = Disguise.of(graph, dice);
    LevelGraph.Builder instance = names.addTo(LevelGraph.builder());
    Arrays.stream(Groups.of(levelOf, levelCount)).map(names::vertices).forEach(instance::level);
    return instance.radial(dice.settings().radial()).build();
  }

  /**
   * Draws a staircase from the items below to the vertices of a level. Some of its steps pass the
   * level between two vertices instead; such an item stands for the vertex that it came from.
   */
  private int[] climb(int[] below, int[] vertices, int level) {
    boolean radial = dice.settings().radial();
    int[] lower = radial ? dice.turned(below, false) : below;
    var items = IntArrayList.newListWith(vertices[0]);
    // A full staircase has two edges for each vertex.
    double keep = dice.settings().density() / 2 - 0.15;
    var joined = new LongHashSet();
    for (int i = 0, j = 0; i < lower.length || j < vertices.length - 1; ) {
      if (i < lower.length
          && dice.chance(keep)
          && joined.add((long) lower[i] * vertexCount + vertices[j])) {
        ends.addAll(lower[i], vertices[j]);
      }
      int stepsLeft = vertices.length - 1 - j;
      if (dice.below(lower.length - i + stepsLeft) >= stepsLeft) {
        i++;
      } else {
        if (i < lower.length && level + 1 < levelCount && dice.chance(0.1)) {
          items.add(lower[i]);
        }
        items.add(vertices[++j]);
      }
    }
    return items.toArray();
  }

  /** Moves a vertex to a level nearby on which it has no neighbour. */
  private boolean moveVertex(Graph graph, int vertex) {
    int level = levelOf[vertex] + dice.below(7) - 3;
    if (level < 0
        || level >= levelCount
        || Arrays.stream(graph.darts(vertex))
            .anyMatch(dart -> levelOf[graph.vertexOf(Graph.twin(dart))] == level)) {
      return false;
    }
    levelOf[vertex] = level;
    return true;
  }
}
