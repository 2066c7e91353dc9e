package io.syncplan.drawing.internal;

import io.syncplan.drawing.internal.figure.Feature;
import io.syncplan.drawing.internal.figure.Figure;
import io.syncplan.drawing.internal.figure.Link;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Says what the marks of a no mean, as far as a figure has them. */
public final class Legend {
  private Legend() {}

  /** Empty if all edges fit. */
  public static String of(Figure figure) {
    long misfits = misfits(figure).size();
    if (misfits == 0) {
      return "";
    }
    List<Feature.Crossing> crossings = figure.all(Feature.Crossing.class);
    long ofBoundaries = crossings.stream().filter(Feature.Crossing::ofBoundary).count();
    long ofEdges = crossings.size() - ofBoundaries;
    var text = new StringJoiner(" ");
    text.add(counted(misfits, "The dashed edge does not fit.", " dashed edges do not fit."));
    if (crossings.isEmpty()) {
      text.add("Nothing crosses here, but a constraint is broken.");
    }
    if (ofEdges > 0) {
      text.add(counted(ofEdges, "One crossing is circled.", " crossings are circled."));
    }
    if (ofBoundaries > 0) {
      text.add("Squares mark " + ofBoundaries + " extra crossings of cluster boundaries.");
    }
    List<Feature.Ring> rings = figure.all(Feature.Ring.class);
    if (rings.stream().anyMatch(Feature.Ring::secondSide)) {
      text.add("Heavy outlines mark the branch vertices of a K3,3, with one side in black.");
    } else if (!rings.isEmpty()) {
      text.add("Heavy outlines mark the branch vertices of a K5.");
    }
    return text.toString();
  }

  /** The ids of the dashed edges. */
  public static List<String> misfits(Figure figure) {
    Stream<Link> links = figure.all(Feature.Curve.class).stream().map(Feature.Curve::link);
    return links.filter(Link::misfit).map(Link::id).distinct().toList();
  }

  private static String counted(long count, String one, String many) {
    return count == 1 ? one : count + many;
  }
}
