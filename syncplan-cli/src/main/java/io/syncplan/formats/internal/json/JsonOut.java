package io.syncplan.formats.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes JSON with calls that nest as the values do. I/O errors come out unchecked. */
public final class JsonOut implements AutoCloseable {
  private interface Action {
    void run() throws IOException;
  }

  private final JsonGenerator generator;

  public JsonOut(Writer out) throws IOException {
    generator = Tape.FACTORY.createGenerator(out);
    // The result is the same in every encoding, and a lone surrogate in an id survives.
    generator.setHighestNonEscapedChar(127);
  }

  /** One object on one line, without the line break. */
  public static String line(Consumer<JsonOut> members) {
    var text = new StringWriter();
    try (var json = new JsonOut(text)) {
      json.object(() -> members.accept(json));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** From now on, gives a line to each entry of the outer two levels. */
  public JsonOut spread() {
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

  public JsonOut key(String key) {
    return run(() -> generator.writeFieldName(key));
  }

  public JsonOut value(String text) {
    return run(() -> generator.writeString(text));
  }

  public JsonOut value(long number) {
    return run(() -> generator.writeNumber(number));
  }

  public JsonOut value(boolean truth) {
    return run(() -> generator.writeBoolean(truth));
  }

  /** A number, rounded to six decimals. */
  public JsonOut decimal(double number) {
    BigDecimal rounded = BigDecimal.valueOf(number).setScale(6, RoundingMode.HALF_EVEN);
    return run(() -> generator.writeNumber(rounded.stripTrailingZeros().toPlainString()));
  }

  public JsonOut object(Runnable members) {
    startObject();
    members.run();
    return endObject();
  }

  public <T> JsonOut array(Iterable<T> items, Consumer<T> writer) {
    startArray();
    items.forEach(writer);
    return endArray();
  }

  /** An array of one value for each number below {@code count}. */
  public JsonOut array(int count, IntConsumer writer) {
    startArray();
    IntStream.range(0, count).forEach(writer);
    return endArray();
  }

  public JsonOut strings(Iterable<String> texts) {
    return array(texts, this::value);
  }

  public JsonOut ids(int[] numbers, IntFunction<String> idOf) {
    return array(numbers.length, i -> value(idOf.apply(numbers[i])));
  }

  JsonOut startObject() {
    return run(generator::writeStartObject);
  }

  JsonOut endObject() {
    return run(generator::writeEndObject);
  }

  JsonOut startArray() {
    return run(generator::writeStartArray);
  }

  JsonOut endArray() {
    return run(generator::writeEndArray);
  }

  @Override
  public void close() throws IOException {
    generator.close();
  }
}
