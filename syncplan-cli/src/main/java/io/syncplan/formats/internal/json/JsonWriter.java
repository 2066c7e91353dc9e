package io.syncplan.formats.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.syncplan.reductions.JsonOut;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;

/** Writes JSON with calls that nest as the values do. I/O errors come out unchecked. */
public final class JsonWriter implements JsonOut, AutoCloseable {
  private interface Action {
    void run() throws IOException;
  }

  private final JsonGenerator generator;

  public JsonWriter(Writer out) throws IOException {
    generator = Tape.FACTORY.createGenerator(out);
    // The result is the same in every encoding, and a lone surrogate in an id survives.
    generator.setHighestNonEscapedChar(127);
    generator.disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
  }

  /** One object on one line, without the line break. */
  public static String line(Consumer<? super JsonWriter> members) {
    var text = new StringWriter();
    try (var json = new JsonWriter(text)) {
      json.object(() -> members.accept(json));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** From now on, gives a line to each entry of the outer two levels. */
  public JsonWriter spread() {
    generator.setPrettyPrinter(new TwoLevelPrinter());
    return this;
  }

  private JsonOut run(Action action) {
    try {
      action.run();
      return this;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public JsonOut key(String key) {
    return run(() -> generator.writeFieldName(key));
  }

  @Override
  public JsonOut value(String text) {
    return run(() -> generator.writeString(text));
  }

  @Override
  public JsonOut value(long number) {
    return run(() -> generator.writeNumber(number));
  }

  @Override
  public JsonOut value(boolean truth) {
    return run(() -> generator.writeBoolean(truth));
  }

  @Override
  public JsonOut nullValue() {
    return run(generator::writeNull);
  }

  @Override
  public JsonOut decimal(double number) {
    // Times are whole nanoseconds, and for those the slow decimal form of a double is not needed.
    long millionths = Math.round(number * 1e6);
    BigDecimal rounded =
        Math.abs(number) < 1e9 && millionths / 1e6 == number
            ? BigDecimal.valueOf(millionths, 6)
            : BigDecimal.valueOf(number).setScale(6, RoundingMode.HALF_EVEN);
    return run(() -> generator.writeNumber(rounded.stripTrailingZeros().toPlainString()));
  }

  @Override
  public JsonOut startObject() {
    return run(generator::writeStartObject);
  }

  @Override
  public JsonOut endObject() {
    return run(generator::writeEndObject);
  }

  @Override
  public JsonOut startArray() {
    return run(generator::writeStartArray);
  }

  @Override
  public JsonOut endArray() {
    return run(generator::writeEndArray);
  }

  @Override
  public void close() throws IOException {
    generator.close();
  }
}
