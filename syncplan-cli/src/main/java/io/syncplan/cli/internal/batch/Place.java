package io.syncplan.cli.internal.batch;

import org.jspecify.annotations.Nullable;

/**
 * Where an instance stands.
 *
 * @param line its line in a file with one instance on each; else 0
 * @param text that line, or else empty
 * @param format the file's format; null in a list of graphs, where only verdicts are shown
 */
public record Place(String file, int line, String text, @Nullable String format) {
  static Place of(String file) {
    return new Place(file, 0, "", null);
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
