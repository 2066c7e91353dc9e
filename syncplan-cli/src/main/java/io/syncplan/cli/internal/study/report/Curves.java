package io.syncplan.cli.internal.study.report;

import io.syncplan.cli.internal.study.analysis.Configuration;
import io.syncplan.cli.internal.study.analysis.Results;
import io.syncplan.cli.internal.study.exhibit.Plot;
import io.syncplan.cli.internal.study.exhibit.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Makes a series for each configuration, so that it looks the same in all plots. */
final class Curves {
  private Curves() {}

  static List<Plot.Series> of(
      Results results,
      Function<Configuration, List<Point>> dots,
      Function<Configuration, List<Point>> line) {
    var series = new ArrayList<Plot.Series>();
    for (Configuration each : results.configurations()) {
      series.add(
          new Plot.Series(series.size(), each.toString(), dots.apply(each), line.apply(each)));
    }
    return series;
  }

  static List<Plot.Series> lines(Results results, Function<Configuration, List<Point>> line) {
    return of(results, each -> List.of(), line);
  }

  static List<Plot.Series> dots(Results results, Function<Configuration, List<Point>> dots) {
    return of(results, dots, each -> List.of());
  }
}
