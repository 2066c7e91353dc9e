package io.syncplan.formats;

import java.util.function.Supplier;

/**
 * One instance of a file, which is parsed when it is asked for.
 *
 * @param line where it stands in a list of instances, from 1: its line, or its position in a binary
 *     file. It is 0 in a format that holds just one.
 * @param text its line, as it was read; empty if the format has no line for each instance
 * @param instance parses it, and throws a {@link FormatException} if it is not valid
 */
public record InstanceEntry(int line, String text, Supplier<InstanceFile> instance) {
  /** An instance that has no line of its own. */
  public InstanceEntry(int line, Supplier<InstanceFile> instance) {
    this(line, "", instance);
  }
}
