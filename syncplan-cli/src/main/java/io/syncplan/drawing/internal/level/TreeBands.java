package io.syncplan.drawing.internal.level;

import com.google.common.collect.Lists;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Mark;
import io.syncplan.drawing.internal.figure.Palette;
import io.syncplan.drawing.internal.figure.Point;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.pq.PqTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Shows the tree of a level: a band around the leaves of each inner node. */
final class TreeBands {
  static final String LEGEND =
      "A band holds a group together: in any order if it is blue, as drawn or reversed if orange, and only as drawn if green.";

  private static final double PADDING = 4;
  private static final double MOST_PADDING = 24;

  /** The leaves of a node, and the number of bands around the innermost. */
  private record Leaves(Layers.Stop first, Layers.Stop last, int height, PqTree node) {}

  /** A place on a level: beside a stop by some pixels, and beside the level by some others. */
  interface Placing {
    Point at(double position, double ahead, double aside);
  }

  /** The inner ones come first. */
  private final List<Leaves> groups = new ArrayList<>();

  /** Edges that do not fit have no stop yet, and so are in no group. */
  TreeBands(Optional<PqTree> tree, Map<LevelEmbedding.Item, Layers.Stop> stops) {
    var nodes = new ArrayList<>(tree.stream().toList());
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).children());
    }
    var below = new IdentityHashMap<PqTree, Leaves>();
    for (PqTree node : Lists.reverse(nodes)) {
      List<Leaves> parts =
          node.children().stream()
              .map(below::get)
              .filter(Objects::nonNull)
              .sorted(Comparator.comparingInt(part -> part.first.index))
              .toList();
      boolean isLeaf = node.kind() == PqTree.Kind.LEAF;
      Layers.Stop stop =
          isLeaf ? stops.get(new LevelEmbedding.Item(node.isPassing(), node.edge())) : null;
      if (parts.size() > 1) {
        groups.add(joined(parts, node, stops.size()));
        below.put(node, groups.get(groups.size() - 1));
      } else if (stop != null || !parts.isEmpty()) {
        below.put(node, stop != null ? new Leaves(stop, stop, 0, node) : parts.get(0));
      }
    }
    // A P-node at the root restricts nothing.
    groups.removeIf(
        group -> group.node.kind() == PqTree.Kind.P && group.equals(below.get(nodes.get(0))));
  }

  /** On a circle, a group may run across the start of the order. It begins after a gap. */
  private static Leaves joined(List<Leaves> parts, PqTree node, int count) {
    IntPredicate afterGap =
        i -> (parts.get(i - 1).last.index + 1) % count != parts.get(i).first.index;
    int start = IntStream.range(1, parts.size()).filter(afterGap).findFirst().orElse(0);
    int height = 1 + parts.stream().mapToInt(Leaves::height).max().orElseThrow();
    Layers.Stop last = parts.get(Math.floorMod(start - 1, parts.size())).last;
    return new Leaves(parts.get(start).first, last, height, node);
  }

  private int height() {
    return groups.stream().mapToInt(Leaves::height).max().orElse(0);
  }

  /** How far the outermost band reaches beyond its leaves. */
  double padding() {
    return Math.min(MOST_PADDING, PADDING * height());
  }

  /**
   * Adds the bands, the outer ones first.
   *
   * @param width of a stop without padding, in pixels
   * @param thickness of the level without padding
   * @param steps how many straight pieces make the long side of a band
   */
  void addTo(
      Figure figure,
      ToDoubleFunction<Layers.Stop> width,
      double thickness,
      int steps,
      Placing place) {
    double step = padding() / Math.max(1, height());
    for (Leaves group : Lists.reverse(groups)) {
      double padding = step * group.height;
      double from = group.first.position;
      double to = group.last.position + (group.last.index < group.first.index ? 2 * Math.PI : 0);
      double before = width.applyAsDouble(group.first) / 2 + padding;
      double after = width.applyAsDouble(group.last) / 2 + padding;
      var outline = new ArrayList<Point>();
      for (int i = 0; i <= 2 * steps + 1; i++) {
        double share = (double) Math.min(i, 2 * steps + 1 - i) / steps;
        double aside = (i <= steps ? 1 : -1) * (thickness / 2 + padding);
        outline.add(place.at(from + share * (to - from), share * (before + after) - before, aside));
      }
      outline.add(0, place.at(from, -before, 0));
      outline.add(outline.get(0));
      int kind = group.node.kind() == PqTree.Kind.P ? 0 : group.node.isFixed() ? 2 : 1;
      var band = new Mark.Path(outline, 7, Palette.tinted(kind, 0.13));
      figure.add(new Feature.Plain("group " + "PQF".charAt(kind), band));
    }
  }
}
