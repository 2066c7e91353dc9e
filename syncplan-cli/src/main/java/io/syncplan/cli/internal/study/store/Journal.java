package io.syncplan.cli.internal.study.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.study.Machine;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The rows of one shard, one line of JSON each, appended as they come. A line that a killed process
 * left unfinished does not count. Each start adds a line that describes its machine.
 */
public final class Journal implements AutoCloseable {
  private final FileChannel file;

  /** Locks the file. Closing any other channel to it would drop the lock, so that has its own. */
  private final FileChannel lock;

  Journal(Path path) throws IOException {
    lock =
        FileChannel.open(
            Path.of(path + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw Failure.usage(path + ": another process is running this part of the study");
    }
    file = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    int complete = completeLines(path).length;
    file.truncate(complete).position(complete);
    Map<String, String> machine = Machine.describe();
    append(
        JsonWriter.line(
            json ->
                json.key("started")
                    .value(Instant.now().toString())
                    .key("machine")
                    .object(() -> machine.forEach((key, value) -> json.key(key).value(value)))));
  }

  private static byte[] completeLines(Path path) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    return Arrays.copyOf(
        bytes, com.google.common.primitives.Bytes.lastIndexOf(bytes, (byte) '\n') + 1);
  }

  static void read(Path path, Consumer<Row> rows, Consumer<String> machines) throws IOException {
    Source source = Source.read(path.toString(), new ByteArrayInputStream(completeLines(path)));
    for (var lines = new Lines(source, ""); lines.advance(); ) {
      JsonValue json = JsonValue.parse(source, lines.offset(), source.endOfLine(lines.offset()));
      if (json.find("machine").isEmpty()) {
        rows.accept(Row.parse(json));
      } else {
        machines.accept(
            json.get("machine").members().entrySet().stream()
                .map(fact -> fact.getKey() + " " + fact.getValue().string())
                .collect(Collectors.joining(", ")));
      }
    }
  }

  public void append(String line) throws IOException {
    ByteBuffer bytes = UTF_8.encode(line + "\n");
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      file.close();
    }
  }
}
