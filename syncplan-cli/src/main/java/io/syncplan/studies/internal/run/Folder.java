package io.syncplan.studies.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import io.syncplan.formats.FormatException;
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

/**
 * What a study's folder holds at one moment. The manifest and the journals are the record; the rest
 * is made of them.
 *
 * @param rows those of all shards, by run
 * @param machines where they ran
 */
public record Folder(
    Path path, Plan plan, List<Path> journals, Map<Integer, StudyRow> rows, Set<String> machines) {
  public static final String REPORT = "report.html";
  private static final String RESULTS = "results.csv";
  private static final String ROWS = "rows";
  private static final int MOST_NAMED = 20;

  /** Takes a new folder for a study, or one in which the same study has begun. */
  public static void claim(Path path, String manifest) throws IOException {
    if (holdsStudy(Files.createDirectories(path))) {
      Manifest.requireSame(path, manifest);
    } else if (Stream.of(RESULTS, REPORT, ROWS).map(path::resolve).anyMatch(Files::exists)) {
      throw new FormatException(path + ": the folder has results, but no " + Manifest.NAME);
    } else {
      OutputFile.write(path.resolve(Manifest.NAME), out -> out.write(manifest));
    }
    Files.createDirectories(path.resolve(ROWS));
  }

  public static boolean holdsStudy(Path path) {
    return Files.exists(path.resolve(Manifest.NAME));
  }

  public static Edition editionOf(Path path) {
    return holdsStudy(path) && Manifest.read(path).orderSeed() == null
        ? Edition.FIRST
        : Edition.PRESENT;
  }

  static Path journal(Path path, int shard, int shardCount) {
    return path.resolve(ROWS).resolve(shard + "-of-" + shardCount + ".jsonl");
  }

  public static Folder open(Path path) throws IOException {
    var folder =
        new Folder(
            path, Manifest.read(path), new ArrayList<>(), new TreeMap<>(), new LinkedHashSet<>());
    try (Stream<Path> files = Files.list(path.resolve(ROWS))) {
      files
          .filter(file -> file.toString().endsWith(".jsonl"))
          .sorted()
          .forEach(folder.journals::add);
    }
    for (Path journal : folder.journals) {
      Journal.read(journal, row -> folder.rows.putIfAbsent(row.run(), row), folder.machines::add);
    }
    return folder;
  }

  public String name() {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  /** One line on how far the study is. */
  public String progress() {
    var verdicts = new TreeMap<String, Integer>();
    rows.values().forEach(row -> verdicts.merge(row.get("verdict"), 1, Integer::sum));
    return "%s of %s runs %s: %s, %s"
        .formatted(
            rows.size(), plan.runCount(), verdicts, path.resolve(RESULTS), path.resolve(REPORT));
  }

  public List<Plan.Task> missing() {
    return IntStream.range(0, plan.runCount())
        .filter(run -> !rows.containsKey(run))
        .mapToObj(plan::task)
        .toList();
  }

  /** Names the missing runs, and the shards that they belong to. */
  public Stream<String> gaps() {
    List<Plan.Task> missing = missing();
    var lines = new ArrayList<String>();
    missing.stream().limit(MOST_NAMED).forEach(task -> lines.add("missing: " + task));
    if (missing.size() > MOST_NAMED) {
      lines.add("missing: " + (missing.size() - MOST_NAMED) + " more runs");
    }
    var shards = new LinkedHashSet<String>();
    for (Path journal : journals) {
      Integer count =
          Ints.tryParse(journal.toString().replaceFirst("(?s).*-of-(\\d+)\\.jsonl", "$1"));
      if (count != null && count > 1) {
        missing.forEach(task -> shards.add(plan.shardOf(task.number(), count) + "/" + count));
      }
    }
    if (!shards.isEmpty()) {
      lines.add("unfinished shards: " + String.join(" ", shards));
    }
    return lines.stream();
  }

  /** Rows that the first release wrote give the table that it wrote. */
  public void writeResults() {
    boolean old =
        !rows.isEmpty() && rows.values().stream().noneMatch(row -> row.cells().containsKey("work"));
    writeResults(old ? columns().subList(0, columns().indexOf("sha256") + 1) : columns());
  }

  private void writeResults(List<String> columns) {
    OutputFile.write(
        path.resolve(RESULTS),
        out -> {
          out.write(Escapes.csv(columns.stream()));
          for (StudyRow row : rows.values()) {
            out.write(StudyRows.csv(row, columns));
          }
        });
  }

  private List<String> columns() {
    return StudyRows.COLUMNS.subList(0, StudyRows.COLUMNS.size() - (plan.variesRules() ? 0 : 1));
  }

  /** Writes the results so far in a table to which rows can be appended. */
  void beginResults() {
    writeResults(columns());
  }

  void appendResult(StudyRow row) throws IOException {
    // Unlike writeString, getBytes puts up with a lone surrogate from an input.
    Files.write(
        path.resolve(RESULTS),
        StudyRows.csv(row, columns()).getBytes(UTF_8),
        StandardOpenOption.APPEND);
  }
}
