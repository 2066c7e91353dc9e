package io.syncplan.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Replaces a file whole or not at all, by writing beside it and then renaming. */
public final class OutputFile {
  /** What to write. */
  public interface Content {
    /** Writes all of it. */
    void writeTo(Writer out) throws IOException;
  }

  private interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  /**
   * Writes text, in UTF-8.
   *
   * @throws FormatException if the file cannot be written
   */
  public static void write(Path file, Content content) {
    writeBytes(
        file,
        bytes -> {
          var out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          content.writeTo(out);
          out.close();
        });
  }

  /** Like {@link #write(Path, Content)}, for bytes. */
  public static void write(Path file, byte[] content) {
    writeBytes(file, out -> out.write(content));
  }

  private static void writeBytes(Path file, Bytes content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        writeDirectly(file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException failure) {
      throw FormatException.of(file, failure);
    } catch (UncheckedIOException failure) {
      throw FormatException.of(file, requireNonNull(failure.getCause()));
    }
  }

  private static void replace(Path file, Bytes content) throws IOException {
    Path partial = file.resolveSibling(".syncplan-" + UUID.randomUUID() + ".part");
    partial.toFile().deleteOnExit();
    try {
      writeDirectly(partial, content);
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void writeDirectly(Path file, Bytes content) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      content.writeTo(out);
    }
  }
}
