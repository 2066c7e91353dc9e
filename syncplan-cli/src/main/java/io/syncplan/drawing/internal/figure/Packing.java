package io.syncplan.drawing.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Sets figures on shelves, in their order. Low ones are stacked where a shelf has the height. */
public final class Packing {
  /** A sheet of A4 paper on its side. */
  private static final double ASPECT = Math.sqrt(2);

  private static final double GAP = 32;
  private static final int TRIALS = 40;

  private final List<Point> places = new ArrayList<>();
  private double right;
  private double bottom;

  private Packing(List<Figure> parts, double shelfWidth) {
    double shelf = 0;
    double column = 0;
    double nextColumn = 0;
    double y = Double.POSITIVE_INFINITY;
    for (Figure part : parts) {
      if (y + part.height() > bottom || column + part.width() > shelfWidth) {
        if (nextColumn > 0 && nextColumn + part.width() > shelfWidth) {
          shelf = bottom + GAP;
          nextColumn = 0;
        }
        column = nextColumn;
        y = shelf;
      }
      places.add(new Point(column, y));
      nextColumn = Math.max(nextColumn, column + part.width() + GAP);
      right = Math.max(right, column + part.width());
      bottom = Math.max(bottom, y + part.height());
      y += part.height() + GAP;
    }
  }

  /** Tries shelves of many widths, and takes those that fit the smallest page. */
  public static Figure of(List<Figure> parts) {
    double area = parts.stream().mapToDouble(p -> (p.width() + GAP) * (p.height() + GAP)).sum();
    Packing best =
        IntStream.range(0, TRIALS)
            .mapToObj(i -> new Packing(parts, Math.sqrt(area) * (3 - 2.4 * i / TRIALS)))
            .min(Comparator.comparingDouble(packing -> pageHeight(packing.right, packing.bottom)))
            .orElseThrow();
    var figure = new Figure(best.right, best.bottom);
    for (int i = 0; i < parts.size(); i++) {
      figure.add(parts.get(i), best.places.get(i));
    }
    return figure;
  }

  /** The height of the smallest page that holds a rectangle. */
  public static double pageHeight(double width, double height) {
    return Math.max(width / ASPECT, height);
  }
}
