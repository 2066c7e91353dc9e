package io.syncplan.cli.internal.study.report;

import com.google.common.collect.Lists;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.study.Study;
import io.syncplan.cli.internal.study.analysis.Comparison;
import io.syncplan.cli.internal.study.analysis.Configuration;
import io.syncplan.cli.internal.study.analysis.Contrast;
import io.syncplan.cli.internal.study.analysis.Measure;
import io.syncplan.cli.internal.study.analysis.Results;
import io.syncplan.cli.internal.study.stats.Finding;
import io.syncplan.cli.internal.study.store.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report on one study, or on two. */
public final class Report {
  private static final String UNSHUFFLED =
      "%s ran its schedulers in a fixed order, so a difference in time may come from the order.";
  private static final String APART =
      "The two studies did not run interleaved, so a difference in time may come from the machine's state. The error rate holds only for work.";

  private final List<Folder.Contents> studies;
  private final Results results;
  private final List<Contrast> contrasts;

  private Report(
      List<Folder.Contents> studies, List<Results.Part> parts, List<Contrast> contrasts) {
    this.studies = studies;
    this.contrasts = contrasts;
    results = Results.of(parts);
  }

  /** Writes a folder's results and its report, from the rows that it holds so far. */
  public static Folder.Contents publish(Folder folder, @Nullable String baseline, Terminal terminal)
      throws IOException {
    Folder.Contents study = folder.read();
    Report report = of(study, baseline);
    folder.writeResults(study.rows().values());
    report.write(folder.path(), terminal);
    terminal.print(study.progress());
    return study;
  }

  private static Report of(Folder.Contents study, @Nullable String baseline) {
    Results.Part all = part("", study);
    return new Report(
        List.of(study), List.of(all), Contrast.within(all.configurations(), baseline));
  }

  /** The second study against the first. */
  public static Report of(
      Folder.Contents first, Folder.Contents second, @Nullable String baseline) {
    boolean alike = first.name().equals(second.name());
    Results.Part before = part(alike ? "A" : first.name(), first);
    Results.Part after = part(alike ? "B" : second.name(), second);
    List<Contrast> contrasts =
        Contrast.between(before.configurations(), after.configurations(), baseline);
    var report = new Report(List.of(first, second), List.of(before, after), contrasts);
    String both = first.path() + " and " + second.path();
    if (contrasts.isEmpty()) {
      throw Failure.usage(
          both
              + " share no scheduler and variant; name one of the first as --baseline SCHEDULER/VARIANT");
    }
    if (contrasts.stream().allMatch(each -> report.results.sharedBy(each) == 0)) {
      throw Failure.usage(both + " have run on no instance with the same content");
    }
    return report;
  }

  private static Results.Part part(String name, Folder.Contents study) {
    return new Results.Part(Configuration.of(name, study.study()), study.rows().values());
  }

  /** Writes the page, the figures and the tables, and says what they show. */
  public void write(Path folder, Terminal terminal) throws IOException {
    List<String> disagreements = results.disagreements();
    disagreements.forEach(file -> terminal.tell("DISAGREEMENT: the verdicts differ on " + file));
    List<String> cautions = cautions();
    cautions.forEach(caution -> terminal.tell("warning: " + caution));
    List<Study.Run> missing = studies.stream().flatMap(each -> each.missing().stream()).toList();

    var page = new Page(folder);
    page.alert("The verdicts disagree: some run is wrong", disagreements);
    page.alert(missing.size() + " runs are missing", Lists.transform(missing, Study.Run::toString));
    page.alert("Runs that ended with an error", errors());
    page.alert("Read with care", cautions);
    page.add(Runs.verdicts(results));
    List<Measure> measures = Stream.of(Measure.values()).filter(results::has).toList();
    for (Measure measure : measures) {
      List<Comparison> comparisons = Comparison.all(results, contrasts, measure);
      page.add(Ratios.of(results, measure, comparisons));
      if (!comparisons.isEmpty()) {
        terminal.print(measure + ": " + summary(comparisons));
      }
    }
    if (!measures.isEmpty()) {
      page.add(Profiles.of(results, measures));
    }
    for (Measure measure : measures) {
      page.add(new Scaling(results, measure).section());
    }
    if (measures.contains(Measure.WORK)) {
      page.add(WorkAndTime.of(results, contrasts));
    }
    page.add(Runs.operations(results));
    page.list(
        "Measured on",
        studies.stream().flatMap(each -> each.machines().stream()).distinct().toList());
    page.write();
  }

  private static String summary(List<Comparison> comparisons) {
    long shown = comparisons.stream().filter(each -> each.finding() != Finding.NONE).count();
    String all = comparisons.size() + (comparisons.size() == 1 ? " comparison" : " comparisons");
    return shown == 0 ? Finding.NONE + " in " + all : "a difference in " + shown + " of " + all;
  }

  private List<String> cautions() {
    if (studies.size() > 1) {
      long shared = results.sharedBy(contrasts.get(0));
      return shared == results.instances().size()
          ? List.of(APART)
          : List.of(
              APART,
              "Only %s of the %s instances are in both studies with the same content."
                  .formatted(shared, results.instances().size()));
    }
    Folder.Contents only = studies.get(0);
    return only.study().orderSeed() == null
        ? List.of(UNSHUFFLED.formatted(only.path()))
        : List.of();
  }

  private List<String> errors() {
    return results.configurations().stream()
        .flatMap(
            each ->
                results
                    .runs(each)
                    .filter(row -> row.get("verdict").equals("error"))
                    .map(row -> row.instance() + " with " + each + ": " + row.get("message")))
        .distinct()
        .toList();
  }
}
