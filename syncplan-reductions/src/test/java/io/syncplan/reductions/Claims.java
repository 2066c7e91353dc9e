package io.syncplan.reductions;

import com.google.common.collect.Collections2;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import io.syncplan.model.Graph;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.atomic.AtomicEmbedding;
import io.syncplan.reductions.atomic.AtomicInstance;
import io.syncplan.reductions.atomic.WeakEmbedding;
import io.syncplan.reductions.atomic.WeakInstance;
import io.syncplan.reductions.clustered.ClusteredEmbedding;
import io.syncplan.reductions.clustered.ClusteredGraph;
import io.syncplan.reductions.level.LevelEmbedding;
import io.syncplan.reductions.level.LevelGraph;
import io.syncplan.reductions.partial.PartiallyEmbeddedGraph;
import io.syncplan.reductions.pq.PqConstrainedGraph;
import io.syncplan.reductions.presentation.Presentation;
import io.syncplan.reductions.sefe.SefeEmbedding;
import io.syncplan.reductions.sefe.SefeInstance;
import io.syncplan.reductions.thickenable.Thickening;
import io.syncplan.reductions.thickenable.TwoComplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The oracle: every embedding that could be claimed for a problem, for its checker to judge. */
final class Claims {
  private static final int BUDGET = 3000;

  /** Thrown when there are too many claims to try. */
  private static final class TooMany extends RuntimeException {}

  private Claims() {}

  /** Whether some claim passes the checker; nothing if there are too many. */
  static Optional<Boolean> verdict(Problem<?> problem) {
    try {
      return Optional.of(solutions(problem).findAny().isPresent());
    } catch (TooMany tooMany) {
      return Optional.empty();
    }
  }

  /** What tells each solution from the others; nothing if there are too many claims. */
  static Optional<Set<String>> identities(Problem<?> problem) {
    try {
      return Optional.of(
          solutions(problem)
              .map(solution -> identity(problem, solution))
              .collect(Collectors.toSet()));
    } catch (TooMany tooMany) {
      return Optional.empty();
    }
  }

  /** A solution as text, with each cyclic list turned to its least start. */
  static String identity(Problem<?> problem, Object solution) {
    if (solution instanceof RotationSystem r) {
      return IntStream.range(0, r.graph().vertexCount())
          .mapToObj(v -> least(r.rotation(r.graph().vertexId(v))))
          .toList()
          .toString();
    } else if (solution instanceof SefeEmbedding s) {
      return identity(problem, s.first()) + identity(problem, s.second());
    } else if (solution instanceof ClusteredEmbedding c) {
      return identity(problem, c.rotations()) + c.toString().replaceAll(".*boundaries", "");
    } else if (solution instanceof AtomicEmbedding a) {
      return identity(problem, a.rotations()) + a.toString().replaceAll(".*pipes", "");
    } else if (solution instanceof WeakEmbedding w) {
      return identity(problem, w.rotations()) + new TreeMap<>(w.pipes());
    } else if (solution instanceof LevelEmbedding l && ((LevelGraph) problem).isRadial()) {
      return l.orders().stream().map(Claims::least).toList().toString();
    } else if (solution instanceof Map<?, ?> orders) {
      return new TreeMap<>(orders)
          .values().stream().map(order -> least((List<?>) order)).toList().toString();
    }
    return solution.toString();
  }

  private static String least(List<?> cycle) {
    var turned = new ArrayList<>(cycle);
    return cycle.stream()
        .map(
            each -> {
              Collections.rotate(turned, 1);
              return turned.toString();
            })
        .min(String::compareTo)
        .orElse("[]");
  }

  private static Stream<?> solutions(Problem<?> problem) {
    if (problem instanceof SyncPlanInstance p) {
      return holds(p, rotations(p.graph()));
    } else if (problem instanceof PqConstrainedGraph p) {
      return holds(p, rotations(p.graph()));
    } else if (problem instanceof PartiallyEmbeddedGraph p) {
      return holds(p, rotations(p.graph()));
    } else if (problem instanceof SefeInstance p) {
      return holds(p, pairs(rotations(p.graph(0)), rotations(p.graph(1)), SefeEmbedding::new));
    } else if (problem instanceof ClusteredGraph p) {
      var boundaries = orders(p.clusterCount(), p::clusterId, c -> ids(p.graph(), crossing(p, c)));
      return holds(
          p, pairs(rotations(p.graph()), boundaries, (r, b) -> ClusteredEmbedding.of(p, r, b)));
    } else if (problem instanceof AtomicInstance p) {
      var pipes =
          orders(p.pipeCount(), p::pipeId, pipe -> ids(p.graph(), Arrays.stream(p.edges(pipe))));
      return holds(p, pairs(rotations(p.graph()), pipes, (r, o) -> AtomicEmbedding.of(p, r, o)));
    } else if (problem instanceof WeakInstance p) {
      AtomicInstance atoms = p.atoms();
      var pipes =
          product(
              IntStream.range(0, atoms.pipeCount())
                  .mapToObj(
                      pipe -> arrangements(ids(p.graph(), Arrays.stream(atoms.edges(pipe))), false))
                  .toList());
      return holds(
          p,
          pairs(
              rotations(p.graph()),
              pipes,
              (r, o) ->
                  new WeakEmbedding(
                      r,
                      IntStream.range(0, o.size())
                          .boxed()
                          .collect(Collectors.toMap(atoms::pipeId, o::get)))));
    } else if (problem instanceof Presentation p) {
      String word = String.join("", p.relators()).toLowerCase(Locale.ROOT);
      var letters =
          new ArrayList<>(
              IntStream.range(0, word.length())
                  .boxed()
                  .collect(Collectors.groupingBy(word::charAt))
                  .values());
      return holds(
          p,
          Lists.transform(
              product(letters.stream().map(each -> arrangements(each, true)).toList()),
              all ->
                  all.stream()
                      .collect(
                          Collectors.toMap(
                              order -> "" + word.charAt(order.get(0)), order -> order))));
    } else if (problem instanceof LevelGraph p) {
      var levels =
          IntStream.range(0, p.levelCount()).mapToObj(l -> arrangements(items(p, l), p.isRadial()));
      return holds(p, Lists.transform(product(levels.toList()), LevelEmbedding::new));
    }
    var complex = (TwoComplex) problem;
    var edges =
        IntStream.range(0, complex.graph().edgeCount())
            .mapToObj(e -> arrangements(facesAt(complex, e), true));
    return holds(
        complex,
        Lists.transform(
            product(edges.toList()),
            all -> new Thickening(all.stream().map(Ints::toArray).toArray(int[][]::new))));
  }

  private static <E> Stream<E> holds(Problem<E> problem, List<E> claims) {
    return claims.stream().filter(claim -> problem.violation(claim).isEmpty());
  }

  static List<RotationSystem> rotations(Graph graph) {
    return Lists.transform(
        orders(
            graph.vertexCount(),
            graph::vertexId,
            v -> ids(graph, Arrays.stream(graph.darts(v)).map(Graph::edgeOf))),
        rotations -> RotationSystem.of(graph, rotations));
  }

  private static List<Map<String, List<String>>> orders(
      int count, IntFunction<String> id, IntFunction<List<String>> items) {
    return Lists.transform(
        product(
            IntStream.range(0, count).mapToObj(i -> arrangements(items.apply(i), true)).toList()),
        all -> IntStream.range(0, count).boxed().collect(Collectors.toMap(id::apply, all::get)));
  }

  private static <T> List<List<T>> arrangements(List<T> items, boolean cyclic) {
    if (items.size() > 7) {
      throw new TooMany();
    }
    return Collections2.permutations(items).stream()
        .filter(p -> !cyclic || p.isEmpty() || p.get(0).equals(items.get(0)))
        .toList();
  }

  private static <T> List<List<T>> product(List<List<T>> choices) {
    if (choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > BUDGET) {
      throw new TooMany();
    }
    return Lists.cartesianProduct(choices);
  }

  private static <A, B, E> List<E> pairs(List<A> as, List<B> bs, BiFunction<A, B, E> pair) {
    if (as.size() * bs.size() > BUDGET) {
      throw new TooMany();
    }
    return as.stream().flatMap(a -> bs.stream().map(b -> pair.apply(a, b))).toList();
  }

  private static List<String> ids(Graph graph, IntStream edges) {
    return edges.mapToObj(graph::edgeId).toList();
  }

  static boolean isIn(ClusteredGraph problem, int vertex, int cluster) {
    return IntStream.iterate(problem.clusterOf(vertex), c -> c >= 0, problem::parent)
        .anyMatch(c -> c == cluster);
  }

  private static IntStream crossing(ClusteredGraph p, int cluster) {
    return IntStream.range(0, p.graph().edgeCount())
        .filter(
            e -> isIn(p, p.graph().source(e), cluster) != isIn(p, p.graph().target(e), cluster));
  }

  private static List<LevelEmbedding.Item> items(LevelGraph p, int level) {
    return Stream.concat(
            Arrays.stream(p.vertices(level))
                .mapToObj(v -> new LevelEmbedding.Item(false, p.graph().vertexId(v))),
            IntStream.range(0, p.graph().edgeCount())
                .filter(e -> p.levelOf(p.lowerEnd(e)) < level && level < p.levelOf(p.upperEnd(e)))
                .mapToObj(e -> new LevelEmbedding.Item(true, p.graph().edgeId(e))))
        .toList();
  }

  private static List<Integer> facesAt(TwoComplex complex, int edge) {
    return IntStream.range(0, complex.faceCount())
        .filter(f -> Arrays.stream(complex.darts(f)).anyMatch(d -> d / 2 == edge))
        .boxed()
        .toList();
  }
}
