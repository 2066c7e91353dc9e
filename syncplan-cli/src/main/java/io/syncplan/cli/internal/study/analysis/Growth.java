package io.syncplan.cli.internal.study.analysis;

import io.syncplan.cli.internal.study.stats.Cost;
import io.syncplan.cli.internal.study.stats.PowerLaw;
import java.util.ArrayList;
import java.util.Optional;

/** How a configuration's cost grows with the size of a family's instances. */
public record Growth(Group family, Configuration configuration, PowerLaw law) {

  /**
   * The fit ends before the first timeout, as the runs that survive beyond it are the easy ones.
   */
  public static Optional<Growth> of(Group family, Configuration configuration, Measure measure) {
    double firstTimeout =
        family.instances().stream()
            .filter(each -> each.cost(configuration, measure).filter(Cost::censored).isPresent())
            .mapToDouble(Instance::size)
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    var samples = new ArrayList<PowerLaw.Sample>();
    for (Instance instance : family.instances()) {
      instance
          .exactCost(configuration, measure)
          .filter(cost -> instance.size() < firstTimeout)
          .ifPresent(cost -> samples.add(new PowerLaw.Sample(instance.size(), cost)));
    }
    return PowerLaw.fit(samples).map(law -> new Growth(family, configuration, law));
  }
}
