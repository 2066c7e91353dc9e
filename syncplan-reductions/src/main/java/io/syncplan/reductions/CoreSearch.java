package io.syncplan.reductions;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Outcome;
import io.syncplan.spqr.KuratowskiSubgraph;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks a no-instance by trying to drop all of a group of parts, then halves, quarters and so on.
 * A core of k parts among n costs about k log n runs, most of them on small instances.
 */
final class CoreSearch<P extends Problem<E>, E> {
  private static final int MOST_NAMES = 12;
  private static final int LONGEST_LIST = 240;

  private final Pipeline<P, E> pipeline;
  private final Cancellation cancellation;
  private final Labels labels;
  private final Consumer<? super P> progress;

  /** Why the smallest core so far is a no. */
  private Outcome.@Nullable No<E> latest;

  CoreSearch(
      Pipeline<P, E> pipeline,
      Cancellation cancellation,
      Labels labels,
      Consumer<? super P> progress) {
    this.pipeline = pipeline;
    this.cancellation = cancellation;
    this.labels = labels;
    this.progress = progress;
  }

  Optional<Explanation<P>> explain(P problem) {
    Outcome<E> outcome = pipeline.decide(problem, cancellation, labels);
    if (outcome instanceof Outcome.Stopped<E>) {
      throw new CancellationException("the verdict is not known yet");
    }
    if (!(outcome instanceof Outcome.No<E> no)) {
      return Optional.empty();
    }
    latest = no;
    progress.accept(problem);
    P core = pipeline.kind().without(problem, Set.of());
    // Dropping a part can set others free, so only a round without progress proves minimality.
    List<List<Part>> groups = pipeline.kind().parts(core);
    for (long before = -1; before != partCount(groups) && !cancellation.isRequested(); ) {
      before = partCount(groups);
      for (int group = 0; group < groups.size(); group++) {
        core = shrink(core, group);
      }
      groups = pipeline.kind().parts(core);
    }
    return Optional.of(new Explanation<>(core, !cancellation.isRequested(), summary(core)));
  }

  private static long partCount(List<List<Part>> groups) {
    return groups.stream().mapToLong(List::size).sum();
  }

  private P shrink(P problem, int group) {
    P core = problem;
    for (int chunk = Integer.MAX_VALUE; chunk > 1; ) {
      // A group may vanish with its last part.
      List<List<Part>> groups = pipeline.kind().parts(core);
      List<Part> parts = group < groups.size() ? groups.get(group) : List.of();
      chunk = Math.min(parts.size(), chunk / 2 + chunk % 2);
      for (int from = 0; from < parts.size() && !cancellation.isRequested(); from += chunk) {
        Set<Part> dropped = Set.copyOf(parts.subList(from, Math.min(from + chunk, parts.size())));
        P smaller = pipeline.kind().without(core, dropped);
        if (pipeline.decide(smaller, cancellation, labels) instanceof Outcome.No<E> no) {
          core = smaller;
          latest = no;
          progress.accept(core);
        }
      }
    }
    return core;
  }

  private String summary(P core) {
    Optional<Graph> nonPlanar = pipeline.nonPlanarPart(core);
    if (nonPlanar.isPresent()) {
      Graph graph = nonPlanar.get();
      KuratowskiSubgraph witness = KuratowskiSubgraph.find(graph).orElseThrow();
      return "The graph is not planar: it contains a subdivision of %s on the vertices %s."
          .formatted(
              witness.kind() == KuratowskiSubgraph.Kind.K5 ? "K5" : "K3,3",
              Arrays.stream(witness.branchVertices())
                  .mapToObj(vertex -> labels.quoted("vertex", graph.vertexId(vertex)))
                  .collect(Collectors.joining(", ")));
    }
    List<String> groups =
        pipeline.kind().parts(core).stream()
            .filter(group -> !group.isEmpty())
            .map(group -> describe(group, core.graph()))
            .toList();
    Outcome.No<E> no = requireNonNull(latest);
    // Where the constraints have just been listed, the reason need not name them again.
    String cause = groups.size() > 1 ? no.conflict().kind().description() : no.reason();
    return "No embedding suits %s. With them, %s."
        .formatted(String.join(" together with ", groups), cause);
  }

  private String describe(List<Part> group, Graph graph) {
    String kind = group.get(0).kind();
    String plural = kind.endsWith("vertex") ? kind.replace("vertex", "vertices") : kind + "s";
    String list =
        group.stream()
            .limit(MOST_NAMES)
            .map(part -> name(part, graph))
            .collect(Collectors.joining(", "));
    if (group.size() == 1) {
      return "the " + kind + " " + list;
    }
    return group.size() > MOST_NAMES || list.length() > LONGEST_LIST
        ? "these " + group.size() + " " + plural
        : "the " + plural + " " + list;
  }

  /** An edge is named by its ends, which say more than an id that may be just a position. */
  private String name(Part part, Graph graph) {
    return part.labels(graph, labels).stream().collect(Collectors.joining("'-'", "'", "'"));
  }
}
