package io.syncplan.reductions.internal.listing;

import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.Pipe;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.TiedGraph;
import io.syncplan.reductions.internal.trees.TreeGadgets;
import io.syncplan.reductions.pq.PqTree;
import io.syncplan.spqr.Blocks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The rotations that a search chooses, written one after the other as a <em>word</em> of darts.
 * Each begins at the same dart in every solution. This class finds out whether a prefix of such a
 * word belongs to a solution: "these edges come in a row" is a tree, a P-node with one F-child.
 */
final class Prefixes {
  private final Factor factor;
  private final Graph graph;
  private final Oracle oracle;
  private final Blocks blocks;
  private final int[] vertices;

  /** Where the rotation of each of the vertices begins in a word, and whose each position is. */
  private final int[] start;

  private final int[] owner;

  /** For each dart, its image at the other end of its pipe, or else itself. */
  private final int[] image;

  /** For each block, the last test that has met it. */
  private final long[] metIn;

  private long test;

  Prefixes(Factor factor, Oracle oracle) {
    this.factor = factor;
    this.oracle = oracle;
    graph = factor.tied().graph();
    blocks = Blocks.of(graph);
    metIn = new long[blocks.count()];
    vertices = Decisions.of(factor, blocks);
    start = new int[vertices.length + 1];
    for (int i = 0; i < vertices.length; i++) {
      start[i + 1] = start[i] + graph.degree(vertices[i]);
    }
    owner = new int[start[vertices.length]];
    IntStream.range(0, vertices.length).forEach(i -> Arrays.fill(owner, start[i], start[i + 1], i));
    image = IntStream.range(0, graph.dartCount()).toArray();
    for (Pipe pipe : factor.tied().pipes()) {
      for (int i = 0; i < pipe.degree(); i++) {
        image[pipe.dartAtU(i)] = pipe.dartAtV(i);
        image[pipe.dartAtV(i)] = pipe.dartAtU(i);
      }
    }
  }

  int length() {
    return owner.length;
  }

  int greatestDegree() {
    return Arrays.stream(vertices).map(graph::degree).max().orElse(0);
  }

  /** How many later darts of the same rotation could take a position. */
  int rivals(int position) {
    return position == start[owner[position]] ? 0 : start[owner[position] + 1] - position - 1;
  }

  /**
   * The word of a solution. The two ends of a loop look alike, so the earlier is called its first.
   */
  int[] wordOf(RotationSystem solution) {
    int[] word = new int[length()];
    var opened = new BitSet();
    for (int i = 0; i < vertices.length; i++) {
      int dart =
          Arrays.stream(graph.darts(vertices[i]))
              .filter(each -> loopOf(each) < 0)
              .findFirst()
              .orElseThrow();
      for (int position = start[i];
          position < start[i + 1];
          position++, dart = solution.next(dart)) {
        int loop = loopOf(dart);
        word[position] = loop < 0 ? dart : opened.get(loop) ? loop + 2 : loop;
        opened.set(word[position]);
      }
    }
    return word;
  }

  /** The first end of a dart's loop, or -1. */
  private int loopOf(int dart) {
    return factor.secondEnds().get(dart) ? dart - 2 : factor.secondEnds().get(dart + 2) ? dart : -1;
  }

  Optional<RotationSystem> anySolution() {
    return oracle.solve(factor.tied().instance()).map(factor.tied()::upright);
  }

  /**
   * A solution that agrees with a word before a position, and has the dart of a later one there.
   */
  Optional<RotationSystem> solutionWith(int[] word, int position, int later) {
    int last = owner[position];
    int[] rotation = Arrays.copyOfRange(word, start[last], start[last + 1]);
    int row = position - start[last];
    rotation[later - start[last]] = word[position];
    rotation[row] = word[later];
    if ((factor.secondEnds().get(word[later]) && Ints.indexOf(rotation, word[later] - 2) > row)
        || forcesCrossing(rotation, row, dart -> dart)
        || forcesCrossing(rotation, row, dart -> image[dart])) {
      return Optional.empty();
    }
    var gadgets = new TreeGadgets(factor.tied());
    for (int i = 0; i <= last; i++) {
      PqTree tree =
          i == last ? inARow(rotation, row + 1) : PqTree.f(leaves(word, start[i], start[i + 1]));
      gadgets.restrict(vertices[i], tree, leaf -> Integer.parseInt(leaf.edge()));
    }
    TiedGraph restricted = gadgets.build();
    return oracle.solve(restricted.instance()).map(restricted::upright).map(gadgets::contract);
  }

  private static PqTree inARow(int[] rotation, int count) {
    if (count >= rotation.length - 1) {
      return PqTree.f(leaves(rotation, 0, rotation.length));
    }
    var children = new ArrayList<>(leaves(rotation, count, rotation.length));
    children.add(PqTree.f(leaves(rotation, 0, count)));
    return PqTree.p(children);
  }

  private static List<PqTree> leaves(int[] darts, int from, int to) {
    return Arrays.stream(darts, from, to)
        .mapToObj(dart -> PqTree.leaf(Integer.toString(dart)))
        .toList();
  }

  /**
   * Whether the dart at an index returns to a block while another, which has begun since, has darts
   * to come. Two blocks cannot alternate around a vertex, and seeing that saves a run.
   */
  private boolean forcesCrossing(int[] rotation, int index, IntUnaryOperator dartOf) {
    IntUnaryOperator blockAt = i -> blocks.blockOf(Graph.edgeOf(dartOf.applyAsInt(rotation[i])));
    int own = blockAt.applyAsInt(index);
    int before = index - 1;
    for (test++; before >= 0 && blockAt.applyAsInt(before) != own; before--) {
      metIn[blockAt.applyAsInt(before)] = test;
    }
    return before >= 0
        && IntStream.range(index + 1, rotation.length)
            .anyMatch(i -> metIn[blockAt.applyAsInt(i)] == test);
  }
}
