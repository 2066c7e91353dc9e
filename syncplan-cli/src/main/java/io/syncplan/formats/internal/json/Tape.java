package io.syncplan.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.syncplan.formats.internal.text.Limits;
import io.syncplan.formats.internal.text.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/**
 * The tokens of a JSON value without the closing ones. {@code after} skips a token with all that it
 * holds.
 */
record Tape(
    Source source,
    List<JsonToken> tokens,
    List<String> texts,
    IntArrayList offsets,
    IntArrayList after) {
  private static final int LONGEST_DOUBLE = 40;

  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          // Python writes NaN for a missing attribute.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  // One more than ours, so that our message comes first.
                  .maxNestingDepth(Limits.DEPTH + 1)
                  .maxStringLength(Limits.BYTES)
                  .maxNameLength(Limits.BYTES)
                  .maxNumberLength(Limits.BYTES)
                  .build())
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  /** Parses the one value between two offsets. */
  static Tape parse(Source source, int from, int to) {
    var tape =
        new Tape(
            source, new ArrayList<>(), new ArrayList<>(), new IntArrayList(), new IntArrayList());
    try (JsonParser parser = FACTORY.createParser(source.text().substring(from, to))) {
      try {
        fill(tape, parser, from);
      } catch (JsonProcessingException broken) {
        String cause = String.valueOf(broken.getOriginalMessage());
        JsonLocation place =
            Objects.requireNonNullElse(broken.getLocation(), parser.currentLocation());
        if (cause.contains("end-of-input")) {
          throw source.error(to, "the JSON ends too early; is the file cut off?");
        }
        throw source.error(
            from + (int) place.getCharOffset(),
            "invalid JSON: " + cause.replaceAll("(?s) \\((for|not recog)[^)]*.*|: enable `.*", ""));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return tape;
  }

  /** As in JSON Schema, 1.0 is the integer 1; but only as far as a double tells integers apart. */
  private static boolean isWhole(String number) {
    if (number.length() > LONGEST_DOUBLE) {
      return false;
    }
    double value = Double.parseDouble(number);
    try {
      return Math.abs(value) < 0x1p53
          && new BigDecimal(number).compareTo(BigDecimal.valueOf((long) value)) == 0;
    } catch (NumberFormatException hugeExponent) {
      return false;
    }
  }

  private static void fill(Tape tape, JsonParser parser, int from) throws IOException {
    var open = new IntArrayList();
    do {
      JsonToken token = parser.nextToken();
      int offset = from + (int) Math.max(0, parser.currentTokenLocation().getCharOffset());
      if (token == null) {
        throw tape.source.error(from, "the file is empty");
      } else if (token.isStructEnd()) {
        tape.after.set(open.removeAtIndex(open.size() - 1), tape.tokens.size());
      } else {
        if (token.isStructStart()) {
          open.add(tape.tokens.size());
          tape.source.requireDepth(open.size(), offset);
        }
        boolean whole = token == JsonToken.VALUE_NUMBER_FLOAT && isWhole(parser.getText());
        tape.tokens.add(whole ? JsonToken.VALUE_NUMBER_INT : token);
        tape.texts.add(
            whole ? Long.toString((long) Double.parseDouble(parser.getText())) : parser.getText());
        tape.offsets.add(offset);
        tape.after.add(tape.tokens.size());
      }
    } while (open.notEmpty());
    if (parser.nextToken() != null) {
      throw tape.source.error(
          from + (int) parser.currentTokenLocation().getCharOffset(),
          "there is more after the end of the JSON value");
    }
  }
}
