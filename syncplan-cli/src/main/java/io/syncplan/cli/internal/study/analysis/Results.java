package io.syncplan.cli.internal.study.analysis;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.cli.internal.study.store.Row;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/** The rows of one study, or of two, by instance. */
public record Results(List<Configuration> configurations, List<Instance> instances) {

  /** The rows of one study. */
  public record Part(List<Configuration> configurations, Collection<Row> rows) {
    private Configuration configurationOf(Row row) {
      return configurations.stream()
          .filter(each -> each.is(row.get("scheduler"), row.get("variant")))
          .findFirst()
          .orElseThrow(
              () -> Failure.usage("the row of run " + row.run() + " is from another study"));
    }
  }

  /** Instances of different studies are the same if their content is, whatever they are called. */
  public static Results of(List<Part> parts) {
    var runs = new LinkedHashMap<String, ImmutableListMultimap.Builder<Configuration, Row>>();
    for (Part part : parts) {
      for (Collection<Row> rows : Multimaps.index(part.rows, Row::instance).asMap().values()) {
        var same = runs.computeIfAbsent(identity(rows), key -> ImmutableListMultimap.builder());
        rows.forEach(row -> same.put(part.configurationOf(row), row));
      }
    }
    return new Results(
        parts.stream().flatMap(part -> part.configurations.stream()).toList(),
        runs.values().stream().map(same -> new Instance(same.build())).toList());
  }

  private static String identity(Collection<Row> rows) {
    return rows.stream()
        .map(row -> row.get("sha256"))
        .filter(hash -> !hash.isEmpty())
        .findFirst()
        .orElseGet(() -> rows.iterator().next().instance());
  }

  public List<Group> problems() {
    return Group.problems(instances);
  }

  public Stream<Row> runs(Configuration configuration) {
    return instances.stream().flatMap(instance -> instance.runs(configuration).stream());
  }

  /** Whether some run was decided and has this measure. */
  public boolean has(Measure measure) {
    return instances.stream()
        .anyMatch(
            instance ->
                configurations.stream()
                    .anyMatch(each -> instance.exactCost(each, measure).isPresent()));
  }

  /** How many instances both of two configurations ran on. */
  public long sharedBy(Contrast contrast) {
    return instances.stream()
        .filter(each -> !each.runs(contrast.candidate()).isEmpty())
        .filter(each -> !each.runs(contrast.baseline()).isEmpty())
        .count();
  }

  /** The instances with both a yes and a no, each with who said which. */
  public List<String> disagreements() {
    return instances.stream().flatMap(instance -> instance.disagreement().stream()).toList();
  }
}
