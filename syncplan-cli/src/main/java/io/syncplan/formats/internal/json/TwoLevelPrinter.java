package io.syncplan.formats.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Lays JSON out with one line for each edge, pipe or cluster, so that it reads and diffs well. */
final class TwoLevelPrinter extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  private static boolean breakLine(JsonGenerator out, int outdent) throws IOException {
    int depth = out.getOutputContext().getNestingDepth();
    if (depth <= 2) {
      out.writeRaw("\n" + "  ".repeat(depth - outdent));
    }
    return depth <= 2;
  }

  @Override
  public void beforeObjectEntries(JsonGenerator out) throws IOException {
    breakLine(out, 0);
  }

  @Override
  public void beforeArrayValues(JsonGenerator out) throws IOException {
    breakLine(out, 0);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
    writeArrayValueSeparator(out);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(',');
    if (!breakLine(out, 0)) {
      out.writeRaw(' ');
    }
  }

  @Override
  public void writeEndObject(JsonGenerator out, int entries) throws IOException {
    end(out, entries, '}');
  }

  @Override
  public void writeEndArray(JsonGenerator out, int entries) throws IOException {
    end(out, entries, ']');
  }

  private static void end(JsonGenerator out, int entries, char bracket) throws IOException {
    if (entries > 0) {
      breakLine(out, 1);
    }
    out.writeRaw(bracket);
  }
}
