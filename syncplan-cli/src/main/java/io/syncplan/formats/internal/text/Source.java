package io.syncplan.formats.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.collect.AbstractIterator;
import io.syncplan.formats.FormatException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The text of one input. It turns offsets into places for messages, and collects warnings. */
public final class Source {
  private static final int MOST_WARNINGS = 10;
  private static final int MOST_QUOTED = 40;

  private final String name;
  private final @Nullable Path file;
  private final List<String> warnings = new ArrayList<>();
  private final String text;
  private final boolean binary;
  private final int firstLine;
  private int unshownWarnings;

  /** The offset of each line; empty until a place is asked for. */
  private final IntArrayList lineStarts = new IntArrayList();

  private Source(String name, @Nullable Path file, byte[] bytes) throws IOException {
    this.name = name;
    this.file = file;
    firstLine = 1;
    binary = Encodings.isBinary(bytes);
    Consumer<String> warn = warning -> warnings.add(name + ": " + warning);
    text = binary ? new String(bytes, ISO_8859_1) : Encodings.decode(bytes, warn);
  }

  private Source(String name, int line, String text) {
    this.name = name;
    this.text = text;
    file = null;
    binary = false;
    firstLine = line;
  }

  /** One line of a stream, which is UTF-8 unless it cannot be. */
  static Source ofLine(String name, int line, byte[] bytes) {
    String text = Encodings.narrow(bytes);
    int end = text.length() - (text.endsWith("\r\n") ? 2 : text.endsWith("\n") ? 1 : 0);
    return new Source(name, line, text.substring(0, end));
  }

  public static Source read(Path file) {
    try {
      return new Source(file.toString(), file, InputBytes.of(file));
    } catch (IOException failure) {
      throw unreadable(file.toString(), failure);
    }
  }

  public static Source read(String name, InputStream in) {
    try {
      return new Source(name, null, InputBytes.of(in));
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
  }

  public static Source of(String name, String text) {
    return read(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  static FormatException unreadable(String name, IOException failure) {
    String cause = failure instanceof EOFException ? "the gzip data is cut off" : causeOf(failure);
    cause = failure instanceof ZipException ? "the gzip data is damaged: " + cause : cause;
    return new FormatException(name + ": " + cause, failure);
  }

  /** The cause of a failed read or write, without the class and the path that Java puts in. */
  public static String causeOf(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException system) {
      return Objects.requireNonNullElse(system.getReason(), "something else is in its place");
    }
    return String.valueOf(failure.getMessage());
  }

  public String name() {
    return name;
  }

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  public String text() {
    return text;
  }

  /** The number of this text's first line in its file. */
  public int firstLine() {
    return firstLine;
  }

  /** The lines that are not blank, each as a source of its own. */
  public Iterator<Source> lines() {
    Iterator<String> all = text.lines().iterator();
    return new AbstractIterator<>() {
      private int number = firstLine - 1;

      @Override
      protected @Nullable Source computeNext() {
        while (all.hasNext()) {
          var line = new Source(name, ++number, all.next());
          if (!line.text.isBlank()) {
            return line;
          }
        }
        return endOfData();
      }
    };
  }

  /** Whether the input is no text. Then each character stands for one byte. */
  public boolean isBinary() {
    return binary;
  }

  /** Whether a pattern fits after any comments at the start. */
  public boolean opensWith(Pattern pattern) {
    return pattern.matcher(text).region(afterComments(0), text.length()).lookingAt();
  }

  /** Whether the text begins with a brace and a key in quotes. */
  public boolean opensJsonObject() {
    int start = afterComments(0);
    return !binary
        && text.startsWith("{", start)
        && text.startsWith("\"", afterComments(start + 1));
  }

  /**
   * An error whose cause names pieces of the input, each of which is {@linkplain #quote quoted}.
   */
  public FormatException error(int offset, String format, String... pieces) {
    return error(offset, quoting(format, pieces));
  }

  public FormatException error(int offset, String cause) {
    return new FormatException(place(offset) + ": " + cause);
  }

  /** The error for a source that is one line, at its first character that is not blank. */
  public FormatException errorInLine(String cause) {
    return error(text.length() - text.stripLeading().length(), cause);
  }

  /** The error for a file that ends while something is still open. */
  public FormatException cutOff(String open) {
    return error(
        text.stripTrailing().length(), "the file ends inside " + open + "; is it cut off?");
  }

  public void requireDepth(int depth, int offset) {
    if (depth > Limits.DEPTH) {
      throw error(offset, "the nesting is deeper than the limit of " + Limits.DEPTH);
    }
  }

  /** Whether the text has enough of an opening bracket to pass the limit on depth. */
  public boolean mayNestTooDeeply(char bracket) {
    return text.length() > Limits.DEPTH && CharMatcher.is(bracket).countIn(text) > Limits.DEPTH;
  }

  public void warn(int offset, String format, String... pieces) {
    warn(offset, quoting(format, pieces));
  }

  public void warn(int offset, String warning) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(place(offset) + ": " + warning);
    } else {
      unshownWarnings++;
    }
  }

  public List<String> warnings() {
    var all = new ArrayList<>(warnings);
    if (unshownWarnings > 0) {
      all.add(name + ": " + unshownWarnings + " more warnings");
    }
    return all;
  }

  private IntArrayList lineStarts() {
    for (int at = lineStarts.isEmpty() ? 0 : text.length() + 1; at <= text.length(); ) {
      lineStarts.add(at);
      at = endOfLine(at);
      at += text.startsWith("\r\n", at) ? 2 : 1;
    }
    return lineStarts;
  }

  /** The line, from 1, that an offset lies in. */
  public int lineOf(int offset) {
    int found = lineStarts().binarySearch(Math.max(0, offset));
    return found >= 0 ? found + 1 : ~found;
  }

  /** The offset of a line and a column, both from 1. */
  public int offsetOf(int line, int column) {
    int start = lineStarts().get(Math.max(1, Math.min(line, lineStarts().size())) - 1);
    return start + Math.max(1, column) - 1;
  }

  /** The offset of the line break after an offset, or of the end. */
  public int endOfLine(int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  /** The first offset from here on that is neither blank nor in a comment of C or the shell. */
  public int afterComments(int from) {
    int at = from;
    while (at < text.length()) {
      if (text.charAt(at) <= ' ') {
        at++;
      } else if (text.startsWith("#", at) || text.startsWith("//", at)) {
        at = endOfLine(at);
      } else if (text.startsWith("/*", at)) {
        at = text.indexOf("*/", at + 2) + 2;
        if (at < 2) {
          throw cutOff("a comment");
        }
      } else {
        break;
      }
    }
    return at;
  }

  /** The file, with the line and the column or else the byte. */
  public String place(int offset) {
    if (binary) {
      return offset == 0 ? name : name + ": byte " + offset;
    }
    int line = lineOf(offset);
    return name + ":" + (firstLine - 1 + line) + ":" + (offset - offsetOf(line, 1) + 1);
  }

  /** A message with a quoted piece of the input in the place of each "%s". */
  public static String quoting(String format, String... pieces) {
    return format.formatted(Stream.of(pieces).map(Source::quote).toArray());
  }

  /** A piece of input for a message: in quotes, and not too long. */
  public static String quote(String piece) {
    return piece.codePointCount(0, piece.length()) > MOST_QUOTED
        ? "'" + piece.substring(0, piece.offsetByCodePoints(0, MOST_QUOTED)) + "...'"
        : "'" + piece + "'";
  }
}
