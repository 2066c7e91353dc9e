package io.syncplan.formats.internal.text;

import io.syncplan.formats.FormatException;

/** Steps through the lines of a source that are neither blank nor comments. */
public final class Lines {
  private final Source source;
  private final String commentMarks;
  private int start;
  private int end;

  public Lines(Source source, String commentMarks) {
    this.source = source;
    this.commentMarks = commentMarks;
  }

  /** Moves to the next line, and tells whether there is one. */
  public boolean advance() {
    String text = source.text();
    do {
      start = end;
      while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
        start++;
      }
      end = source.endOfLine(start);
    } while (start < end && commentMarks.indexOf(text.charAt(start)) >= 0);
    return start < end;
  }

  /** The line without the white space around it. */
  public String text() {
    return source.text().substring(start, end).stripTrailing();
  }

  public Source source() {
    return source;
  }

  public int offset() {
    return start;
  }

  public FormatException error(String cause) {
    return source.error(start, cause);
  }
}
