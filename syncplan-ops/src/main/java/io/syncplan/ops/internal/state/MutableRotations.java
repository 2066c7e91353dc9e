package io.syncplan.ops.internal.state;

import io.syncplan.model.Graph;
import io.syncplan.model.internal.Scratch;
import java.util.function.IntUnaryOperator;

/** The embedding while the operations are undone on it: a cyclic list of darts for each vertex. */
public final class MutableRotations {
  private final int[] next;
  private final int[] previous;
  private final Marks indexOf;
  private final int dartCount;

  /** Takes over the array. */
  public MutableRotations(int[] next, int dartCount, Scratch scratch) {
    this.dartCount = dartCount;
    indexOf = new Marks(scratch);
    this.next = next;
    previous = scratch.ints(dartCount);
    for (int dart = 0; dart < dartCount; dart++) {
      previous[next[dart]] = dart;
    }
  }

  public int next(int dart) {
    return next[dart];
  }

  public void link(int dart, int following) {
    next[dart] = following;
    previous[following] = dart;
  }

  /** Contracts an edge whose two ends are distinct and have further darts. */
  public void contract(int edge) {
    int a = 2 * edge;
    int b = Graph.twin(a);
    link(previous[a], next[b]);
    link(previous[b], next[a]);
  }

  /** Identifies two vertices of different components, at the angles after the given darts. */
  public void identify(int a, int b) {
    int afterA = next[a];
    link(a, next[b]);
    link(b, afterA);
  }

  /** Gives the vertex of {@code images} the rotation opposite to that of {@code darts}. */
  public void mirror(int[] darts, int[] images) {
    Marks index = indexOf(darts);
    for (int i = 0; i < darts.length; i++) {
      link(images[index.get(next[darts[i]])], images[i]);
    }
  }

  /**
   * Like {@link #mirror}, where the images of all other darts of the vertex are in order already.
   *
   * @return the images of these darts
   */
  public int[] mirrorAround(int[] darts, IntUnaryOperator imageOf) {
    int[] images = new int[darts.length];
    for (int i = 0; i < darts.length; i++) {
      images[i] = imageOf.applyAsInt(darts[i]);
      link(imageOf.applyAsInt(next[darts[i]]), images[i]);
      link(images[i], imageOf.applyAsInt(previous[darts[i]]));
    }
    return images;
  }

  /** Puts a dart in the place of another, which is not alone at its vertex. */
  void substitute(int dart, int replaced) {
    link(previous[replaced], dart);
    link(dart, next[replaced]);
  }

  /** The place of each of these darts in the array; valid until the next call. */
  public Marks indexOf(int[] darts) {
    return indexOf.index(darts, dartCount);
  }
}
