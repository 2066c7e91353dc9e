package io.syncplan.formats.internal.text;

/** Who chose the format of a file. A reader guesses less where the user did. */
public enum FormatChoice {
  /** The user, as with {@code --format}. */
  NAMED,
  /** We did, from the content. */
  DETECTED
}
