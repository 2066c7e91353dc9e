package io.syncplan.reductions.internal.listing;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterables;
import io.syncplan.model.Graph;
import io.syncplan.model.RotationSystem;
import io.syncplan.reductions.internal.SolutionSpace;
import io.syncplan.spqr.PlanarEmbeddings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * All embeddings of a solvable instance that differ in its solution, as the product of its factors.
 */
public final class Product {
  /** A factor with at most so many solutions is searched once, and then replayed from memory. */
  private static final int MOST_KEPT = 32;

  private final Graph graph;
  private final List<Factor> factors;
  private final PlanarEmbeddings free;
  private final Oracle oracle;

  public Product(SolutionSpace<?> space, Oracle oracle) {
    this.oracle = oracle;
    graph = space.tied().graph();
    factors = Factors.of(space);
    free = PlanarEmbeddings.of(factors.get(0).tied().graph());
  }

  /** The number of embeddings of all that has no constraints. */
  public BigInteger freeCount() {
    return free.count();
  }

  /** The solutions of each other factor. */
  public Iterable<Iterator<?>> searches() {
    return Iterables.transform(
        factors.subList(1, factors.size()),
        factor -> new PrefixSearch(new Prefixes(factor, oracle), Optional.empty()));
  }

  /** Turns the factors like the wheels of an odometer. */
  public Iterator<RotationSystem> iterator(Optional<RandomGenerator> random) {
    int[] next = new int[graph.dartCount()];
    var wheels = new ArrayList<Wheel>();
    wheels.add(
        new Wheel(
            factors.get(0),
            () -> random.map(free::stream).orElseGet(free::stream).iterator(),
            next));
    for (Factor factor : factors.subList(1, factors.size())) {
      var prefixes = new Prefixes(factor, oracle);
      wheels.add(new Wheel(factor, () -> new PrefixSearch(prefixes, random), next));
    }
    return new AbstractIterator<>() {
      private boolean begun;

      @Override
      protected @Nullable RotationSystem computeNext() {
        if (begun && !turn(wheels)) {
          return endOfData();
        }
        begun = true;
        return RotationSystem.of(graph, next);
      }
    };
  }

  private static boolean turn(List<Wheel> wheels) {
    for (int i = 0; i < wheels.size(); i++) {
      if (wheels.get(i).advance()) {
        wheels.subList(0, i).forEach(Wheel::restart);
        return true;
      }
    }
    return false;
  }

  /**
   * The solutions of one factor, of which the present one stands in the successors of the whole.
   */
  private static final class Wheel {
    private final Factor factor;
    private final int[] next;
    private final List<RotationSystem> kept = new ArrayList<>();
    private Iterable<RotationSystem> all;
    private Iterator<RotationSystem> rest;

    Wheel(Factor factor, Iterable<RotationSystem> all, int[] next) {
      this.factor = factor;
      this.all = all;
      this.next = next;
      rest = all.iterator();
      advance();
    }

    boolean advance() {
      if (!rest.hasNext()) {
        return false;
      }
      RotationSystem solution = rest.next();
      factor.copy(solution, next);
      if (kept.size() <= MOST_KEPT) {
        kept.add(solution);
      }
      return true;
    }

    void restart() {
      all = kept.size() <= MOST_KEPT ? List.copyOf(kept) : all;
      kept.clear();
      rest = all.iterator();
      advance();
    }
  }
}
