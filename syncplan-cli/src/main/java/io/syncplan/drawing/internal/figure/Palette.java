package io.syncplan.drawing.internal.figure;

import io.syncplan.reductions.Canvas;

/** The colours of Okabe and Ito, which colour-blind readers can tell apart. */
public final class Palette {
  /** For what makes a no. */
  public static final int ALERT = 0xd55e00;

  static final int PAPER = 0xffffff;
  public static final int LETTERS = 0x1a1a1a;

  private static final int[] COLOURS = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, ALERT, 0xf0e442
  };

  private Palette() {}

  /** An outline around a colour mixed with white, as opaque tints stay true where regions nest. */
  public static Ink tinted(int group, double strength) {
    int fill = group == Look.PLAIN ? PAPER : mix(of(group), PAPER, strength);
    return new Ink(fill, of(group), 1.4, 0);
  }

  /** Dark enough for small letters. */
  static int shade(int group) {
    return mix(of(group), 0, 0.7);
  }

  private static int of(int group) {
    return group == Look.PLAIN ? 0x333333 : COLOURS[group % Canvas.COLOURS];
  }

  private static int mix(int colour, int other, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      double channel = share * ((colour >> shift) & 0xff) + (1 - share) * ((other >> shift) & 0xff);
      mixed |= (int) Math.round(channel) << shift;
    }
    return mixed;
  }
}
