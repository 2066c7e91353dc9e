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
import java.util.Objects;
import org.eclipse.collections.impl.list.mutable.primitive.ByteArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;

/**
 * The tokens of a JSON value without the closing ones. A token's text stays in the source, unless
 * it differs from what stands there.
 */
final class Tape {
  private static final JsonToken[] TOKENS = JsonToken.values();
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

  private final Source source;
  private final IntArrayList offsets;

  /** For a token that opens a value: the token after it. For any other: the length of its text. */
  private final IntArrayList extents;

  private final ByteArrayList kinds;
  private final IntObjectHashMap<String> otherTexts = new IntObjectHashMap<>();

  private Tape(Source source, int expected) {
    this.source = source;
    offsets = new IntArrayList(expected);
    extents = new IntArrayList(expected);
    kinds = new ByteArrayList(expected);
  }

  Source source() {
    return source;
  }

  int offset(int token) {
    return offsets.get(token);
  }

  JsonToken kind(int token) {
    return TOKENS[kinds.get(token)];
  }

  /** Skips a token with all that it holds. */
  int after(int token) {
    return kind(token).isStructStart() ? extents.get(token) : token + 1;
  }

  String text(int token) {
    JsonToken kind = kind(token);
    if (kind.asString() != null) {
      return kind.asString();
    }
    String other = otherTexts.isEmpty() ? null : otherTexts.get(token);
    int start = offset(token) + (isQuoted(kind) ? 1 : 0);
    return other != null ? other : source.text().substring(start, start + extents.get(token));
  }

  boolean isKey(int token, String key) {
    return extents.get(token) == key.length()
        && (otherTexts.isEmpty()
            ? source.text().startsWith(key, offset(token) + 1)
            : text(token).equals(key));
  }

  private static boolean isQuoted(JsonToken kind) {
    return kind == JsonToken.VALUE_STRING || kind == JsonToken.FIELD_NAME;
  }

  /** Parses the one value between two offsets. */
  static Tape parse(Source source, int from, int to) {
    var tape = new Tape(source, Math.min((to - from) / 3, 1024));
    try (JsonParser parser = FACTORY.createParser(source.text().substring(from, to))) {
      try {
        tape.fill(parser, from);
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

  private void fill(JsonParser parser, int from) throws IOException {
    var open = new IntArrayList();
    do {
      JsonToken token = parser.nextToken();
      int offset = from + (int) Math.max(0, parser.currentTokenLocation().getCharOffset());
      if (token == null) {
        throw source.error(from, "the file is empty");
      } else if (token.isStructEnd()) {
        extents.set(open.removeAtIndex(open.size() - 1), kinds.size());
      } else {
        if (token.isStructStart()) {
          open.add(kinds.size());
          source.requireDepth(open.size(), offset);
        }
        add(token, offset, parser);
      }
    } while (open.notEmpty());
    if (parser.nextToken() != null) {
      throw source.error(
          from + (int) parser.currentTokenLocation().getCharOffset(),
          "there is more after the end of the JSON value");
    }
  }

  @SuppressWarnings("EnumOrdinal") // It indexes TOKENS, and is never stored.
  private void add(JsonToken token, int offset, JsonParser parser) throws IOException {
    JsonToken kind = token;
    int length = token.asString() == null ? parser.getTextLength() : 0;
    if (token == JsonToken.VALUE_NUMBER_FLOAT && isWhole(parser.getText())) {
      kind = JsonToken.VALUE_NUMBER_INT;
      otherTexts.put(kinds.size(), Long.toString((long) Double.parseDouble(parser.getText())));
    } else if (isQuoted(token) && !isPlain(offset, length)) {
      otherTexts.put(kinds.size(), parser.getText());
    }
    kinds.add((byte) kind.ordinal());
    offsets.add(offset);
    extents.add(length);
  }

  /** Whether a string of this length stands at an offset, in quotes and without escapes. */
  private boolean isPlain(int offset, int length) {
    String text = source.text();
    if (!text.startsWith("\"", offset) || !text.startsWith("\"", offset + length + 1)) {
      return false;
    }
    for (int i = 1; i <= length; i++) {
      if (text.charAt(offset + i) == '\\' || text.charAt(offset + i) == '"') {
        return false;
      }
    }
    return true;
  }
}
