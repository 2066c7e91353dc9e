package io.syncplan.drawing.internal.figure;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The vertices of one panel, and where its edges meet their outlines. */
public final class Ends {
  private static final int HALVINGS = 20;

  private final Map<String, Feature.VertexBox> nodes;

  public Ends(Figure panel) {
    nodes = Maps.uniqueIndex(panel.all(Feature.VertexBox.class), node -> node.look().id());
  }

  public Feature.VertexBox node(String id) {
    return requireNonNull(nodes.get(id));
  }

  /** The part of an edge that its ends do not cover. */
  public List<Point> visible(Feature.Curve curve) {
    List<Point> rest = outside(node(curve.link().source()), curve.points());
    return Lists.reverse(outside(node(curve.link().target()), Lists.reverse(rest)));
  }

  public List<Feature.Arrow> arrows(Feature.Curve curve) {
    var arrows = new ArrayList<Feature.Arrow>();
    if (curve.link().directed()) {
      arrows.add(arrowAtStart(curve.link(), Lists.reverse(visible(curve))));
    }
    if (curve.link().back()) {
      arrows.add(arrowAtStart(curve.link(), visible(curve)));
    }
    return arrows;
  }

  private static Feature.Arrow arrowAtStart(Link link, List<Point> line) {
    return new Feature.Arrow(link, line.get(1), line.get(0));
  }

  /** A line from where it first leaves a vertex. */
  private static List<Point> outside(Feature.VertexBox node, List<Point> line) {
    int first = 1;
    while (first + 1 < line.size() && node.contains(line.get(first))) {
      first++;
    }
    Point in = line.get(first - 1);
    Point out = line.get(first);
    for (int i = 0; i < HALVINGS; i++) {
      Point middle = in.between(out, 0.5);
      if (node.contains(middle)) {
        in = middle;
      } else {
        out = middle;
      }
    }
    var rest = new ArrayList<>(List.of(in));
    rest.addAll(line.subList(first, line.size()));
    return rest;
  }
}
