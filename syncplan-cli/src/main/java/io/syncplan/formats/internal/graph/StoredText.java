package io.syncplan.formats.internal.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Percent-encoding, which carries any text through any format. A lone surrogate has no UTF-8, and
 * becomes {@code %u} with four digits.
 */
public final class StoredText {
  private static final Pattern SURROGATE = Pattern.compile("\\p{Cs}");
  private static final Pattern STORED_SURROGATE = Pattern.compile("%uD[89A-F]\\p{XDigit}{2}");

  private StoredText() {}

  public static String encode(String text) {
    return translate(
        text,
        SURROGATE,
        found -> "%%u%04X".formatted((int) found.charAt(0)),
        rest -> URLEncoder.encode(rest, UTF_8));
  }

  /** Throws an {@link IllegalArgumentException} if the text is damaged. */
  public static String decode(String stored) {
    return translate(
        stored,
        STORED_SURROGATE,
        found -> Character.toString(Integer.parseInt(found.substring(2), 16)),
        rest -> URLDecoder.decode(rest, UTF_8));
  }

  private static String translate(
      String text, Pattern special, UnaryOperator<String> match, UnaryOperator<String> between) {
    var result = new StringBuilder();
    int done = 0;
    for (Matcher found = special.matcher(text); found.find(); done = found.end()) {
      result.append(between.apply(text.substring(done, found.start())));
      result.append(match.apply(found.group()));
    }
    return result.append(between.apply(text.substring(done))).toString();
  }
}
