package io.syncplan.drawing.internal.figure;

import io.syncplan.reductions.Canvas;

/** The colours of Okabe and Ito, which colour-blind readers can tell apart. */
public final class Palette {
  private static final int[] COLOURS = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0xf0e442
  };

  private Palette() {}

  /** A colour mixed with white, as opaque tints stay true where regions nest. */
  static String tint(int colour, double strength) {
    if (colour == Look.PLAIN) {
      return strength < 1 ? "#ffffff" : "#333333";
    }
    var hex = new StringBuilder("#");
    for (int shift = 16; shift >= 0; shift -= 8) {
      int channel = (COLOURS[colour % Canvas.COLOURS] >> shift) & 0xff;
      hex.append("%02x".formatted(Math.round(255 - strength * (255 - channel))));
    }
    return hex.toString();
  }
}
