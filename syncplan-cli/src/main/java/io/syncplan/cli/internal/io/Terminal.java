package io.syncplan.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.InstanceReader;
import io.syncplan.formats.OutputFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The standard streams, in UTF-8. Results go to the output, and all else to the error stream. */
public final class Terminal {

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final InputGuard guard = new InputGuard();

  private boolean showsStacks;
  private boolean showsProgress;
  private long lastProgress = System.nanoTime();

  public Terminal(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
  }

  /** A name from a file can hold line breaks and escape codes, which must not reach a terminal. */
  public static String plain(String text) {
    var plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (!isControl(text.charAt(i))) {
        plain.append(text.charAt(i));
      } else if (i == 0 || !isControl(text.charAt(i - 1))) {
        plain.append(' ');
      }
    }
    return plain.toString();
  }

  private static boolean isControl(char c) {
    return Character.isISOControl(c) || c == '\u2028' || c == '\u2029';
  }

  /** Whether the next instance can be had without waiting for the input. */
  public boolean isInputAtHand() {
    try {
      return in.available() > 0;
    } catch (IOException closedAfterReadingAll) {
      return true;
    }
  }

  public Writer out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Prints one line for a person to the output. */
  public void print(String line) throws IOException {
    print(List.of(line));
  }

  public void print(List<String> lines) throws IOException {
    for (String line : lines) {
      out.write(plain(line) + "\n");
    }
    out.flush();
  }

  public synchronized void tell(String message) {
    err.print((showsProgress ? "\r\033[K" : "") + plain(message) + "\n");
    err.flush();
    showsProgress = false;
  }

  public void warn(String warning) {
    tell("warning: " + warning);
  }

  /** From now on, an error comes with its stack and all its causes. */
  public void showStacks() {
    showsStacks = true;
  }

  public synchronized void error(String message, @Nullable Throwable cause) {
    tell("error: " + message);
    if (showsStacks && cause != null) {
      cause.printStackTrace(err);
    }
  }

  /** Shows how far a long job is: in place on a terminal, and elsewhere every few seconds. */
  public void progress(String message) {
    progress(() -> message);
  }

  /** Like {@link #progress(String)}, unless the output is on the terminal and speaks for itself. */
  public void progressBesideOutput(Supplier<String> message) {
    if (!isInteractive()) {
      progress(message);
    }
  }

  /** Like {@link #progress(String)}, for a message that takes time to make. */
  public synchronized void progress(Supplier<String> source) {
    boolean interactive = isInteractive();
    if (System.nanoTime() - lastProgress > (interactive ? 100_000_000L : 5_000_000_000L)) {
      lastProgress = System.nanoTime();
      String message = source.get();
      err.print(interactive ? "\r\033[K" + plain(message) : plain(message) + "\n");
      err.flush();
      showsProgress = interactive;
    }
  }

  /** Java 22 to 24 have a console even without a terminal, and a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isInteractive() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  /** Notes a file that the command reads, which an output may then not destroy. */
  public String input(String file) {
    guard.note(file);
    return file;
  }

  /** Reads a file, or the standard input for "-". */
  public <T> T read(String file, BiFunction<String, InputStream, T> reader) {
    try (InputStream stream = input(file).equals("-") ? in : Files.newInputStream(Path.of(file))) {
      return reader.apply(file, stream);
    } catch (IOException failure) {
      throw FormatException.of(file, failure);
    }
  }

  /** The instances of a file, or for "-" of the standard input as they come. */
  public InstanceReader.Contents open(String file, InstanceReader reader) {
    return input(file).equals("-") ? reader.open(file, in) : reader.open(Path.of(file));
  }

  /** The one instance in a file, after telling its warnings. */
  public InstanceFile read(String file, InstanceReader reader) {
    return warnOf(input(file).equals("-") ? reader.read(file, in) : reader.read(Path.of(file)));
  }

  public InstanceFile warnOf(InstanceFile file) {
    file.warnings().forEach(this::warn);
    return file;
  }

  /** Writes to a file, whole or not at all; or to the output, for null or "-". */
  public void write(@Nullable String file, OutputFile.Content content) throws IOException {
    if (file == null || file.equals("-")) {
      content.writeTo(out);
      out.flush();
    } else {
      replace(Path.of(file), () -> OutputFile.write(Path.of(file), content));
    }
  }

  /** The same for bytes, which have to be text if they go to the output. */
  public void write(@Nullable String file, byte[] content) throws IOException {
    if (file == null || file.equals("-")) {
      write(null, text -> text.write(new String(content, UTF_8)));
    } else {
      replace(Path.of(file), () -> OutputFile.write(Path.of(file), content));
    }
  }

  /** Every file that a command writes goes through here. */
  public void replace(Path file, Runnable writing) throws IOException {
    Optional<Path> backup = guard.replace(file, writing);
    backup.ifPresent(copy -> warn(file + " was an input too; the old file is kept as " + copy));
  }
}
