package io.syncplan.cli.internal.study.exhibit;

import java.util.List;

/** How a series looks. Its marker and its dashes tell it apart without the colour. */
record Pen(String colour, String dashes, String marker, boolean filled) {
  private static final List<String> COLOURS =
      List.of("#000000", "#0072b2", "#d55e00", "#009e73", "#b0528a", "#a87400", "#666666");
  private static final List<String> DASHES =
      List.of("none", "6 2.5", "1.5 2", "7 2 1.5 2", "3.5 3.5", "11 3");

  /** Paths from the centre: a circle, a square, two triangles and a diamond. */
  private static final List<String> MARKERS =
      List.of(
          "m-2.7 0a2.7 2.7 0 1 0 5.4 0a2.7 2.7 0 1 0-5.4 0z",
          "m-2.4-2.4h4.8v4.8h-4.8z",
          "m0-3.3l3.1 5.4h-6.2z",
          "m0-3.4l3 3.4l-3 3.4l-3-3.4z",
          "m0 3.3l3.1-5.4h-6.2z");

  static Pen of(int index) {
    return new Pen(
        COLOURS.get(index % COLOURS.size()),
        DASHES.get(index % DASHES.size()),
        MARKERS.get(index % MARKERS.size()),
        index / MARKERS.size() % 2 == 1);
  }

  Pen filled(boolean isFilled) {
    return new Pen(colour, dashes, marker, isFilled);
  }
}
