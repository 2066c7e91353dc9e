package io.syncplan.studies.internal.report;

import io.syncplan.formats.FormatException;
import io.syncplan.formats.Verdict;
import io.syncplan.studies.StudyReport;
import io.syncplan.studies.internal.exhibit.ReportPage;
import io.syncplan.studies.internal.run.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the report on one study, or on a second against the first. */
public final class Reporter {
  private static final int MOST_TOLD = 3;

  private final List<Folder> studies;
  private final Observations seen = new Observations();
  private final List<Contrast> contrasts;
  private final List<String> cautions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** On one study. */
  public Reporter(Folder study, @Nullable String baseline) {
    studies = List.of(study);
    List<Configuration> all = seen.add("", study);
    contrasts = Contrast.all(all, all, baseline);
    if (study.plan().orderSeed() == null) {
      cautions.add(
          study.path()
              + " ran its schedulers in a fixed order, so a difference in time may come from the order.");
    }
  }

  /** On the second study against the first. */
  public Reporter(Folder first, Folder second, @Nullable String baseline) {
    studies = List.of(first, second);
    boolean alike = first.name().equals(second.name());
    List<Configuration> before = seen.add(alike ? "A" : first.name(), first);
    contrasts = Contrast.all(before, seen.add(alike ? "B" : second.name(), second), baseline);
    if (contrasts.stream().allMatch(each -> seen.sharedBy(each) == 0)) {
      String lack =
          contrasts.isEmpty()
              ? " share no scheduler and variant; name one of the first as --baseline SCHEDULER/VARIANT"
              : " have run on no instance with the same content";
      throw new FormatException(first.path() + " and " + second.path() + lack);
    }
    cautions.add(
        "The two studies did not run interleaved, so a difference in time may come from the machine's state. The error rate holds only for work.");
    long shared = seen.sharedBy(contrasts.get(0));
    if (shared < seen.instances().size()) {
      String share = shared + " of the " + seen.instances().size();
      cautions.add("Only " + share + " instances are in both studies with the same content.");
    }
  }

  /** Writes the page, the figures and the tables into a folder. The summary gets a last line. */
  public StudyReport write(Path folder, String lastLine) throws IOException {
    List<Comparison> byTime = Comparison.all(seen, contrasts, Measure.TIME);
    List<Comparison> byWork = Comparison.all(seen, contrasts, Measure.WORK);
    var page = new ReportPage(folder);
    warn(Comparison.mismatches(byTime, byWork), page);
    var sections = new Sections(seen, page);
    sections.verdicts();
    var summary = new ArrayList<String>();
    List<Measure> measures = Stream.of(Measure.values()).filter(seen::has).toList();
    for (Measure measure : measures) {
      List<Comparison> all = measure == Measure.TIME ? byTime : byWork;
      if (!all.isEmpty()) {
        summary.add(measure + ": " + Comparison.show(all, measure, page));
      }
    }
    summary.add(lastLine);
    sections.profiles(measures);
    measures.forEach(sections::growth);
    if (measures.contains(Measure.WORK)) {
      sections.workAndTime(contrasts);
    }
    sections.operations();
    page.list("machines", "Measured on", all(Folder::machines).stream().distinct().toList());
    Path file = folder.resolve(Folder.REPORT);
    page.write(file);
    return new StudyReport(
        file, all(each -> each.rows().values()), summary, warnings, all(Folder::gaps));
  }

  /** The page lists each reason to distrust it, and the warnings name the first of each kind. */
  private void warn(List<String> mismatches, ReportPage page) {
    List<String> wrong = seen.instances().stream().flatMap(InstanceRuns::disagreement).toList();
    page.list("alert", "The verdicts disagree: some run is wrong", wrong);
    wrong.forEach(each -> warnings.add("DISAGREEMENT: the verdicts differ on " + each));
    List<String> missing = all(Folder::missing).stream().map(String::valueOf).toList();
    page.list("alert", missing.size() + " runs are missing", missing);
    var errors = new ArrayList<String>();
    for (Configuration each : seen.configurations) {
      seen.runs(each)
          .filter(row -> row.verdict() == Verdict.ERROR)
          .forEach(row -> errors.add(row.instance() + " with " + each + ": " + row.get("message")));
    }
    page.list("alert", "Runs that ended with an error", errors.stream().distinct().toList());
    if (!errors.isEmpty()) {
      String count = errors.size() + (errors.size() == 1 ? " run" : " runs");
      warnings.add("warning: " + count + " ended in an error; the first is " + errors.get(0));
    }
    cautions.addAll(mismatches);
    page.list("alert", "Read with care", cautions);
    cautions.stream().limit(MOST_TOLD).forEach(each -> warnings.add("warning: " + each));
    if (cautions.size() > MOST_TOLD) {
      warnings.add("warning: the report has " + (cautions.size() - MOST_TOLD) + " more like that");
    }
  }

  private <T> List<T> all(Function<Folder, Collection<T>> part) {
    return studies.stream().flatMap(study -> part.apply(study).stream()).toList();
  }
}
