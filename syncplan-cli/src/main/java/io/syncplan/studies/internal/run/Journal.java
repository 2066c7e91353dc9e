package io.syncplan.studies.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Bytes;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.formats.internal.text.Lines;
import io.syncplan.formats.internal.text.Source;
import io.syncplan.plugins.Release;
import io.syncplan.reductions.JsonIn;
import io.syncplan.reductions.JsonOut;
import io.syncplan.studies.StudyRow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The rows of one shard, one line of JSON each, appended as they come. A line that a killed process
 * left unfinished does not count. Each start adds a line that describes its machine.
 */
public final class Journal implements AutoCloseable {
  private final FileChannel file;

  /** Locks the file. Closing any other channel to it would drop the lock, so that has its own. */
  private final FileChannel lock;

  Journal(Path path) throws IOException {
    lock = FileChannel.open(Path.of(path + ".lock"), CREATE, WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw new FormatException(path + ": another process is running this part of the study");
    }
    file = FileChannel.open(path, CREATE, WRITE);
    int complete = completeLines(path).length;
    file.truncate(complete).position(complete);
    append(JsonWriter.line(Journal::describeStart));
  }

  private static void describeStart(JsonOut json) {
    json.key("started").value(Instant.now().toString()).key("machine");
    json.object(() -> machine().forEach((key, value) -> json.key(key).value(value)));
  }

  /** The software and hardware that times are taken on. */
  public static Map<String, String> machine() {
    var facts = new LinkedHashMap<String, String>();
    facts.put("version", Release.version());
    Release.commit().ifPresent(commit -> facts.put("commit", commit));
    facts.put("jvm", System.getProperty("java.vm.name") + " " + Runtime.version());
    List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();
    facts.put(
        "collector", String.join(" and ", Lists.transform(collectors, each -> each.getName())));
    facts.put("heap", (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    facts.put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      String model =
          lines.filter(line -> line.startsWith("model name")).findFirst().orElse("unknown");
      facts.put("processor", model.substring(model.indexOf(':') + 1).strip());
    } catch (IOException notLinux) {
      facts.put("processor", requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), "unknown"));
    }
    facts.put("cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
    return facts;
  }

  private static byte[] completeLines(Path path) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    return Arrays.copyOf(bytes, Bytes.lastIndexOf(bytes, (byte) '\n') + 1);
  }

  static void read(Path path, Consumer<StudyRow> rows, Consumer<String> machines)
      throws IOException {
    Source source = Source.read(path.toString(), new ByteArrayInputStream(completeLines(path)));
    for (var lines = new Lines(source, ""); lines.advance(); ) {
      JsonValue json = JsonValue.ofLine(lines);
      if (json.find("machine").isEmpty()) {
        rows.accept(StudyRows.parse(json));
      } else {
        var facts = Maps.transformValues(json.get("machine").members(), JsonIn::string);
        machines.accept(Joiner.on(", ").withKeyValueSeparator(' ').join(facts));
      }
    }
  }

  void append(String line) throws IOException {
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
