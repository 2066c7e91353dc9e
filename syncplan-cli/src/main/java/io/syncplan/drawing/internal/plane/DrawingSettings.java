package io.syncplan.drawing.internal.plane;

import io.syncplan.ops.Cancellation;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;

/**
 * What the user may choose about a layout.
 *
 * @param effort the steps of the {@link Annealing}, unless the default is wanted
 * @param outer the ids of vertices that are to lie on the outer face
 */
public record DrawingSettings(
    OptionalLong effort, long seed, List<String> outer, Cancellation cancellation) {
  public static final DrawingSettings DEFAULT =
      new DrawingSettings(OptionalLong.empty(), 0, List.of(), Cancellation.never());

  /** Throws a {@link CancellationException} if one is requested. */
  public void checkCancellation() {
    if (cancellation.isRequested()) {
      throw new CancellationException("the drawing is not finished");
    }
  }
}
