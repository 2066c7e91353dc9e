package io.syncplan.drawing.internal.output;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.syncplan.drawing.internal.figure.Ends;
import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Point;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A figure as those want it who will edit it: each edge is one line between the outlines of its
 * ends, which carries its own arrowheads, and each style has a name.
 */
final class Editable {
  /** PostScript points in a pixel. */
  static final double SCALE = 0.75;

  /** From the bottom layer up. None is an arrowhead, or without marks. */
  final List<Feature> features;

  private final Figure figure;
  private final Map<List<String>, String> names = new LinkedHashMap<>();
  private final Multiset<String> wishes = HashMultiset.create();

  Editable(Figure figure) {
    this.figure = figure;
    var visible = new IdentityHashMap<Feature, Feature>();
    for (Figure panel : figure.panels()) {
      var ends = new Ends(panel);
      for (Feature.Curve curve : panel.all(Feature.Curve.class)) {
        visible.put(curve, new Feature.Curve(curve.link(), ends.visible(curve), curve.rounding()));
      }
    }
    features =
        figure.fromBelow().stream()
            .filter(feature -> !(feature instanceof Feature.Arrow) && !feature.marks().isEmpty())
            .map(feature -> visible.getOrDefault(feature, feature))
            .toList();
  }

  /** The name for a definition of some sort. It is a wish, with a number if that is taken. */
  String name(String sort, String wish, String definition) {
    return names.computeIfAbsent(List.of(sort, wish, definition), key -> numbered(sort, wish));
  }

  private String numbered(String sort, String wish) {
    int earlier = wishes.add(sort + " " + wish, 1);
    return earlier == 0 ? wish : wish + " " + (earlier + 1);
  }

  /** One line for each name, from a format that takes the sort, the name and the definition. */
  String definitions(String format) {
    var lines = new StringJoiner("\n");
    names.forEach((key, name) -> lines.add(format.formatted(key.get(0), name, key.get(2))));
    return lines.toString();
  }

  static String points(double pixels) {
    return Svg.number(SCALE * pixels);
  }

  /** In points from the bottom left. */
  String place(Point point, String separator) {
    return points(point.x()) + separator + points(figure.height() - point.y());
  }
}
