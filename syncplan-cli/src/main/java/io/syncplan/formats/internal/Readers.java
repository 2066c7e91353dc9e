package io.syncplan.formats.internal;

import io.syncplan.formats.InstanceEntry;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceReader.Contents;
import io.syncplan.formats.internal.json.JsonLines;
import io.syncplan.formats.internal.text.FormatChoice;
import io.syncplan.formats.internal.text.LineStream;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.ProblemKinds;
import org.jspecify.annotations.Nullable;

/** Hands a source to the reader of the format that was named, or else that its content shows. */
public final class Readers {

  private Readers() {}

  public static Contents open(Source source, @Nullable InputFormat named, ProblemKinds kinds) {
    InputFormat format = named == null ? detect(source) : named;
    if (format == InputFormat.JSON && named != null && JsonLines.recognises(source)) {
      format = InputFormat.JSON_LINES;
    }
    FormatChoice choice = named == null ? FormatChoice.DETECTED : FormatChoice.NAMED;
    return new Contents(format.toString(), format.entries(source, choice, kinds));
  }

  /**
   * The instances of a stream. If its first line is one, each line is read only when it is asked
   * for. A stream that is named as JSON lines may also begin with a bad line, or be empty.
   */
  public static Contents open(LineStream lines, @Nullable InputFormat named, ProblemKinds kinds) {
    if (named == InputFormat.JSON_LINES) {
      return new Contents(named.toString(), InputFormat.JSON_LINES.entries(lines, kinds));
    }
    Source first = lines.hasNext() ? lines.peek() : null;
    // A carriage return within a line is the line break of an old system.
    if (first != null && first.text().indexOf('\r') < 0) {
      for (InputFormat format : InputFormat.values()) {
        boolean allowed =
            named == null
                || named == format
                || (named == InputFormat.JSON && format == InputFormat.JSON_LINES);
        if (allowed && format.opensStream(first)) {
          return new Contents(format.toString(), format.entries(lines, kinds));
        }
      }
    }
    return open(lines.whole(), named, kinds);
  }

  /** The instance of a file that must hold no other. */
  public static InstanceFile only(Source source, @Nullable InputFormat named, ProblemKinds kinds) {
    Contents contents = open(source, named, kinds);
    InstanceEntry first = contents.entries().next();
    if (contents.entries().hasNext()) {
      throw source.error(
          source.isBinary() ? 0 : source.offsetOf(contents.entries().next().line(), 1),
          "a second graph in "
              + contents.format()
              + "; only solve and experiment take several graphs");
    }
    return first.instance().get();
  }

  private static InputFormat detect(Source source) {
    if (!source.opensJsonObject()) {
      requireContent(source);
      ForeignFormats.refuse(source);
    }
    for (InputFormat format : InputFormat.values()) {
      if (format.recognises(source)) {
        return format;
      }
    }
    var lines = new Lines(source, "#%");
    lines.advance();
    throw lines.error(
        "no known format begins with %s. An edge list needs two names on each line, with a blank or a comma between them; --format names another format"
            .formatted(Source.quote(lines.text())));
  }

  private static void requireContent(Source source) {
    if (source.text().isBlank()) {
      throw source.error(0, "the file is empty");
    }
    if (!source.isBinary() && source.afterComments(0) == source.text().length()) {
      throw source.error(
          0, "the file is empty but for comments; if names begin with #, use --format csv");
    }
  }
}
