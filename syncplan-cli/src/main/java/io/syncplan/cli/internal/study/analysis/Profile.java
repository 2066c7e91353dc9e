package io.syncplan.cli.internal.study.analysis;

import io.syncplan.cli.internal.study.store.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A performance profile, after Dolan and Moré: each cost over the least on its instance.
 *
 * @param instances how many count: those on which no configuration lacks its runs or their measure
 * @param factors of each configuration, ascending; an instance that it did not decide has none
 */
public record Profile(int instances, Map<Configuration, List<Double>> factors) {

  public static Profile of(Results results, Measure measure) {
    var factors = new LinkedHashMap<Configuration, List<Double>>();
    results.configurations().forEach(each -> factors.put(each, new ArrayList<>()));
    List<Instance> complete =
        results.problems().stream()
            .flatMap(problem -> problem.instances().stream())
            .filter(
                instance ->
                    factors.keySet().stream().allMatch(each -> isKnown(instance, each, measure)))
            .toList();
    for (Instance instance : complete) {
      double best =
          factors.keySet().stream()
              .flatMap(each -> instance.exactCost(each, measure).stream())
              .reduce(Double.POSITIVE_INFINITY, Math::min);
      factors.forEach(
          (each, own) -> instance.exactCost(each, measure).ifPresent(cost -> own.add(cost / best)));
    }
    factors.values().forEach(Collections::sort);
    return new Profile(complete.size(), factors);
  }

  private static boolean isKnown(Instance instance, Configuration configuration, Measure measure) {
    List<Row> runs = instance.runs(configuration);
    return instance.cost(configuration, measure).isPresent()
        || (!runs.isEmpty() && runs.stream().noneMatch(Row::isDecided));
  }
}
