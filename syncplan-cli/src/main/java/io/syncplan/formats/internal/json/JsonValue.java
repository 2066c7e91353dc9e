package io.syncplan.formats.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import com.google.common.primitives.Longs;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.JsonIn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A value in a parsed JSON document, with typed accessors whose errors give its place. */
public final class JsonValue implements JsonIn {
  private final Tape tape;
  private final int index;
  private boolean hasDistinctKeys;

  private JsonValue(Tape tape, int index) {
    this.tape = tape;
    this.index = index;
  }

  public static JsonValue parse(Source source) {
    return new JsonValue(Tape.parse(source, 0, source.text().length()), 0);
  }

  /** Parses the one value on the current line. */
  public static JsonValue ofLine(Lines lines) {
    Source source = lines.source();
    return new JsonValue(Tape.parse(source, lines.offset(), source.endOfLine(lines.offset())), 0);
  }

  public Source source() {
    return tape.source();
  }

  @Override
  public FormatException error(String cause) {
    return tape.source().error(tape.offset(index), cause);
  }

  @Override
  public void warn(String warning) {
    tape.source().warn(tape.offset(index), warning);
  }

  /** Whether two values have the same tokens. */
  public static boolean areSame(JsonIn a, JsonIn b) {
    return of(a).texts().equals(of(b).texts());
  }

  /** There is no other kind of value. */
  static JsonValue of(JsonIn value) {
    return (JsonValue) value;
  }

  /** A scalar or nested arrays on one line, as in {@code [0, "a"]}. */
  String compact() {
    var text = new StringBuilder();
    var ends = new ArrayDeque<Integer>();
    for (int i = index; i < tape.after(index); i++) {
      var part = new JsonValue(tape, i);
      String token = part.require(!part.isObject(), "an id");
      text.append(i == index || new JsonValue(tape, i - 1).opensArrayWith(i) ? "" : ", ");
      text.append(part.isString() ? '"' + token + '"' : token);
      if (part.isArray()) {
        ends.push(tape.after(i));
      }
      while (!ends.isEmpty() && ends.element() == i + 1) {
        text.append(']');
        ends.pop();
      }
    }
    return text.toString();
  }

  private boolean opensArrayWith(int element) {
    return isArray() && element < tape.after(index);
  }

  private List<String> texts() {
    return IntStream.range(index, tape.after(index)).mapToObj(tape::text).toList();
  }

  static boolean isTrue(JsonIn value) {
    return of(value).token() == JsonToken.VALUE_TRUE;
  }

  private JsonToken token() {
    return tape.kind(index);
  }

  @Override
  public boolean isObject() {
    return token() == JsonToken.START_OBJECT;
  }

  @Override
  public boolean isArray() {
    return token() == JsonToken.START_ARRAY;
  }

  @Override
  public boolean isNull() {
    return token() == JsonToken.VALUE_NULL;
  }

  @Override
  public boolean isString() {
    return token() == JsonToken.VALUE_STRING;
  }

  @Override
  public boolean isId() {
    return isString() || token() == JsonToken.VALUE_NUMBER_INT;
  }

  private String require(boolean condition, String expected) {
    String text = tape.text(index);
    if (!condition) {
      String found = isObject() ? "an object" : isArray() ? "an array" : Source.quote(text);
      throw error("expected " + expected + ", but found " + found);
    }
    return text;
  }

  @Override
  public String id() {
    return require(isId(), "an id (a string or an integer)");
  }

  @Override
  public String string() {
    return require(isString(), "a string");
  }

  @Override
  public boolean bool() {
    return Boolean.parseBoolean(require(token().isBoolean(), "true or false"));
  }

  @Override
  public double number() {
    double value = Double.parseDouble(require(token().isNumeric(), "a number"));
    require(!Double.isNaN(value), "a number");
    return value;
  }

  @Override
  public long wholeNumber() {
    Long value = Longs.tryParse(require(token() == JsonToken.VALUE_NUMBER_INT, "an integer"));
    require(value != null, "a smaller integer");
    return Objects.requireNonNull(value);
  }

  @Override
  public int integer() {
    require(wholeNumber() == (int) wholeNumber(), "a smaller integer");
    return (int) wholeNumber();
  }

  @Override
  public List<JsonIn> elements() {
    require(isArray(), "an array");
    var elements = new ArrayList<JsonIn>(Math.min(tape.after(index) - index - 1, 10));
    for (int i = index + 1; i < tape.after(index); i = tape.after(i)) {
      elements.add(new JsonValue(tape, i));
    }
    return elements;
  }

  @Override
  public Map<String, JsonIn> members() {
    require(isObject(), "an object");
    var members = new LinkedHashMap<String, JsonIn>();
    for (int key = index + 1; key < tape.after(index); key = tape.after(key + 1)) {
      if (members.put(tape.text(key), new JsonValue(tape, key + 1)) != null) {
        throw new JsonValue(tape, key).error("repeated key " + Source.quote(tape.text(key)));
      }
    }
    hasDistinctKeys = true;
    return members;
  }

  @Override
  public Optional<JsonIn> find(String key) {
    if (!hasDistinctKeys) {
      return Optional.ofNullable(members().get(key));
    }
    for (int i = index + 1; i < tape.after(index); i = tape.after(i + 1)) {
      if (tape.isKey(i, key)) {
        return Optional.of(new JsonValue(tape, i + 1));
      }
    }
    return Optional.empty();
  }

  @Override
  public JsonValue allowing(List<String> keys) {
    for (Map.Entry<String, JsonIn> member : members().entrySet()) {
      if (!keys.contains(member.getKey())) {
        String cause = Source.quoting("unknown key %s; expected ", member.getKey());
        throw new JsonValue(tape, of(member.getValue()).index - 1)
            .error(cause + String.join(", ", keys));
      }
    }
    return this;
  }

  /** Refuses a "format" that a later release wrote. */
  public void requireFormat(int newest) {
    JsonIn format = find("format").orElse(null);
    if (format != null && format.wholeNumber() != newest) {
      throw format.error(
          format.wholeNumber() > newest
              ? "format " + format.id() + " is too new; this release reads format " + newest
              : "there is no format " + format.id());
    }
  }

  /** The first place within this value at which an id stands. */
  Optional<JsonIn> search(String id) {
    return IntStream.range(index, tape.after(index))
        .<JsonIn>mapToObj(i -> new JsonValue(tape, i))
        .filter(value -> value.isId() && value.id().equals(id))
        .findFirst();
  }
}
