package org.example;

import io.syncplan.ops.PipeView;
import io.syncplan.ops.Rule;
import java.util.Optional;
import java.util.stream.Stream;

/** The centre of a star can take any rotation, so its pipe says nothing. */
public final class DropStar implements Rule {
  @Override
  public String name() {
    return "drop-star";
  }

  @Override
  public boolean appliesTo(PipeView pipe) {
    return centre(pipe).isPresent();
  }

  @Override
  public void apply(PipeView pipe, Moves moves) {
    PipeView.End centre = centre(pipe).orElseThrow();
    moves.dropPipe(orders -> orders.satisfy(centre));
  }

  private static Optional<PipeView.End> centre(PipeView pipe) {
    return Stream.of(pipe.u(), pipe.v())
        .filter(end -> end.vertex().neighbours().stream().allMatch(ray -> ray.degree() == 1))
        .findFirst();
  }
}
