package io.syncplan.reductions.level;

import com.google.common.collect.Lists;
import io.syncplan.model.Graph;
import io.syncplan.reductions.internal.Disguise;
import io.syncplan.reductions.internal.Groups;
import io.syncplan.reductions.internal.RandomSource;
import io.syncplan.reductions.internal.trees.TreeGenerator;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/** Joins each level to the next by a random staircase of segments, and thins those out. */
final class LevelGenerator {
  private final RandomSource random;
  private final int vertexCount;
  private final int levelCount;
  private final int[] levelOf;
  private final IntArrayList ends = new IntArrayList();

  /**
   * A place in the planted order of a level, or the last piece of an edge.
   *
   * @param item a vertex, an edge after all vertices, or BUNCH for some passing edges
   * @param branches what leaves it upwards, from left to right
   */
  private record Spot(int vertex, int item, List<Spot> branches) {
    Spot(int vertex, int item) {
      this(vertex, item, new ArrayList<>(0));
    }
  }

  private static final int BUNCH = -1;

  private final List<List<Spot>> rows = new ArrayList<>();

  LevelGenerator(RandomSource random) {
    this.random = random;
    vertexCount = random.settings().vertices();
    int wanted = random.count((int) Math.sqrt(vertexCount) + 1);
    levelCount = Math.min(vertexCount, Math.max(1, wanted));
    levelOf = new int[vertexCount];
    Arrays.setAll(levelOf, vertex -> (int) ((long) vertex * levelCount / vertexCount));
  }

  LevelGraph generate() {
    int[][] levels = Groups.of(levelOf, levelCount);
    for (int level = 0; level < levelCount; level++) {
      rows.add(climb(level == 0 ? List.of() : rows.get(level - 1), levels[level], level));
    }
    Graph graph = Graph.of(vertexCount, ends.toArray());
    boolean withTrees = random.settings().constrained();
    for (int i = withTrees ? 0 : random.perturbations(), tries = 0; i > 0 && tries < 100; tries++) {
      i -= vertexCount > 0 && moveVertex(graph, random.below(vertexCount)) ? 1 : 0;
    }
    Disguise names = Disguise.of(graph, random);
    LevelGraph.Builder instance = names.addTo(LevelGraph.builder());
    Arrays.stream(Groups.of(levelOf, levelCount)).map(names::vertices).forEach(instance::level);
    if (withTrees) {
      addTrees(instance, names);
    }
    return instance.radial(random.settings().radial()).build();
  }

  private void addTrees(LevelGraph.Builder instance, Disguise names) {
    int changes = random.perturbations();
    for (int level : random.permutation(levelCount)) {
      var items = new IntArrayList();
      var open = new ArrayDeque<>(rows.get(level));
      while (!open.isEmpty()) {
        Spot spot = open.pop();
        if (spot.item == BUNCH) {
          Lists.reverse(spot.branches).forEach(open::push);
        } else {
          items.add(spot.item);
        }
      }
      int[] order = items.toArray();
      for (int i = changes-- > 0 ? 4 : 0; i > 0; i--) {
        random.disturb(order);
      }
      List<PqTree> leaves =
          Arrays.stream(order)
              .mapToObj(
                  item ->
                      item < vertexCount
                          ? PqTree.leaf(names.vertex(item))
                          : PqTree.passing(names.edge(item - vertexCount)))
              .toList();
      instance.tree(level, new TreeGenerator(random).over(leaves));
    }
  }

  /**
   * Draws a staircase from the items below to the vertices of a level. Some of its steps pass the
   * level between two vertices instead; such an item stands for the vertex that it came from.
   */
  private List<Spot> climb(List<Spot> below, int[] vertices, int level) {
    var lower = new ArrayList<>(below);
    if (random.settings().radial() && !lower.isEmpty()) {
      Collections.rotate(lower, -random.below(lower.size()));
    }
    var items = new ArrayList<>(List.of(new Spot(vertices[0], vertices[0])));
    // A full staircase has two edges for each vertex.
    double keep = random.settings().density() / 2 - 0.15;
    var joined = new LongHashSet();
    for (int i = 0, j = 0; i < lower.size() || j < vertices.length - 1; ) {
      if (i < lower.size()
          && random.chance(keep)
          && joined.add((long) lower.get(i).vertex * vertexCount + vertices[j])) {
        lower.get(i).branches.add(new Spot(vertices[j], vertexCount + ends.size() / 2));
        ends.addAll(lower.get(i).vertex, vertices[j]);
      }
      int stepsLeft = vertices.length - 1 - j;
      if (random.below(lower.size() - i + stepsLeft) >= stepsLeft) {
        i++;
      } else {
        if (i < lower.size() && level + 1 < levelCount && random.chance(0.1)) {
          var bunch = new Spot(lower.get(i).vertex, BUNCH);
          lower.get(i).branches.add(bunch);
          items.add(bunch);
        }
        j++;
        items.add(new Spot(vertices[j], vertices[j]));
      }
    }
    return items;
  }

  /** Moves a vertex to a level nearby on which it has no neighbour. */
  private boolean moveVertex(Graph graph, int vertex) {
    int level = levelOf[vertex] + random.below(7) - 3;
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
