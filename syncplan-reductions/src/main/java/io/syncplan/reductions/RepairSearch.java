package io.syncplan.reductions;

import static java.util.Objects.requireNonNull;

import io.syncplan.model.Problem;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Outcome;
import io.syncplan.reductions.internal.ShortCycles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Repairs an instance by taking away all that may go, and putting it back by halves, the most
 * trusted parts first. What is put back at any moment is a yes, and a part stays out only if it
 * made a no of that. So k parts among n cost about k log (n / k) runs.
 */
final class RepairSearch<P extends Problem<E>, E> {
  private static final int MOST_ROUNDS = 8;

  /** No further round begins once the runs so far have been given this many edges in all. */
  private static final long BUDGET = 100_000;

  private final Pipeline<P, E> pipeline;
  private final P problem;
  private final Set<Part> kept;
  private final Cancellation cancellation;
  private final Consumer<? super Repair<P>> progress;
  private final List<Part> all;
  private final Set<Part> out = new HashSet<>();
  private @Nullable Repair<P> best;
  private long spent;

  RepairSearch(
      Pipeline<P, E> pipeline,
      P problem,
      RepairSettings settings,
      Cancellation cancellation,
      Consumer<? super Repair<P>> progress) {
    this.pipeline = pipeline;
    this.problem = problem;
    this.cancellation = cancellation;
    this.progress = progress;
    kept = settings.kept();
    all = pipeline.kind().removable(problem, settings.removesConstraints());
  }

  Optional<Repair<P>> repair() {
    try {
      if (!isYes()) {
        List<Part> doubtful = new ArrayList<>();
        collectHarmless(all.stream().filter(part -> !kept.contains(part)).toList(), doubtful);
        out.addAll(doubtful);
        if (!isYes()) {
          return Optional.empty();
        }
        rounds(byTrust(doubtful));
      }
      Repair<P> last = requireNonNull(best);
      return Optional.of(new Repair<>(last.repaired(), last.removed(), true));
    } catch (CancellationException cancelled) {
      if (best == null) {
        throw cancelled;
      }
      return Optional.of(best);
    }
  }

  /** The parts that take no kept edge along, as an edge at a pipe does its image. */
  private void collectHarmless(List<Part> parts, List<Part> harmless) {
    if (kept.isEmpty() || keepsAll(pipeline.kind().less(problem, new HashSet<>(parts)))) {
      harmless.addAll(parts);
    } else if (parts.size() > 1) {
      halves(parts).forEach(half -> collectHarmless(half, harmless));
    }
  }

  private boolean keepsAll(P smaller) {
    return kept.stream().noneMatch(part -> lacksEdge(smaller, part) && !lacksEdge(problem, part));
  }

  private static boolean lacksEdge(Problem<?> instance, Part part) {
    return part.type() == Part.Type.EDGE && instance.graph().findEdge(part.ids().get(0)).isEmpty();
  }

  private static List<List<Part>> halves(List<Part> parts) {
    int middle = parts.size() / 2;
    return List.of(parts.subList(0, middle), parts.subList(middle, parts.size()));
  }

  /**
   * An edge that lies on no short cycle comes late. Put back early, one edge across the graph would
   * keep out all that it crosses.
   */
  private List<Part> byTrust(List<Part> parts) {
    var cycles = new ShortCycles(problem.graph());
    var byLength = new TreeMap<Integer, List<Part>>();
    for (Part part : parts) {
      int length =
          part.type() == Part.Type.EDGE && !lacksEdge(problem, part)
              ? cycles.through(problem.graph().edge(part.ids().get(0)))
              : 0;
      byLength.computeIfAbsent(length, key -> new ArrayList<>()).add(part);
    }
    return byLength.values().stream().flatMap(List::stream).toList();
  }

  /**
   * Each further round trusts most what the last one left out, so that something else has to go.
   */
  private void rounds(List<Part> trusted) {
    List<Part> order = trusted;
    putBackSome(order);
    for (int round = 1; round < MOST_ROUNDS && spent < BUDGET && out.size() > 1; round++) {
      order = order.stream().sorted(Comparator.comparing(part -> !out.contains(part))).toList();
      out.addAll(order);
      putBackSome(order);
    }
  }

  /** For parts that are known not to fit all together. */
  private void putBackSome(List<Part> parts) {
    if (parts.size() > 1) {
      List<List<Part>> halves = halves(parts);
      boolean firstFits = putBackAll(halves.get(0));
      if (!firstFits) {
        putBackSome(halves.get(0));
      }
      if (firstFits || !putBackAll(halves.get(1))) {
        putBackSome(halves.get(1));
      }
    }
  }

  private boolean putBackAll(List<Part> parts) {
    parts.forEach(out::remove);
    boolean fits = isYes();
    if (!fits) {
      out.addAll(parts);
    }
    return fits;
  }

  private boolean isYes() {
    P smaller = out.isEmpty() ? problem : pipeline.kind().less(problem, out);
    Outcome<E> outcome = pipeline.decide(smaller, cancellation, Labels.IDS);
    spent += smaller.graph().edgeCount();
    if (outcome instanceof Outcome.Stopped<E>) {
      throw new CancellationException("no yes is known yet");
    }
    if (outcome instanceof Outcome.Yes<E>) {
      List<Part> removed =
          all.stream().filter(part -> out.contains(part) || lacksEdge(smaller, part)).toList();
      if (best == null || removed.size() < best.removed().size()) {
        best = new Repair<>(smaller, removed, removed.isEmpty());
        progress.accept(best);
      }
    }
    return outcome instanceof Outcome.Yes<E>;
  }
}
