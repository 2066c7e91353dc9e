package io.syncplan.cli.internal.io;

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
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Replaces a file whole or not at all, by writing beside it and then renaming. */
public final class OutputFile {
  /** What to write. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  public static void write(Path file, Content content) {
    writeBytes(
        file,
        bytes -> {
          var out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          content.writeTo(out);
          out.close();
        });
  }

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
      throw Failure.of(file, failure);
    } catch (UncheckedIOException failure) {
      throw Failure.of(file, requireNonNull(failure.getCause()));
    }
  }

  /** Refuses an output that would take the place of one of the inputs. */
  public static void requireApart(@Nullable Path output, List<String> inputs) throws IOException {
    if (output == null || !Files.isRegularFile(output)) {
      return;
    }
    for (String input : inputs) {
      if (Files.exists(Path.of(input)) && Files.isSameFile(Path.of(input), output)) {
        throw Failure.usage(input + ": an input cannot be an output too");
      }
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
