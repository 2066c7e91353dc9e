package io.syncplan.formats.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.Iterators;
import io.syncplan.formats.internal.text.Source;
import java.io.IOException;

/** Tells a file with one JSON instance on each line from one instance that is spread over lines. */
public final class JsonLines {
  /** How many lines may be damaged before the first that shows the format. */
  private static final int PROBED_LINES = 50;

  private JsonLines() {}

  /** At least two lines begin with a brace, and an early one is a whole instance. */
  public static boolean recognises(Source source) {
    int first = source.text().indexOf('{');
    return first >= 0
        && (source.text().indexOf("\n{", first) >= 0 || source.text().indexOf("\r{", first) >= 0)
        && Iterators.any(Iterators.limit(source.lines(), PROBED_LINES), JsonLines::isInstance);
  }

  public static boolean isComment(Source line) {
    return line.text().startsWith("#") || line.text().startsWith("//");
  }

  /** Whether a line is one JSON object, with a key that only an instance has. */
  public static boolean isInstance(Source line) {
    if (!line.text().startsWith("{")) {
      return false;
    }
    try (JsonParser parser = Tape.FACTORY.createParser(line.text())) {
      boolean named = false;
      parser.nextToken();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        named |= key.equals("problem") || key.equals("links") || key.equals("edges");
        parser.nextToken();
        parser.skipChildren();
      }
      return named && parser.currentToken() == JsonToken.END_OBJECT && parser.nextToken() == null;
    } catch (IOException broken) {
      return false;
    }
  }
}
