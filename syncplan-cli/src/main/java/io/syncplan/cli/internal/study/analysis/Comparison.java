package io.syncplan.cli.internal.study.analysis;

import io.syncplan.cli.internal.study.stats.Cost;
import io.syncplan.cli.internal.study.stats.Finding;
import io.syncplan.cli.internal.study.stats.Ratio;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How two configurations compare on a group of instances. */
public record Comparison(Group group, Contrast contrast, Ratio ratio, Finding finding) {

  /** Each contrast on each problem and family, all judged together. */
  public static List<Comparison> all(Results results, List<Contrast> contrasts, Measure measure) {
    var open = new ArrayList<Comparison>();
    for (Group problem : results.problems()) {
      for (Group group : problem.withFamilies()) {
        for (Contrast contrast : contrasts) {
          List<Ratio.Pair> pairs = pairs(group, contrast, measure);
          if (!pairs.isEmpty()) {
            open.add(new Comparison(group, contrast, Ratio.of(pairs), Finding.NONE));
          }
        }
      }
    }
    List<Finding> findings = Finding.of(open.stream().map(Comparison::ratio).toList());
    return IntStream.range(0, open.size())
        .mapToObj(i -> open.get(i).with(findings.get(i)))
        .toList();
  }

  private static List<Ratio.Pair> pairs(Group group, Contrast contrast, Measure measure) {
    var pairs = new ArrayList<Ratio.Pair>();
    for (Instance instance : group.instances()) {
      Optional<Cost> candidate = instance.cost(contrast.candidate(), measure);
      Optional<Cost> baseline = instance.cost(contrast.baseline(), measure);
      if (candidate.isPresent() && baseline.isPresent()) {
        pairs.add(new Ratio.Pair(candidate.get(), baseline.get()));
      }
    }
    return pairs;
  }

  private Comparison with(Finding judged) {
    return new Comparison(group, contrast, ratio, judged);
  }
}
