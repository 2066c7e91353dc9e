package io.syncplan.formats;

import io.syncplan.formats.internal.text.Source;
import java.io.IOException;

/** Bad input. The message names the file, the place where there is one, and the cause. */
public final class FormatException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Carries a finished message. */
  public FormatException(String message) {
    super(message);
  }

  /** Carries a finished message, and the failure behind it. */
  public FormatException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Says in plain words why a file could not be read or written. */
  public static FormatException of(Object file, IOException cause) {
    return new FormatException(file + ": " + Source.causeOf(cause), cause);
  }
}
