package io.syncplan.cli.internal.batch;

import com.google.common.collect.Iterables;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.Verdict;
import java.io.IOException;
import java.util.List;

/** Prints results as they come, without flushing, and keeps the highest exit status. */
public final class ResultPrinter {
  private final Terminal terminal;
  private int status;

  public ResultPrinter(Terminal terminal) {
    this.terminal = terminal;
  }

  public int status() {
    return status;
  }

  /** For a script. */
  public synchronized void printJson(Solved solved) throws IOException {
    note(solved);
    solved.result().write(solved.place().file(), solved.place().line(), terminal.out());
  }

  /** For a person. */
  public void printText(Solved solved) throws IOException {
    note(solved);
    print(solved.place() + ": " + solved.result().verdict());
    String format = solved.place().format();
    List<String> summary = format == null ? List.of() : solved.result().summary(format);
    for (String line : Iterables.concat(summary, solved.result().listings(solved.labels()))) {
      print("  " + line);
    }
  }

  /** Prints the input of a result with the wanted verdict, and tells of any that has none. */
  public void passOn(Solved solved, Verdict wanted) throws IOException {
    note(solved);
    Verdict verdict = solved.result().verdict();
    if (verdict == Verdict.TIMEOUT) {
      terminal.warn(solved.place() + ": timeout");
    } else if (verdict == wanted && solved.place().text().isEmpty()) {
      print(solved.place().toString());
    } else if (verdict == wanted) {
      terminal.out().append(solved.place().text()).append('\n');
    }
  }

  private void print(String line) throws IOException {
    terminal.out().append(Terminal.plain(line)).append('\n');
  }

  private void note(Solved solved) throws IOException {
    status = Math.max(status, solved.status());
    Failure failure = solved.failure();
    if (failure != null) {
      terminal.out().flush();
      String text = failure.getMessage();
      String place = text.startsWith(solved.place().file()) ? "" : solved.place() + ": ";
      terminal.error(place + text, failure.getCause());
    }
  }
}
