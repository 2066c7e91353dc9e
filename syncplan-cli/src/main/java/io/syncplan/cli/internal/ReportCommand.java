package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.studies.StudyReport;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code syncplan report}. */
@Command(
    name = "report",
    description = {
      "Merges the shards of a study into results.csv, report.html, figures and tables.",
      "Given two studies, it compares the second with the first on the instances that they share.",
      "If runs are missing, it names them and exits with 1."
    },
    footer = "  syncplan report study")
final class ReportCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DIR", description = "The study's folder.")
  private Path path = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SECOND",
      description = "Another study's folder.")
  private @Nullable Path second;

  @Option(
      names = "--baseline",
      paramLabel = "NAME",
      description =
          "A scheduler, a variant, a set of rules or SCHEDULER/VARIANT of DIR, to compare the others with.")
  private @Nullable String baseline;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where the comparison of two studies goes. Default: SECOND/against-DIR.")
  private @Nullable Path out;

  @Override
  int run() throws IOException {
    if (second == null && out != null) {
      throw Failure.usage(
          "--out goes with two studies; the report on one is written to its folder");
    }
    StudyReport report =
        second == null
            ? StudyReport.write(path, baseline)
            : StudyReport.compare(path, second, baseline, out);
    print(report, terminal);
    report.gaps().forEach(terminal::tell);
    return report.gaps().isEmpty() ? Status.YES : Status.NO;
  }

  static void print(StudyReport report, Terminal terminal) throws IOException {
    report.warnings().forEach(terminal::tell);
    terminal.print(report.summary());
  }
}
