package io.syncplan.reductions;

import com.google.common.base.Suppliers;
import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import io.syncplan.model.Problem;
import io.syncplan.model.RotationSystem;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Statistics;
import io.syncplan.reductions.internal.SolutionSpace;
import io.syncplan.reductions.internal.listing.Fingerprint;
import io.syncplan.reductions.internal.listing.Product;
import io.syncplan.reductions.internal.listing.Totals;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * All solutions of a problem. Two are the same if they differ only in where a cyclic list starts.
 * Immutable; each stream and each count is a search of its own.
 *
 * <pre>{@code
 * library.solutions(problem).stream().limit(10).forEach(System.out::println);
 * BigInteger all = library.solutions(problem).count().count();
 * }</pre>
 *
 * <p>The time between two solutions is polynomial, and the memory is bounded by the instance, if
 * the reduction {@linkplain Reduced#withSolutionAt says what makes up a solution}, as all built-in
 * ones do. Otherwise all embeddings of the reduced instance are listed, and duplicates are left
 * out.
 *
 * @param <E> the type of the solutions
 */
public final class Solutions<E> {
  private final Pipeline<Problem<E>, E> pipeline;
  private final Problem<E> problem;
  private final Optional<ProblemFormat<Problem<E>, E>> format;
  private final Cancellation cancellation;
  private final OptionalLong seed;

  Solutions(
      Pipeline<Problem<E>, E> pipeline,
      Problem<E> problem,
      Optional<ProblemFormat<Problem<E>, E>> format) {
    this.pipeline = pipeline;
    this.problem = problem;
    this.format = format;
    cancellation = Cancellation.never();
    seed = OptionalLong.empty();
  }

  private Solutions(Solutions<E> same, Cancellation cancellation, OptionalLong seed) {
    pipeline = same.pipeline;
    problem = same.problem;
    format = same.format;
    this.cancellation = cancellation;
    this.seed = seed;
  }

  /** These solutions, until the search is cancelled. */
  public Solutions<E> until(Cancellation stop) {
    return new Solutions<>(this, stop, seed);
  }

  /**
   * These solutions in an order that depends on the seed. Any of them can come first, but not with
   * equal probability, and later ones resemble earlier ones.
   */
  public Solutions<E> shuffled(long newSeed) {
    return new Solutions<>(this, cancellation, OptionalLong.of(newSeed));
  }

  /**
   * Each solution once, found and checked when it is asked for. The stream throws a {@link
   * CancellationException} if the search is cancelled.
   */
  public Stream<E> stream() {
    return lazily(
        () -> {
          Outcome<E> verdict = pipeline.decide(problem, cancellation, Labels.IDS);
          if (verdict instanceof Outcome.Stopped) {
            throw new CancellationException("the verdict is not known yet");
          }
          return verdict instanceof Outcome.No
              ? Collections.emptyIterator()
              : new Listing(statistics -> {}).solutions();
        });
  }

  /**
   * Like {@link #stream}, as one no, or as a yes for each solution with the statistics of the
   * search since the last. If the search is cancelled, the last outcome is {@link Outcome.Stopped}.
   *
   * @param labels for the reason of a no
   */
  public Stream<Outcome<E>> outcomes(Labels labels) {
    return lazily(
        () -> {
          Outcome<E> verdict = pipeline.solve(problem, cancellation, labels);
          return verdict instanceof Outcome.Yes
              ? new Outcomes(verdict.statistics())
              : List.of(verdict).iterator();
        });
  }

  private static <T> Stream<T> lazily(Supplier<Iterator<T>> source) {
    return StreamSupport.stream(
        () -> Spliterators.spliteratorUnknownSize(source.get(), Spliterator.ORDERED),
        Spliterator.ORDERED,
        false);
  }

  /** The number of solutions; a lower bound if the search is cancelled. */
  public SolutionCount count() {
    return count(soFar -> true);
  }

  /**
   * Like {@link #count()}. Independent parts multiply, a part without constraints is counted by a
   * formula, and the rest is listed.
   *
   * @param goOn is given the lower bound whenever there are more solutions, and may end the search
   */
  public SolutionCount count(Predicate<BigInteger> goOn) {
    Outcome<E> verdict = pipeline.decide(problem, cancellation, Labels.IDS);
    if (!(verdict instanceof Outcome.Yes)) {
      return new SolutionCount(BigInteger.ZERO, verdict instanceof Outcome.No);
    }
    var listing = new Listing(statistics -> {});
    BigInteger count = listing.space.repeats() ? BigInteger.ONE : listing.product.freeCount();
    try {
      for (Iterator<?> factor :
          listing.space.repeats()
              ? List.<Iterator<?>>of(listing.solutions())
              : listing.product.searches()) {
        BigInteger others = count;
        for (factor.next(); factor.hasNext(); factor.next()) {
          if (!goOn.test(count)) {
            return new SolutionCount(count, false);
          }
          count = count.add(others);
        }
      }
      return new SolutionCount(count, true);
    } catch (CancellationException cancelled) {
      return new SolutionCount(count, false);
    }
  }

  /** One search through a problem that is known to be a yes. */
  private final class Listing {
    final SolutionSpace<E> space = SolutionSpace.of(pipeline.kind().reduce(problem)).lossless();
    final Product product;

    Listing(Consumer<Statistics> runs) {
      product =
          new Product(
              space,
              instance -> {
                requireTime();
                Outcome<RotationSystem> outcome = pipeline.solver().solve(instance, cancellation);
                runs.accept(outcome.statistics());
                if (outcome instanceof Outcome.Stopped) {
                  throw new CancellationException("there may be more solutions");
                }
                return outcome instanceof Outcome.Yes<RotationSystem> yes
                    ? Optional.of(yes.embedding())
                    : Optional.empty();
              });
    }

    Iterator<E> solutions() {
      Optional<RandomGenerator> random =
          seed.stream().<RandomGenerator>mapToObj(SplittableRandom::new).findAny();
      Iterator<E> all = Iterators.transform(product.iterator(random), this::lifted);
      var seen = new HashSet<Object>();
      return space.repeats()
          ? Iterators.filter(all, solution -> seen.add(identityOf(solution)))
          : all;
    }

    private E lifted(RotationSystem embedding) {
      requireTime();
      E solution = space.apply(embedding);
      Optional<String> violation = problem.violation(solution);
      if (violation.isPresent()) {
        throw new IllegalStateException("a listed solution fails its check: " + violation.get());
      }
      return solution;
    }

    private Object identityOf(E solution) {
      return format.isEmpty()
          ? solution
          : Fingerprint.of(out -> format.get().writeEmbedding(problem, solution, out));
    }

    private void requireTime() {
      if (cancellation.isRequested()) {
        throw new CancellationException("there may be more solutions");
      }
    }
  }

  /** The solutions, each with what it took to find. */
  private final class Outcomes extends AbstractIterator<Outcome<E>> {
    private final Supplier<Iterator<E>> solutions;
    private Totals spent;
    private boolean stopped;

    Outcomes(Statistics deciding) {
      spent = Totals.none(deciding.reducedEdges()).plus(deciding);
      solutions = Suppliers.memoize(() -> new Listing(run -> spent = spent.plus(run)).solutions());
    }

    @Override
    protected @Nullable Outcome<E> computeNext() {
      long start = System.nanoTime() - (long) (1e6 * spent.solveMillis());
      try {
        if (stopped || !solutions.get().hasNext()) {
          return endOfData();
        }
        E solution = solutions.get().next();
        return new Outcome.Yes<>(solution, since(start));
      } catch (CancellationException cancelled) {
        stopped = true;
        return new Outcome.Stopped<>(since(start));
      }
    }

    private Statistics since(long start) {
      Totals all = spent.lasting(Duration.ofNanos(System.nanoTime() - start));
      spent = Totals.none(all.reducedEdges());
      return all;
    }
  }
}
