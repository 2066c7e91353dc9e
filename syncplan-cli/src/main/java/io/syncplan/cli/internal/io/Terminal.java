package io.syncplan.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.formats.InstanceFile;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.Readers;
import io.syncplan.formats.internal.text.LineStream;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.reductions.ProblemKinds;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The standard streams, in UTF-8. Results go to the output, and all else to the error stream. */
public final class Terminal {

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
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

  public InputStream in() {
    return in;
  }

  public Writer out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Prints one line for a person to the output. */
  public void print(String line) throws IOException {
    out.write(plain(line) + "\n");
    out.flush();
  }

  public synchronized void tell(String message) {
    err.print((showsProgress ? "\r\033[K" : "") + plain(message) + "\n");
    err.flush();
    showsProgress = false;
  }

  /** Shows how far a long job is: in place on a terminal, and elsewhere every few seconds. */
  public synchronized void progress(String message) {
    boolean interactive = isInteractive();
    if (System.nanoTime() - lastProgress > (interactive ? 100_000_000L : 5_000_000_000L)) {
      lastProgress = System.nanoTime();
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

  /** The text of a file, or of the standard input for "-". */
  public Source source(String file) {
    return file.equals("-") ? Source.read(file, in) : Source.read(Path.of(file));
  }

  /** The instances of a file, or for "-" of the standard input as they come. */
  public Readers.Contents open(String file, @Nullable InputFormat format, ProblemKinds kinds) {
    return file.equals("-")
        ? Readers.open(new LineStream(file, in), format, kinds)
        : Readers.open(source(file), format, kinds);
  }

  /** The one instance in a file, after telling its warnings. */
  public InstanceFile read(String file, @Nullable InputFormat format, ProblemKinds kinds) {
    return warnOf(Readers.only(source(file), format, kinds));
  }

  public InstanceFile warnOf(InstanceFile file) {
    file.warnings().forEach(warning -> tell("warning: " + warning));
    return file;
  }

  /** Writes to a file, whole or not at all; or to the output, for null or "-". */
  public void write(@Nullable String file, OutputFile.Content content) throws IOException {
    if (file == null || file.equals("-")) {
      content.writeTo(out);
      out.flush();
    } else {
      OutputFile.write(Path.of(file), content);
    }
  }
}
