package io.syncplan.studies.internal.stats;

import com.google.common.math.Quantiles;
import java.util.List;

/**
 * A positive time or amount of work.
 *
 * @param censored whether the run was stopped, so that the value is only a lower bound. That is NaN
 *     if the run left none.
 */
public record Cost(double value, boolean censored) {

  /** The median, in which a stopped run counts as the dearest. It is censored if half are. */
  public static Cost median(List<Cost> costs) {
    if (2 * costs.stream().filter(Cost::censored).count() >= costs.size()) {
      return new Cost(Quantiles.median().compute(costs.stream().map(Cost::value).toList()), true);
    }
    List<Double> values =
        costs.stream().map(cost -> cost.censored ? Double.MAX_VALUE : cost.value).toList();
    return new Cost(Quantiles.median().compute(values), false);
  }
}
