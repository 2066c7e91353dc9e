package io.syncplan.cli.internal.solving;

import io.syncplan.cli.internal.io.Status;
import io.syncplan.cli.internal.io.Terminal;
import io.syncplan.formats.internal.InputFormat;
import io.syncplan.formats.internal.json.JsonInstances;
import io.syncplan.formats.internal.json.JsonWriter;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.clustered.Augmentation;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints results as they come: for a person, or as lines of JSON. */
public final class ResultPrinter {
  /**
   * Where an instance stands.
   *
   * @param line its line in a file with one instance on each; else 0
   */
  public record Place(String file, int line) {
    @Override
    public String toString() {
      return line > 0 ? file + ":" + line : file;
    }
  }

  private final Terminal terminal;
  private final boolean asJson;

  public ResultPrinter(Terminal terminal, boolean asJson) {
    this.terminal = terminal;
    this.asJson = asJson;
  }

  public void print(Place place, Result result) throws IOException {
    tellError(place, result);
    if (asJson) {
      printJson(place, result);
    } else {
      terminal.print(place + ": " + result.verdict());
    }
  }

  /** Prints the input of a result with the wanted status, and tells of any that has no verdict. */
  public void passOn(Solved solved, int wanted) throws IOException {
    tellError(solved.place(), solved.result());
    if (solved.result().verdict().equals("timeout")) {
      terminal.tell("warning: " + solved.place() + ": timeout");
    } else if (solved.result().status() == wanted && solved.input().isEmpty()) {
      terminal.print(solved.place().toString());
    } else if (solved.result().status() == wanted) {
      terminal.write(null, out -> out.append(solved.input()).append('\n'));
    }
  }

  private void tellError(Place place, Result result) {
    if (result.verdict().equals("error")) {
      terminal.tell(
          "error: " + (result.text().startsWith(place.file) ? "" : place + ": ") + result.text());
    }
  }

  /** Tells a person what was read, and how it was solved. A line of JSON has its own details. */
  public void printDetails(InputFormat format, Result result, Labels labels) throws IOException {
    for (String detail : asJson ? List.<String>of() : details(format, result, labels)) {
      terminal.print("  " + detail);
    }
  }

  /**
   * Lists the faces for a person, if they were asked for: also where other details are left out.
   */
  public void printFaces(Result result, Labels labels) throws IOException {
    if (!asJson) {
      for (String face : result.faces().map(faces -> faces.lines(labels)).orElse(List.of())) {
        terminal.print("  " + face);
      }
    }
  }

  private void printJson(Place place, Result result) throws IOException {
    try (var json = new JsonWriter(terminal.out())) {
      json.object(
          () -> {
            json.key("file").value(place.file);
            if (place.line > 0) {
              json.key("line").value(place.line);
            }
            new ResultJson(json, result.kinds()).write(result);
          });
    }
    terminal.print("");
  }

  private static List<String> details(InputFormat format, Result result, Labels labels) {
    var lines = new ArrayList<String>();
    if (result.status() == Status.NO) {
      lines.add("reason:     " + result.text());
    }
    result
        .proof()
        .map(proof -> "proof:      checked, steps " + proof.length() + "; --json prints it")
        .ifPresent(lines::add);
    result
        .problem()
        .ifPresent(
            problem -> {
              String sizes = counted(JsonInstances.sizes(problem, result.kinds()));
              lines.add("format:     " + format);
              lines.add(
                  "problem:    "
                      + result.kinds().nameOf(problem)
                      + (sizes.isEmpty() ? "" : ", " + sizes));
            });
    result
        .statistics()
        .ifPresent(
            statistics -> {
              String operations = counted(Result.steps(statistics));
              lines.add("operations: " + (operations.isEmpty() ? "none" : operations));
              lines.add(
                  "time:       "
                      + BigDecimal.valueOf(Math.round(10 * statistics.solveMillis()), 1)
                      + " ms");
            });
    result.augmentation().ifPresent(extra -> lines.addAll(extraEdges(extra, labels)));
    return lines;
  }

  private static List<String> extraEdges(Augmentation extra, Labels labels) {
    return extra.extraEdges().stream()
        .map(
            edge ->
                Result.endsOf(extra.graph().graph(), edge).stream()
                    .map(end -> labels.quoted("vertex", end))
                    .collect(Collectors.joining(" - ", "extra edge: ", "")))
        .toList();
  }

  private static String counted(Map<String, ? extends Number> counts) {
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue().longValue() > 0)
        .map(entry -> entry.getKey() + " " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
