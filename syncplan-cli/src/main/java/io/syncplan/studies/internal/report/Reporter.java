package io.syncplan.studies.internal.report;

import com.google.common.collect.ImmutableMap;
import io.syncplan.formats.FormatException;
import io.syncplan.formats.Verdict;
import io.syncplan.studies.StudyReport;
import io.syncplan.studies.internal.exhibit.DataTable;
import io.syncplan.studies.internal.exhibit.ReportPage;
import io.syncplan.studies.internal.run.Folder;
import io.syncplan.studies.internal.run.Plan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the report on one study, or on a second against the first. */
public final class Reporter {
  private static final String UNSHUFFLED =
      "%s ran its schedulers in a fixed order, so a difference in time may come from the order.";
  private static final String APART =
      "The two studies did not run interleaved, so a difference in time may come from the machine's state. The error rate holds only for work.";
  private static final int MOST_TOLD = 3;

  private final List<Folder> studies;
  private final Observations seen;
  private final List<Contrast> contrasts;
  private final List<String> cautions = new ArrayList<>();

  /** On one study. */
  public Reporter(Folder study, @Nullable String baseline) {
    studies = List.of(study);
    seen = Observations.of(Map.of("", study));
    List<Configuration> all = seen.configurations();
    contrasts = baseline == null ? Contrast.within(all) : Contrast.named(all, all, baseline);
    if (study.plan().orderSeed() == null) {
      cautions.add(UNSHUFFLED.formatted(study.path()));
    }
  }

  /** On the second study against the first. */
  public Reporter(Folder first, Folder second, @Nullable String baseline) {
    boolean alike = first.name().equals(second.name());
    studies = List.of(first, second);
    seen =
        Observations.of(
            ImmutableMap.of(
                alike ? "A" : first.name(), first, alike ? "B" : second.name(), second));
    List<Configuration> all = seen.configurations();
    List<Configuration> before = all.subList(0, first.plan().round());
    List<Configuration> after = all.subList(before.size(), all.size());
    contrasts =
        baseline == null
            ? Contrast.between(before, after)
            : Contrast.named(before, after, baseline);
    String both = first.path() + " and " + second.path();
    if (contrasts.isEmpty()) {
      throw new FormatException(
          both
              + " share no scheduler and variant; name one of the first as --baseline SCHEDULER/VARIANT");
    }
    if (contrasts.stream().allMatch(each -> seen.sharedBy(each) == 0)) {
      throw new FormatException(both + " have run on no instance with the same content");
    }
    cautions.add(APART);
    long shared = seen.sharedBy(contrasts.get(0));
    if (shared < seen.instances().size()) {
      cautions.add(
          "Only %s of the %s instances are in both studies with the same content."
              .formatted(shared, seen.instances().size()));
    }
  }

  /** Writes the page, the figures and the tables into a folder. Its summary ends with a line. */
  public StudyReport write(Path folder, String lastLine) throws IOException {
    List<Comparison> byTime = Comparison.all(seen, contrasts, Measure.TIME);
    List<Comparison> byWork = Comparison.all(seen, contrasts, Measure.WORK);
    List<String> unlike = WorkAndTime.disagreements(byTime, byWork);
    List<String> wrong = seen.instances().stream().flatMap(InstanceRuns::disagreement).toList();
    List<String> errors = seen.configurations().stream().flatMap(this::errors).toList();
    List<String> missing =
        studies.stream().flatMap(each -> each.missing().stream()).map(Plan.Task::toString).toList();

    var page = new ReportPage(folder);
    page.alert("The verdicts disagree: some run is wrong", wrong);
    page.alert(missing.size() + " runs are missing", missing);
    page.alert("Runs that ended with an error", errors.stream().distinct().toList());
    page.alert("Read with care", Stream.concat(cautions.stream(), unlike.stream()).toList());
    var summary =
        new ArrayList<>(
            sections(ImmutableMap.of(Measure.TIME, byTime, Measure.WORK, byWork), page));
    Path file = folder.resolve(Folder.REPORT);
    page.write(
        file,
        "Measured on",
        studies.stream().flatMap(each -> each.machines().stream()).distinct().toList());
    summary.add(lastLine);

    var warnings = new ArrayList<String>();
    wrong.forEach(each -> warnings.add("DISAGREEMENT: the verdicts differ on " + each));
    if (!errors.isEmpty()) {
      String count = errors.size() + (errors.size() == 1 ? " run" : " runs");
      warnings.add("warning: " + count + " ended in an error; the first is " + errors.get(0));
    }
    Stream.concat(cautions.stream(), unlike.stream().limit(MOST_TOLD))
        .forEach(each -> warnings.add("warning: " + each));
    if (unlike.size() > MOST_TOLD) {
      warnings.add(
          "warning: time and work disagree in " + unlike.size() + " comparisons; see " + file);
    }
    return new StudyReport(
        file,
        studies.stream().flatMap(each -> each.rows().values().stream()).toList(),
        summary,
        warnings,
        studies.stream().flatMap(Folder::gaps).toList());
  }

  /** Returns a line on the findings of each measure. */
  private List<String> sections(Map<Measure, List<Comparison>> comparisons, ReportPage page)
      throws IOException {
    DataTable<Configuration> verdicts =
        new DataTable<Configuration>().both("configuration", each -> each);
    for (Verdict verdict : List.of(Verdict.YES, Verdict.NO, Verdict.TIMEOUT, Verdict.ERROR)) {
      verdicts.both(
          verdict.toString(),
          each -> seen.runs(each).filter(row -> row.verdict() == verdict).count());
    }
    page.section("Runs", "On " + seen.instances().size() + " different instances.");
    page.table("verdicts", "The runs by verdict.", verdicts, seen.configurations());
    List<Measure> measures = comparisons.keySet().stream().filter(this::has).toList();
    var summary = new ArrayList<String>();
    for (Measure measure : measures) {
      List<Comparison> own = comparisons.getOrDefault(measure, List.of());
      Comparison.show(own, measure, page);
      if (!own.isEmpty()) {
        summary.add(measure + ": " + Comparison.summary(own));
      }
    }
    Profiles.show(seen, measures, page);
    for (Measure measure : measures) {
      Growth.show(seen, measure, page);
    }
    if (measures.contains(Measure.WORK)) {
      WorkAndTime.show(seen, contrasts, page);
    }
    OperationCount.show(seen, page);
    return summary;
  }

  private boolean has(Measure measure) {
    return seen.configurations().stream()
        .flatMap(each -> seen.exactCosts(each, measure))
        .findAny()
        .isPresent();
  }

  private Stream<String> errors(Configuration each) {
    return seen.runs(each)
        .filter(row -> row.verdict() == Verdict.ERROR)
        .map(row -> row.instance() + " with " + each + ": " + row.get("message"));
  }
}
