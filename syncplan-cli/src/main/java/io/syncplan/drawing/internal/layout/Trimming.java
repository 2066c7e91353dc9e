package io.syncplan.drawing.internal.layout;

import com.google.common.collect.Lists;
import io.syncplan.drawing.internal.plane.Plane;
import io.syncplan.drawing.internal.plane.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/** Prepares the edges of a grid that has no coordinates yet for their ends and their labels. */
final class Trimming {
  private static final Stroke HIDDEN = new Stroke(Stroke.Purpose.TETHER, Plane.NONE);

  private Trimming() {}

  /**
   * Turns what lies beyond the border at which an edge ends into a tether, and gives each edge with
   * a label a node for it in the middle. Returns the pieces that leave those nodes.
   */
  static List<Grid.Piece> apply(Diagram diagram, Grid grid) {
    var boundaryAt = new IntIntHashMap();
    grid.pieces.stream()
        .filter(piece -> piece.stroke().purpose() == Stroke.Purpose.BOUNDARY)
        .forEach(piece -> boundaryAt.put(piece.from(), piece.stroke().index()));
    var labelled = new ArrayList<Grid.Piece>();
    Map<Stroke, List<Grid.Piece>> strokes = grid.byStroke();
    grid.pieces.clear();
    for (List<Grid.Piece> pieces : strokes.values()) {
      Stroke stroke = pieces.get(0).stroke();
      if (stroke.purpose() == Stroke.Purpose.EDGE) {
        int edge = stroke.index();
        int atSource = diagram.border(diagram.graph.source(edge));
        int atTarget = diagram.border(diagram.graph.target(edge));
        int first = hide(pieces, Grid.Piece::from, atSource, boundaryAt);
        int last =
            pieces.size() - 1 - hide(Lists.reverse(pieces), Grid.Piece::to, atTarget, boundaryAt);
        if (!diagram.link(edge).lines().isEmpty()) {
          Grid.Piece middle = pieces.remove((first + last) / 2);
          int node = grid.addNode(Plane.NONE);
          pieces.add(new Grid.Piece(middle.from(), middle.direction(), node, stroke));
          pieces.add(new Grid.Piece(node, middle.direction(), middle.to(), stroke));
          labelled.add(pieces.get(pieces.size() - 1));
        }
      }
      grid.pieces.addAll(pieces);
    }
    return labelled;
  }

  /** Hides and counts the pieces before the first that starts on a cluster's boundary. */
  private static int hide(
      List<Grid.Piece> pieces,
      ToIntFunction<Grid.Piece> start,
      int cluster,
      IntIntHashMap boundaryAt) {
    int count = 0;
    for (; cluster != Plane.NONE; count++) {
      Grid.Piece piece = pieces.get(count);
      if (boundaryAt.getIfAbsent(start.applyAsInt(piece), Plane.NONE) == cluster) {
        break;
      }
      pieces.set(count, new Grid.Piece(piece.from(), piece.direction(), piece.to(), HIDDEN));
    }
    return count;
  }
}
