package io.syncplan.cli.internal.study;

import com.google.common.math.Quantiles;
import io.syncplan.cli.internal.io.Pages;
import io.syncplan.ops.OperationCase;
import io.syncplan.reductions.JsonOut;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Makes {@code report.html}: the numbers as JSON, with the script and the library that draw them.
 */
final class Report {
  private static final int MOST_LISTED = 50;

  private Report() {}

  static String page(Summary summary, Collection<String> machines, List<Study.Run> missing) {
    List<String> failures =
        summary.byConfiguration().values().stream()
            .flatMap(List::stream)
            .filter(row -> row.get("verdict").equals("error"))
            .map(
                row -> row.get("file") + " with " + row.configuration() + ": " + row.get("message"))
            .distinct()
            .limit(MOST_LISTED)
            .toList();
    return Pages.fill(
        "report",
        "",
        json -> {
          json.key("machines").strings(machines).key("errors").strings(failures);
          json.key("disagreements").strings(summary.disagreements());
          json.key("missingCount").value(missing.size());
          json.key("missing")
              .strings(missing.stream().limit(MOST_LISTED).map(Study.Run::toString).toList());
          json.key("operations").array(List.of(OperationCase.values()), op -> json.value(op.key()));
          json.key("configurations")
              .array(
                  summary.byConfiguration().values(),
                  runs -> json.object(() -> write(summary, runs, json)));
        });
  }

  private static void write(Summary summary, List<Row> runs, JsonOut json) {
    Map<String, double[]> points = Summary.points(runs);
    json.key("name").value(runs.get(0).configuration());
    for (String verdict : List.of("yes", "no", "timeout", "error")) {
      json.key(verdict)
          .value(runs.stream().filter(row -> row.get("verdict").equals(verdict)).count());
    }
    json.key("files").strings(points.keySet());
    json.key("points").array(points.values(), point -> decimals(point, json));
    Summary.fit(points.values())
        .ifPresent(
            fit ->
                decimals(new double[] {fit.exponent(), Math.log(fit.factor())}, json.key("fit")));
    decimals(Summary.potential(runs), json.key("potential"));
    json.key("operations")
        .array(
            List.of(OperationCase.values()),
            op ->
                json.decimal(
                    runs.stream()
                        .filter(Row::isDecided)
                        .mapToDouble(row -> row.number(op.key()))
                        .average()
                        .orElse(0)));
    double[] ratios = summary.ratios(runs);
    if (ratios.length > 0) {
      json.key("mean").decimal(Math.exp(Arrays.stream(ratios).map(Math::log).average().orElse(0)));
      json.key("spread")
          .array(5, i -> json.decimal(Quantiles.quartiles().index(i).compute(ratios)));
    }
  }

  private static void decimals(double[] values, JsonOut json) {
    json.array(values.length, i -> json.decimal(values[i]));
  }
}
