package io.syncplan.ops.internal.state;

import io.syncplan.model.Graph;
import io.syncplan.ops.Conflict;
import java.util.Arrays;

/** Unwinds a run from wherever its instance turns out to be a no. */
public final class ConflictFound extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Conflict.Kind kind;
  private final int[] inputVertices;

  public ConflictFound(Conflict.Kind kind, int... inputVertices) {
    super(kind.name(), null, false, false);
    this.kind = kind;
    this.inputVertices = inputVertices;
  }

  public Conflict conflict(Graph input) {
    return new Conflict(kind, Arrays.stream(inputVertices).sorted().distinct().boxed().toList())
        .namedAsIn(input);
  }
}
