package io.syncplan.reductions.thickenable;

import io.syncplan.reductions.internal.EdgeOrders;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The cyclic order of the faces around each edge of a 2-complex. Immutable. */
public final class Thickening {
  private final int[][] faces;

  /**
   * A claimed thickening, for {@link TwoComplex#violation} to judge.
   *
   * @param faces for each edge, the rotation of its target in the link of its source
   */
  public Thickening(int[][] faces) {
    this.faces = Arrays.stream(faces).map(int[]::clone).toArray(int[][]::new);
    Arrays.stream(this.faces).forEach(EdgeOrders::turnToLeast);
  }

  /** The number of edges. */
  public int edgeCount() {
    return faces.length;
  }

  /** The faces around an edge, as the rotation of its target in the link of its source. */
  public int[] facesAround(int edge) {
    return faces[edge].clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Thickening that && Arrays.deepEquals(faces, that.faces);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(faces);
  }

  @Override
  public String toString() {
    return "Thickening" + Arrays.deepToString(faces);
  }
}
