package io.syncplan.cli.internal.study;

import com.google.common.primitives.Ints;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.OutputFile;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.internal.json.JsonValue;
import io.syncplan.formats.internal.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An experiment's folder. The manifest and the journals are the record; the rest is made of them.
 */
public final class Folder {
  static final String RESULTS = "results.csv";
  private static final String REPORT = "report.html";
  private static final String ROWS = "rows";
  private static final int MOST_NAMED = 20;
  private static final Pattern FIRST_FORMATS =
      Pattern.compile(
          "(?is).*(\\.(json|gml|graphml|dot|gv|off|g6|edges|edgelist|txt)(\\.gz)?|:vertices=.*)");

  private final Path path;
  private final Study study;
  private final Set<String> machines = new LinkedHashSet<>();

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

  /**
   * The first release passed over the files of formats that it did not read. A study that it began
   * goes on without them, where it searches a folder.
   */
  static Predicate<Path> passesOver(Path path) {
    Predicate<String> isOld = FIRST_FORMATS.asMatchPredicate();
    boolean mayBeOld =
        Files.exists(path.resolve(Manifest.NAME))
            && open(path).study.instances().stream().map(Specimen::name).allMatch(isOld);
    return file -> mayBeOld && !isOld.test(file.toString());
  }

  /** An existing folder, for its report. */
  public static Folder open(Path path) {
    return new Folder(
        path, Manifest.read(JsonValue.parse(Source.read(path.resolve(Manifest.NAME)))));
  }

  Study study() {
    return study;
  }

  Path path() {
    return path;
  }

  Journal journal(int shard, int shardCount) throws IOException {
    return new Journal(path.resolve(ROWS).resolve(shard + "-of-" + shardCount + ".jsonl"));
  }

  /** The rows of all shards, by run. */
  NavigableMap<Integer, Row> rows() throws IOException {
    var rows = new TreeMap<Integer, Row>();
    for (Path journal : journals()) {
      Journal.read(journal, row -> rows.putIfAbsent(row.run(), row), machines::add);
    }
    return rows;
  }

  private List<Path> journals() throws IOException {
    try (Stream<Path> files = Files.list(path.resolve(ROWS))) {
      return files.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList();
    }
  }

  void writeResults(Collection<Row> rows, List<String> columns) {
    OutputFile.write(
        path.resolve(RESULTS),
        out -> {
          out.write(Csv.header(columns));
          for (Row row : rows) {
            out.write(Csv.line(row, columns));
          }
        });
  }

  /** Writes the table and the report of the rows so far, and returns the runs that have none. */
  public List<Study.Run> publish(Terminal terminal) throws IOException {
    NavigableMap<Integer, Row> rows = rows();
    List<Study.Run> missing =
        IntStream.range(0, study.runCount())
            .filter(run -> !rows.containsKey(run))
            .mapToObj(study::run)
            .toList();
    var summary = new Summary(List.copyOf(rows.values()));
    writeResults(rows.values(), Row.columnsOf(rows.values()));
    OutputFile.write(
        path.resolve(REPORT), out -> out.write(Report.page(summary, machines, missing)));
    summary
        .disagreements()
        .forEach(file -> terminal.tell("DISAGREEMENT: the verdicts differ on " + file));
    terminal.print(
        "%d of %d runs %s: %s, %s"
            .formatted(
                rows.size(),
                study.runCount(),
                summary.verdicts(),
                path.resolve(RESULTS),
                path.resolve(REPORT)));
    return missing;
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
