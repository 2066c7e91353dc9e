package io.syncplan.reductions.internal;

import io.syncplan.model.RotationSystem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.reductions.Reduced;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * A lifting that also knows how the embeddings of its instance relate to the problem's solutions.
 * It rides in a {@link Reduced} as the lifting, because a released record cannot grow.
 *
 * @param lifting takes an embedding in which the fixed cell is upright
 * @param inSolution the vertices whose rotations decide what the lifting gives
 * @param mapping how the rotations of those map to solutions
 * @param withLoops a space without loss, if this one gives each loop only one of its places
 */
public record SolutionSpace<E>(
    TiedGraph tied,
    Function<RotationSystem, E> lifting,
    IntPredicate inSolution,
    Mapping mapping,
    Optional<Supplier<SolutionSpace<E>>> withLoops)
    implements Function<RotationSystem, E> {

  /** Whether different rotations may give the same solution. */
  public enum Mapping {
    ONE_TO_ONE,
    MANY_TO_ONE
  }

  /** The space whose solutions are one to one with the rotations of some vertices. */
  public SolutionSpace(
      TiedGraph tied, Function<RotationSystem, E> lifting, IntPredicate inSolution) {
    this(tied, lifting, inSolution, Mapping.ONE_TO_ONE, Optional.empty());
  }

  /**
   * What is known of a reduction. A lifting that was taken over for another instance knows nothing.
   */
  public static <E> SolutionSpace<E> of(Reduced<E> reduced) {
    SyncPlanInstance instance = reduced.instance();
    if (reduced.lifting() instanceof SolutionSpace<E> known
        && known.tied.graph().equals(instance.graph())
        && known.tied.pipes().equals(instance.pipes())
        && known.tied.cells().equals(instance.cells())) {
      return known;
    }
    var tied = new TiedGraph(instance.graph(), instance.pipes(), instance.cells(), TiedGraph.NONE);
    return new SolutionSpace<>(tied, reduced.lifting(), vertex -> true).withRepeats();
  }

  public Reduced<E> reduced(Reduced.Origins origins) {
    return new Reduced<>(tied.instance(), this, origins);
  }

  public SolutionSpace<E> orWithLoops(Supplier<SolutionSpace<E>> lossless) {
    return new SolutionSpace<>(tied, lifting, inSolution, mapping, Optional.of(lossless));
  }

  /** The reduction for a one-to-one image of the solutions. */
  public static <E, F> Reduced<F> mapped(Reduced<E> reduced, Function<E, F> then) {
    return new Reduced<>(reduced.instance(), of(reduced).map(then), reduced.origins());
  }

  private <F> SolutionSpace<F> map(Function<E, F> then) {
    return new SolutionSpace<>(
        tied,
        lifting.andThen(then),
        inSolution,
        mapping,
        withLoops.map(space -> () -> space.get().map(then)));
  }

  public boolean repeats() {
    return mapping == Mapping.MANY_TO_ONE;
  }

  public SolutionSpace<E> withRepeats() {
    return new SolutionSpace<>(
        tied,
        lifting,
        inSolution,
        Mapping.MANY_TO_ONE,
        withLoops.map(space -> () -> space.get().withRepeats()));
  }

  /** The space in which no solution is lost. */
  public SolutionSpace<E> lossless() {
    return withLoops.map(Supplier::get).orElse(this);
  }

  @Override
  public E apply(RotationSystem embedding) {
    return lifting.apply(tied.upright(embedding));
  }
}
