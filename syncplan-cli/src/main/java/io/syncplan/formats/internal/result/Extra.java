package io.syncplan.formats.internal.result;

import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.Labels;
import java.util.List;

/** Something that a result holds on request, beyond its embedding or reason. */
public interface Extra {
  /** Writes its members into the result's object. */
  void write(JsonOut json);

  /** A line or two about it, for a person. */
  default List<String> summary() {
    return List.of();
  }

  /** All of it, for a person. */
  default List<String> listing(Labels labels) {
    return List.of();
  }
}
