package io.syncplan.cli.internal.study.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.study.Study;
import io.syncplan.formats.OutputFile;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An experiment's folder. The manifest and the journals are the record; the rest is made of them.
 */
public final class Folder {
  public static final String REPORT = "report.html";
  private static final String RESULTS = "results.csv";
  private static final String ROWS = "rows";
  private static final int MOST_NAMED = 20;

  /** What a folder holds at one moment: the rows of all shards, by run, and where they ran. */
  public record Contents(
      Path path, Study study, NavigableMap<Integer, Row> rows, Set<String> machines) {
    public String name() {
      return String.valueOf(path.toAbsolutePath().normalize().getFileName());
    }

    public List<Study.Run> missing() {
      return IntStream.range(0, study.runCount())
          .filter(run -> !rows.containsKey(run))
          .mapToObj(study::run)
          .toList();
    }

    /** One line on how far the study is. */
    public String progress() {
      Map<String, Long> verdicts =
          rows.values().stream()
              .collect(
                  Collectors.groupingBy(
                      row -> row.get("verdict"), TreeMap::new, Collectors.counting()));
      return "%d of %d runs %s: %s, %s"
          .formatted(
              rows.size(), study.runCount(), verdicts, path.resolve(RESULTS), path.resolve(REPORT));
    }
  }

  private final Path path;
  private final Study study;

  private Folder(Path path, Study study) {
    this.path = path;
    this.study = study;
  }

  /** The folder for a study: a new one, or one in which the same study has begun. */
  public static Folder claim(Path path, Study study) throws IOException {
    String manifest = Manifest.of(study);
    Path file = Files.createDirectories(path).resolve(Manifest.NAME);
    boolean used = Stream.of(RESULTS, REPORT, ROWS).map(path::resolve).anyMatch(Files::exists);
    if (Files.exists(file)) {
      Optional<String> difference =
          Manifest.difference(
              JsonValue.parse(Source.read(file)), JsonValue.parse(Source.of("", manifest)));
      if (difference.isPresent()) {
        throw Failure.usage(
            path
                + ": the folder is from another study, which differs in '"
                + difference.get()
                + "'");
      }
    } else if (used) {
      throw Failure.usage(path + ": the folder has results, but no " + Manifest.NAME);
    } else {
      OutputFile.write(file, out -> out.write(manifest));
    }
    Files.createDirectories(path.resolve(ROWS));
    return new Folder(path, study);
  }

  public static boolean holdsStudy(Path path) {
    return Files.exists(path.resolve(Manifest.NAME));
  }

  /** Whether the first release began a study there. */
  public static boolean isFirstReleased(Path path) {
    return holdsStudy(path) && open(path).study.orderSeed() == null;
  }

  /** An existing folder, for its report. */
  public static Folder open(Path path) {
    return new Folder(
        path, Manifest.read(JsonValue.parse(Source.read(path.resolve(Manifest.NAME)))));
  }

  public Study study() {
    return study;
  }

  public Path path() {
    return path;
  }

  public Journal journal(int shard, int shardCount) throws IOException {
    return new Journal(path.resolve(ROWS).resolve(shard + "-of-" + shardCount + ".jsonl"));
  }

  public Contents read() throws IOException {
    var machines = new LinkedHashSet<String>();
    var rows = new TreeMap<Integer, Row>();
    for (Path journal : journals()) {
      Journal.read(journal, row -> rows.putIfAbsent(row.run(), row), machines::add);
    }
    return new Contents(path, study, rows, machines);
  }

  private List<Path> journals() throws IOException {
    try (Stream<Path> files = Files.list(path.resolve(ROWS))) {
      return files.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList();
    }
  }

  public void writeResults(Collection<Row> rows) {
    writeResults(rows, Row.columnsOf(rows));
  }

  private void writeResults(Collection<Row> rows, List<String> columns) {
    OutputFile.write(
        path.resolve(RESULTS),
        out -> {
          out.write(String.join(",", columns) + "\n");
          for (Row row : rows) {
            out.write(row.toCsv(columns));
          }
        });
  }

  /** Writes the results so far in a table to which rows can be appended. */
  public void beginResults(Collection<Row> rows) {
    writeResults(rows, Row.COLUMNS);
  }

  public void appendResult(Row row) throws IOException {
    // Unlike writeString, getBytes puts up with a lone surrogate from an input.
    Files.write(
        path.resolve(RESULTS), row.toCsv(Row.COLUMNS).getBytes(UTF_8), StandardOpenOption.APPEND);
  }

  /** Names the missing runs, and the shards that they belong to. */
  public void tellMissing(List<Study.Run> missing, Terminal terminal) throws IOException {
    missing.stream().limit(MOST_NAMED).forEach(run -> terminal.tell("missing: " + run));
    if (missing.size() > MOST_NAMED) {
      terminal.tell("missing: " + (missing.size() - MOST_NAMED) + " more runs");
    }
    var shards = new LinkedHashSet<String>();
    for (Path journal : journals()) {
      Integer count =
          Ints.tryParse(journal.toString().replaceFirst("(?s).*-of-(\\d+)\\.jsonl", "$1"));
      if (count != null && count > 1) {
        missing.forEach(run -> shards.add(study.shardOf(run.number(), count) + "/" + count));
      }
    }
    if (!shards.isEmpty()) {
      terminal.tell("unfinished shards: " + String.join(" ", shards));
    }
  }
}
