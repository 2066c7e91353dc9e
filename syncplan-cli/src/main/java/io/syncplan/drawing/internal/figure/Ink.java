package io.syncplan.drawing.internal.figure;

/**
 * How an outline is filled and stroked. A colour is 0xRRGGBB, or {@link #NONE}.
 *
 * @param dash the length of a dash, or 0 for a solid line
 */
public record Ink(int fill, int stroke, double width, double dash) {
  public static final int NONE = -1;

  /** The space between two dashes. */
  public static final double GAP = 3;

  public static Ink filled(int colour) {
    return new Ink(colour, NONE, 0, 0);
  }

  public static Ink stroked(int colour, double width) {
    return new Ink(NONE, colour, width, 0);
  }
}
