package io.syncplan.cli.internal.batch;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.formats.Result;
import io.syncplan.reductions.Labels;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A result with all that its printing needs.
 *
 * @param failure what lies behind an error
 */
public record Solved(Place place, Result result, Labels labels, @Nullable Failure failure) {
  static Optional<Solved> timeout(Place place) {
    return Optional.of(new Solved(place, Result.timeout(), Labels.IDS, null));
  }

  static Optional<Solved> failed(Place place, Throwable thrown) {
    Failure failure = Failure.of(thrown);
    return Optional.of(new Solved(place, Result.error(failure.getMessage()), Labels.IDS, failure));
  }

  public int status() {
    return failure == null ? Status.of(result.verdict()) : failure.status();
  }
}
