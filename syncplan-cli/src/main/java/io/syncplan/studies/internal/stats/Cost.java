package io.syncplan.studies.internal.stats;

import com.google.common.math.Quantiles;
import java.util.List;

/**
 * A positive time or amount of work.
 *
 * @param value NaN if the run left none
 * @param censored whether the run was stopped, so that the value is only a lower bound
 */
public record Cost(double value, boolean censored) {
  /** The median of the known ones. A stopped run counts as the dearest; if half are, so is this. */
  public static Cost median(List<Cost> all) {
    List<Cost> costs = all.stream().filter(Cost::isKnown).toList();
    boolean censored = 2 * costs.stream().filter(Cost::censored).count() >= costs.size();
    var values =
        costs.stream().map(each -> each.censored && !censored ? Double.MAX_VALUE : each.value);
    return costs.isEmpty()
        ? new Cost(Double.NaN, false)
        : new Cost(Quantiles.median().compute(values.toList()), censored);
  }

  public boolean isKnown() {
    return censored || !Double.isNaN(value);
  }
}
