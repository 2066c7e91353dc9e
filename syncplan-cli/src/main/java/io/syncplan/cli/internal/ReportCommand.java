package io.syncplan.cli.internal;

import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.cli.internal.study.Folder;
import io.syncplan.cli.internal.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code syncplan report}. */
@Command(
    name = "report",
    description = {
      "Merges the shards of a study into results.csv and report.html.",
      "If runs are missing, it names them and exits with 1."
    },
    footer = "  syncplan report study")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "The study's folder.")
  private Path path = Path.of("");

  @Override
  int run(Terminal terminal) throws IOException {
    Folder folder = Folder.open(path);
    List<Study.Run> missing = folder.publish(terminal);
    folder.tellMissing(missing, terminal);
    return missing.isEmpty() ? Status.YES : Status.NO;
  }
}
