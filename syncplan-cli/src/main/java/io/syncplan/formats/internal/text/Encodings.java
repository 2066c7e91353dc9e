package io.syncplan.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds out how a file is encoded, by what the file itself shows. */
final class Encodings {
  private static final String DECLARED =
      "\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']";

  /** How many bytes at the start tell text from other data. */
  private static final int PROBED = 128;

  private Encodings() {}

  /** Text has no NUL near its start, in whichever encoding it seems to be. */
  static boolean isBinary(byte[] bytes) {
    Charset charset = wide(bytes).orElse(StandardCharsets.ISO_8859_1);
    String head = new String(bytes, 0, Math.min(PROBED, bytes.length), charset);
    return head.indexOf(0) >= 0 || head.startsWith(">>planar_code");
  }

  /** The text without byte-order marks. */
  static String decode(byte[] bytes, Consumer<String> warn) throws IOException {
    Optional<Charset> wide = wide(bytes);
    String text;
    if (wide.isPresent()) {
      text =
          strictly(bytes, wide.get())
              .orElseThrow(() -> new IOException("its " + wide.get() + " is cut off or damaged"));
    } else {
      // Valid UTF-8 is hardly ever anything else, even where an editor left an old declaration.
      text = strictly(bytes, UTF_8).orElseGet(() -> legacy(bytes, warn));
    }
    return withoutMarks(text);
  }

  /** A piece of a text that is not in a wide encoding. */
  static String narrow(byte[] bytes) {
    return withoutMarks(strictly(bytes, UTF_8).orElseGet(() -> legacy(bytes, warning -> {})));
  }

  private static String withoutMarks(String text) {
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start);
  }

  private static Optional<Charset> wide(byte[] bytes) {
    // A byte-order mark, or else the zeros of a first character in ASCII.
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (head.equals("fffe0000") || (head.length() == 8 && head.endsWith("000000"))) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (head.startsWith("0000")) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (head.startsWith("fffe") || head.startsWith("00", 2)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return head.startsWith("feff") || head.startsWith("00")
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  private static String legacy(byte[] bytes, Consumer<String> warn) {
    String latin1 = new String(bytes, StandardCharsets.ISO_8859_1);
    Matcher declared = Pattern.compile(DECLARED).matcher(latin1);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      Optional<String> text = strictly(bytes, Charset.forName(declared.group(1)));
      if (text.isPresent() && text.get().contains("<?xml")) {
        return text.get();
      }
    }
    warn.accept("it is not UTF-8, so it was read as Latin-1 (Windows-1252)");
    String text = strictly(bytes, Charset.forName("windows-1252")).orElse(latin1);
    return latin1.startsWith("\u00ef\u00bb\u00bf") ? text.substring(3) : text;
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    boolean clean = text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(charset), bytes);
    return clean ? Optional.of(text) : Optional.empty();
  }
}
