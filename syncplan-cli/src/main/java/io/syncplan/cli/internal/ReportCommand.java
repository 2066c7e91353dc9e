package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.study.Study;
import io.syncplan.cli.internal.study.report.Report;
import io.syncplan.cli.internal.study.store.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
          "A scheduler, a variant or SCHEDULER/VARIANT of DIR, to compare the others with.")
  private @Nullable String baseline;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where the comparison of two studies goes. Default: SECOND/against-DIR.")
  private @Nullable Path out;

  @Override
  int run(Terminal terminal) throws IOException {
    if (second == null && out != null) {
      throw Failure.usage(
          "--out goes with two studies; the report on one is written to its folder");
    }
    Folder folder = Folder.open(path);
    boolean complete =
        second == null
            ? isComplete(folder, Report.publish(folder, baseline, terminal), terminal)
            : compare(folder, Folder.open(second), terminal);
    return complete ? Status.YES : Status.NO;
  }

  private boolean compare(Folder first, Folder other, Terminal terminal) throws IOException {
    Folder.Contents before = first.read();
    Folder.Contents after = other.read();
    Report report = Report.of(before, after, baseline);
    Path target = out != null ? out : other.path().resolve("against-" + before.name());
    if (Folder.holdsStudy(target)) {
      throw Failure.usage(target + ": the folder holds a study, whose report would be replaced");
    }
    report.write(Files.createDirectories(target), terminal);
    terminal.print(
        other.path() + " against " + first.path() + ": " + target.resolve(Folder.REPORT));
    boolean firstIsComplete = isComplete(first, before, terminal);
    return isComplete(other, after, terminal) && firstIsComplete;
  }

  private static boolean isComplete(Folder folder, Folder.Contents contents, Terminal terminal)
      throws IOException {
    List<Study.Run> missing = contents.missing();
    folder.tellMissing(missing, terminal);
    return missing.isEmpty();
  }
}
