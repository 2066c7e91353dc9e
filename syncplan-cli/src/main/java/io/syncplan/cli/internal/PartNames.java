package io.syncplan.cli.internal;

import com.google.common.base.Suppliers;
import com.google.common.collect.Collections2;
import io.syncplan.cli.internal.io.Failure;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.reductions.Labels;
import io.syncplan.reductions.Part;
import io.syncplan.reductions.ProblemKind;
import io.syncplan.reductions.ProblemKinds;
import io.syncplan.reductions.RepairSettings;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How a person names the parts that a repair may remove. */
final class PartNames {
  private final Graph graph;
  private final Labels labels;

  /** What may be removed, and then what stays anyway; listed only if a name is looked up. */
  private final Supplier<List<List<Part>>> groups;

  PartNames(Problem<?> problem, Labels labels, ProblemKinds kinds, RepairSettings settings) {
    graph = problem.graph();
    this.labels = labels;
    groups = Suppliers.memoize(() -> groupsOf(problem, kinds, settings));
  }

  private static <E> List<List<Part>> groupsOf(
      Problem<E> problem, ProblemKinds kinds, RepairSettings settings) {
    ProblemKind<Problem<E>, E> kind = kinds.of(problem);
    return List.of(
        kind.removable(problem, settings.removesConstraints()),
        kind.parts(problem).stream().flatMap(List::stream).toList());
  }

  /** The parts with this name, or else with the names between its commas. An id beats a label. */
  List<Part> find(String file, String name) {
    for (List<Part> group : groups.get()) {
      for (Labels naming : List.of(Labels.IDS, labels)) {
        List<Part> found = group.stream().filter(part -> isCalled(part, name, naming)).toList();
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    if (name.contains(",")) {
      return Stream.of(name.split(",", -1)).flatMap(each -> find(file, each).stream()).toList();
    }
    throw Failure.usage(file + ": --keep: no edge, face or constraint is called '" + name + "'");
  }

  private boolean isCalled(Part part, String name, Labels naming) {
    List<String> chain = part.labels(graph, naming);
    if (part.type() == Part.Type.EDGE) {
      return naming.of(part.kind(), part.ids().get(0)).equals(name) || joins(chain, name);
    }
    return chain.contains(name) || joins(chain, name);
  }

  /** Whether a name is these few names in some order, with dashes between them. */
  private static boolean joins(List<String> names, String name) {
    boolean anyOrder = names.size() <= 3 && name.contains("-");
    Collection<List<String>> orders = anyOrder ? Collections2.permutations(names) : List.of(names);
    return orders.stream().anyMatch(order -> String.join("-", order).equals(name));
  }

  /** Such as {@code edge '7' (a-b)} or {@code pipe 'u-v'}. */
  String describe(Part part) {
    String names = String.join("-", part.labels(graph, labels));
    return part.type() == Part.Type.EDGE
        ? "edge '%s' (%s)".formatted(part.ids().get(0), names)
        : part.kind() + " '" + names + "'";
  }
}
