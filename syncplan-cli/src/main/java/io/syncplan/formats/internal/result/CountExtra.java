package io.syncplan.formats.internal.result;

import io.syncplan.reductions.JsonOut;
import io.syncplan.reductions.SolutionCount;

/** The number of solutions. It is a string, since few JSON readers keep a large number whole. */
public record CountExtra(SolutionCount count) implements Extra {
  @Override
  public void write(JsonOut json) {
    json.key("count").value(count.count().toString()).key("exact").value(count.exact());
  }
}
