package io.syncplan.ops;

import io.syncplan.ops.internal.scheduling.BatchedScheduler;
import io.syncplan.ops.internal.scheduling.BondOrder;
import io.syncplan.ops.internal.scheduling.ChoosingScheduler;
import io.syncplan.ops.internal.scheduling.HeapScheduler;
import io.syncplan.ops.internal.scheduling.LookAhead;
import io.syncplan.ops.internal.scheduling.PreferringScheduler;
import io.syncplan.ops.internal.scheduling.RandomScheduler;
import io.syncplan.ops.internal.scheduling.ReplayChooser;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The built-in strategies, and short ways to make and combine others. */
public final class Schedulers {
  /** The default: works on the pipes that need no new embedding tree before any other. */
  public static final SchedulerFactory BATCHED =
      named(
          "batched",
          "pipes that can run on known embedding trees first",
          seed -> new BatchedScheduler());

  /** The pipe of the largest degree first. */
  public static final SchedulerFactory MAX_DEGREE_FIRST =
      named("max-degree-first", "the largest pipe first", seed -> highest(PipeView::degree));

  /** The pipe of the smallest degree first. */
  public static final SchedulerFactory MIN_DEGREE_FIRST =
      named("min-degree-first", "the smallest pipe first", seed -> lowest(PipeView::degree));

  /** The oldest pipe first. */
  public static final SchedulerFactory FIFO =
      named("fifo", "the oldest pipe first", seed -> lowest(PipeView::id));

  /** A random pipe, and a random one of its operations. */
  public static final SchedulerFactory RANDOM =
      named("random", "a random pipe and a random operation, by the seed", RandomScheduler::new);

  /**
   * Tries the choices of a few pipes on forks; takes {@code depth}, {@code width} and {@code
   * steps}.
   */
  public static final SchedulerFactory LOOK_AHEAD = new LookAhead(2, 3, 50);

  /**
   * Takes the oldest pipe, but before it any larger pipe at the partner pole of one of its ends.
   */
  public static final SchedulerFactory BOND_ORDER =
      named(
          "bond-order",
          "a pipe after the larger ones at its partner poles",
          seed -> new BondOrder());

  private record NamedFactory(String name, String description, LongFunction<Scheduler> maker)
      implements SchedulerFactory {
    @Override
    public Scheduler create(long seed) {
      return maker.apply(seed);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private Schedulers() {}

  /** The five built-in strategies, the default first. */
  public static List<SchedulerFactory> builtIn() {
    return List.of(BATCHED, MAX_DEGREE_FIRST, MIN_DEGREE_FIRST, FIFO, RANDOM);
  }

  /** The strategies that come with the solver: the {@link #builtIn} ones, and two examples. */
  public static List<SchedulerFactory> all() {
    return Stream.concat(builtIn().stream(), Stream.of(LOOK_AHEAD, BOND_ORDER)).toList();
  }

  /**
   * A strategy with parameters such as {@code depth=2:width=8}, which become part of its name.
   *
   * @throws IllegalArgumentException if the strategy does not take them
   */
  public static SchedulerFactory withParameters(SchedulerFactory strategy, String parameters) {
    try {
      var parsed = new Parameters(parameters);
      SchedulerFactory changed = strategy.with(parsed);
      parsed.requireAllAsked();
      return named(strategy.name() + ":" + parameters, changed.description(), changed::create);
    } catch (IllegalArgumentException refused) {
      throw new IllegalArgumentException(
          "scheduler '" + strategy.name() + "': " + refused.getMessage(), refused);
    }
  }

  /** Gives a name and a description to a function from the seed to a fresh scheduler. */
  public static SchedulerFactory named(
      String name, String description, LongFunction<Scheduler> maker) {
    return new NamedFactory(name, description, maker);
  }

  /** Takes the pipe with the lowest score, which is computed once, as the pipe is added. */
  public static Scheduler lowest(ToDoubleFunction<PipeView> score) {
    return new HeapScheduler<>(score::applyAsDouble, Comparator.<Double>naturalOrder());
  }

  /** Takes the pipe with the highest score, which is computed once, as the pipe is added. */
  public static Scheduler highest(ToDoubleFunction<PipeView> score) {
    return lowest(pipe -> -score.applyAsDouble(pipe));
  }

  /**
   * Takes the pipe that comes first in an order, and the older of two that tie. Pipes wait in a
   * heap, so an order that changes as they wait, such as by block size, is followed only roughly.
   */
  public static Scheduler comparing(Comparator<PipeView> order) {
    return new HeapScheduler<>(pipe -> pipe, order);
  }

  /**
   * Gives the pipes that pass a test to {@code first}, and the rest to {@code others}, which is
   * asked only while {@code first} has none. Each pipe is tested once, as it is added.
   */
  public static Scheduler preferring(Predicate<PipeView> test, Scheduler first, Scheduler others) {
    return new PreferringScheduler(test, first, others);
  }

  /**
   * Takes the pipes as {@code pipes} does, and of the operations that apply, the least in this
   * order.
   */
  public static Scheduler withOperations(Scheduler pipes, Comparator<Operation> order) {
    return new ForwardingScheduler(pipes) {
      @Override
      public Operation operationFor(PipeView pipe) {
        return Collections.min(pipe.operations(), order);
      }
    };
  }

  /** Makes the choice that a function finds. Where it finds none, {@code otherwise} decides. */
  public static Scheduler choosing(
      Function<SolverState, Optional<Choice>> chooser, Scheduler otherwise) {
    return new ChoosingScheduler(chooser, otherwise);
  }

  /**
   * Repeats a run from its steps, given the same instance and variants. Past the last step, as in a
   * run that ended in a no, it takes the oldest pipe.
   */
  public static Scheduler replaying(List<Step> steps) {
    return replaying(steps, List.of());
  }

  /** Like {@link #replaying(List)}, for a run in which the same rules from outside took part. */
  public static Scheduler replaying(List<Step> steps, List<RuleStep> ruleSteps) {
    return choosing(new ReplayChooser(steps, ruleSteps), FIFO.create(0));
  }
}
