package io.syncplan.studies.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Ints;
import io.syncplan.formats.OutputFile;
import io.syncplan.studies.StudyRow;
import io.syncplan.studies.internal.exhibit.Escapes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a study's folder holds. The manifest and the journals are the record of all the rest. */
public final class Folder {
  public static final String REPORT = "report.html";
  static final String RESULTS = "results.csv";
  static final String ROWS = "rows";
  private static final int MOST_NAMED = 20;

  private final Path path;
  private final Plan plan;
  private final List<Path> journals;
  private final Map<Integer, StudyRow> rows = new TreeMap<>();
  private final Set<String> machines = new LinkedHashSet<>();

  /** Those of the results, once they have been written. */
  private List<String> columns = List.of();

  public Folder(Path path) throws IOException {
    this.path = path;
    plan = Manifest.read(path);
    try (Stream<Path> files = Files.list(path.resolve(ROWS))) {
      journals = files.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList();
    }
    for (Path journal : journals) {
      Journal.read(journal, row -> rows.putIfAbsent(row.run(), row), machines::add);
    }
  }

  public Path path() {
    return path;
  }

  public String name() {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  public Plan plan() {
    return plan;
  }

  /** Those of all shards, by run. */
  public Map<Integer, StudyRow> rows() {
    return rows;
  }

  public Set<String> machines() {
    return machines;
  }

  /** One line on how far the study is. */
  public String progress() {
    var verdicts = new TreeMap<String, Integer>();
    rows.values().forEach(row -> verdicts.merge(row.get("verdict"), 1, Integer::sum));
    String files = path.resolve(RESULTS) + ", " + path.resolve(REPORT);
    return rows.size() + " of " + plan.runCount() + " runs " + verdicts + ": " + files;
  }

  public List<Plan.Task> missing() {
    IntStream runs = IntStream.range(0, plan.runCount());
    return runs.filter(run -> !rows.containsKey(run)).mapToObj(plan::task).toList();
  }

  /** Names the missing runs, and the shards that they belong to. */
  public List<String> gaps() {
    List<Plan.Task> missing = missing();
    var lines = new ArrayList<String>();
    missing.stream().limit(MOST_NAMED).forEach(task -> lines.add("missing: " + task));
    if (missing.size() > MOST_NAMED) {
      lines.add("missing: " + (missing.size() - MOST_NAMED) + " more runs");
    }
    var shards = new LinkedHashSet<String>();
    for (Path file : journals) {
      Integer count = Ints.tryParse(file.toString().replaceFirst("(?s).*-of-(\\d+)\\.jsonl", "$1"));
      if (count != null && count > 1) {
        missing.forEach(task -> shards.add(plan.shardOf(task.number(), count) + "/" + count));
      }
    }
    if (!shards.isEmpty()) {
      lines.add("unfinished shards: " + String.join(" ", shards));
    }
    return lines;
  }

  /** Rows that the first release wrote, which have no work, give the table that it wrote. */
  public void writeResults() {
    boolean old = rows.values().stream().noneMatch(row -> row.cells().containsKey("work"));
    String last = old && !rows.isEmpty() ? "sha256" : plan.variesRules() ? "ruleSet" : "line";
    columns = StudyRows.COLUMNS.subList(0, StudyRows.COLUMNS.indexOf(last) + 1);
    var lines = rows.values().stream().map(row -> Escapes.csv(columns.stream().map(row::get)));
    String table = lines.collect(joining("", Escapes.csv(columns.stream()), ""));
    OutputFile.write(path.resolve(RESULTS), out -> out.write(table));
  }

  /** Keeps the results up to date while a study runs. */
  void appendResult(StudyRow row) throws IOException {
    if (columns.isEmpty()) {
      writeResults();
    }
    // Unlike writeString, getBytes puts up with a lone surrogate from an input.
    byte[] line = Escapes.csv(columns.stream().map(row::get)).getBytes(UTF_8);
    Files.write(path.resolve(RESULTS), line, StandardOpenOption.APPEND);
  }
}
