package io.syncplan.formats.internal.text;

/** Bounds on input, far above real use, so that a hostile or broken file is refused quickly. */
public final class Limits {
  /** The size of a file after unpacking. */
  public static final int BYTES = 1 << 30;

  /** How deeply lists, elements, subgraphs or trees may nest. */
  public static final int DEPTH = 1_000_000;

  /** The edges of a format in which a short text can stand for very many. */
  public static final int EDGES = 50_000_000;

  /** The vertices of a format that announces their number. */
  public static final int VERTICES = 10_000_000;

  private Limits() {}
}
