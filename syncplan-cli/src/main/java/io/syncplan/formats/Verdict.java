package io.syncplan.formats;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How the work on one instance ended. */
public enum Verdict {
  /** It has a solution. */
  YES,
  /** It has none. */
  NO,
  /** The time ran out first. */
  TIMEOUT,
  /** The input was bad, the memory ran out, or the program was at fault. */
  ERROR;

  /** The verdict that files call by this word, if there is one. */
  public static Optional<Verdict> named(String word) {
    return Stream.of(values()).filter(verdict -> verdict.toString().equals(word)).findFirst();
  }

  /** Whether this is a yes or a no. */
  public boolean isDecided() {
    return this == YES || this == NO;
  }

  /** The word in files, such as "yes". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
