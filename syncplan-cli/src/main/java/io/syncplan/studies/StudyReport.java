package io.syncplan.studies;

import io.syncplan.formats.FormatException;
import io.syncplan.studies.internal.report.Reporter;
import io.syncplan.studies.internal.run.Folder;
import io.syncplan.studies.internal.run.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A report that has been written, with the folders {@code figures} and {@code tables} beside it.
 *
 * @param page the HTML file
 * @param rows one for each finished run, in the order of {@code results.csv}
 * @param summary a few lines on what was found
 * @param warnings a line for each reason to distrust it, such as errors or verdicts that differ
 * @param gaps lines that name the missing runs and their shards; none if every run has a row
 */
public record StudyReport(
    Path page,
    List<StudyRow> rows,
    List<String> summary,
    List<String> warnings,
    List<String> gaps) {
  /** Copies the lists. */
  public StudyReport {
    rows = List.copyOf(rows);
    summary = List.copyOf(summary);
    warnings = List.copyOf(warnings);
    gaps = List.copyOf(gaps);
  }

  /**
   * Writes {@code results.csv} and the report anew, from the rows that a study's folder holds.
   *
   * @param baseline a scheduler, a variant, a set of rules or SCHEDULER/VARIANT to compare the
   *     others with; null for the first of each
   */
  public static StudyReport write(Path folder, @Nullable String baseline) throws IOException {
    Folder study = new Folder(folder);
    var reporter = new Reporter(study, baseline);
    study.writeResults();
    return reporter.write(folder, study.progress());
  }

  /**
   * Writes a report on a second study against a first, on the instances that they share.
   *
   * @param baseline names a part of the first; null compares each scheduler with its former self
   * @param out where it goes; null for a folder within the second
   */
  public static StudyReport compare(
      Path first, Path second, @Nullable String baseline, @Nullable Path out) throws IOException {
    Folder before = new Folder(first);
    var reporter = new Reporter(before, new Folder(second), baseline);
    Path target = out != null ? out : second.resolve("against-" + before.name());
    if (Manifest.isIn(target)) {
      throw new FormatException(
          target + ": the folder holds a study, whose report would be replaced");
    }
    return reporter.write(
        target, second + " against " + first + ": " + target.resolve(Folder.REPORT));
  }
}
