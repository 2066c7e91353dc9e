package io.syncplan.reductions;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Modules;
import io.syncplan.model.Problem;
import io.syncplan.model.SyncPlanInstance;
import io.syncplan.ops.Cancellation;
import io.syncplan.ops.EmbeddingTreeProvider;
import io.syncplan.ops.Listener;
import io.syncplan.ops.Outcome;
import io.syncplan.ops.Rule;
import io.syncplan.ops.Run;
import io.syncplan.ops.Scheduler;
import io.syncplan.ops.SchedulerFactory;
import io.syncplan.ops.Schedulers;
import io.syncplan.ops.Settings;
import io.syncplan.ops.Solver;
import io.syncplan.ops.SolverModule;
import io.syncplan.ops.TreeReuse;
import io.syncplan.ops.Variant;
import io.syncplan.reductions.atomic.AtomicInstance;
import io.syncplan.spqr.PlanarityTest;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The front door of the library. It is immutable, changes no input, gives the same answer for the
 * same seed, and may be used from several threads at once.
 *
 * <pre>{@code
 * var problem = ClusteredGraph.builder().edge("a", "b").edge("b", "c").cluster("A", "a", "c").build();
 * if (SyncPlan.create().solve(problem) instanceof Outcome.Yes<ClusteredEmbedding> yes) {
 *   System.out.println(yes.embedding().boundary("A"));
 * }
 * }</pre>
 */
public final class SyncPlan {
  private final Solver solver;
  private final PlanarityTest planarity;
  private final ProblemKinds kinds;

  private SyncPlan(Injector injector) {
    solver = injector.getInstance(Solver.class);
    planarity = injector.getInstance(PlanarityTest.class);
    kinds = new ProblemKinds(injector.getInstance(new Key<Set<ProblemKind<?, ?>>>() {}));
  }

  /** The library with its default parts. */
  public static SyncPlan create() {
    return builder().build();
  }

  /** Starts a library with other parts. */
  public static Builder builder() {
    return new Builder();
  }

  /** Finds an embedding, which is checked before it is returned, or shows that there is none. */
  public <E> Outcome<E> solve(Problem<E> problem) {
    return solve(problem, Cancellation.never(), Labels.IDS);
  }

  /** Like {@link #solve(Problem)}, unless it is cancelled first. */
  public <E> Outcome<E> solve(Problem<E> problem, Cancellation cancellation) {
    return solve(problem, cancellation, Labels.IDS);
  }

  /**
   * Like {@link #solve(Problem, Cancellation)}, with labels for the reason of a no.
   *
   * @throws io.syncplan.ops.SchedulerException if the scheduler throws or chooses wrongly
   * @throws IllegalStateException if the embedding fails its check, which is an internal fault
   */
  public <E> Outcome<E> solve(Problem<E> problem, Cancellation cancellation, Labels labels) {
    return pipelineOf(problem).solve(problem, cancellation, labels);
  }

  /** Reduces a problem, and starts a run on it that is driven from outside. */
  public <E> Run<E> start(Problem<E> problem) {
    return pipelineOf(problem).start(problem);
  }

  /**
   * An instance of Synchronized Planarity with the same verdict. What it takes over keeps its id,
   * and the name of a gadget begins with that of what it stands for.
   */
  public SyncPlanInstance reduce(Problem<?> problem) {
    return reduced(problem).instance();
  }

  /**
   * An instance of the problem with this name that has the same verdict. Every problem reduces to
   * "synchronized" and "atomic", and a {@link TranslatedKind} also to those on its way there.
   *
   * @throws NotSupportedException if this problem does not reduce to that one
   */
  public Problem<?> reduce(Problem<?> problem, String target) {
    var names = new LinkedHashSet<>(List.of("synchronized", "atomic"));
    for (var step = translated(problem); step.isPresent(); step = translated(step.get())) {
      if (kinds.nameOf(step.get()).equals(target)) {
        return step.get();
      }
      names.add(kinds.nameOf(step.get()));
    }
    if (!names.contains(target)) {
      throw new NotSupportedException(
          kinds.named(kinds.nameOf(problem)).orElseThrow(),
          "reduces to " + String.join(", ", names) + ", not to '" + target + "'");
    }
    return target.equals("atomic") ? AtomicInstance.equivalentTo(reduce(problem)) : reduce(problem);
  }

  private <E> Optional<Problem<?>> translated(Problem<E> problem) {
    return kinds.<Problem<E>, E>of(problem) instanceof TranslatedKind<Problem<E>, E> kind
        ? Optional.of(kind.translate(problem).target())
        : Optional.empty();
  }

  /**
   * All solutions of a problem, to list or to count. Nothing is computed until they are asked for.
   */
  public <E> Solutions<E> solutions(Problem<E> problem) {
    return new Solutions<>(pipelineOf(problem), problem, kinds.formatOf(problem));
  }

  /** Finds a proof of no, which is checked before it is returned. There is none for a yes. */
  public Optional<Proof> prove(Problem<?> problem) {
    return prove(problem, Cancellation.never());
  }

  /**
   * Like {@link #prove(Problem)}, unless it is cancelled first.
   *
   * @throws CancellationException if it is
   * @throws IllegalStateException if a no gets no valid proof, which is an internal fault
   */
  public Optional<Proof> prove(Problem<?> problem, Cancellation cancellation) {
    Outcome<?> outcome = solve(problem, cancellation);
    if (outcome instanceof Outcome.Stopped) {
      throw new CancellationException("stopped before the verdict was known");
    }
    return outcome instanceof Outcome.No
        ? Optional.of(Proof.of(reduce(problem), cancellation))
        : Optional.empty();
  }

  /** Why a proof does not refute a problem, or nothing if it does. The solver takes no part. */
  public Optional<String> flaw(Problem<?> problem, Proof proof) {
    return proof.flaw(reduce(problem));
  }

  /**
   * Like {@link #flaw(Problem, Proof)}, unless it is cancelled first.
   *
   * @throws CancellationException if it is
   */
  public Optional<String> flaw(Problem<?> problem, Proof proof, Cancellation cancellation) {
    return proof.flaw(reduce(problem), cancellation);
  }

  /**
   * Tells a proof in plain sentences and in the problem's own names: a line for each step, and at
   * the end the contradiction. The wording is for people, and may change.
   *
   * @throws IllegalArgumentException if the proof has a {@linkplain #flaw flaw}
   */
  public List<String> narrate(Problem<?> problem, Proof proof, Labels labels) {
    return narrate(problem, proof, labels, Cancellation.never());
  }

  /**
   * Like {@link #narrate(Problem, Proof, Labels)}, unless it is cancelled first.
   *
   * @throws CancellationException if it is
   */
  public List<String> narrate(
      Problem<?> problem, Proof proof, Labels labels, Cancellation cancellation) {
    return proof.narrate(problem, reduced(problem), labels, cancellation);
  }

  /** Shrinks a no-instance to a minimal core. There is none for a yes. */
  public <P extends Problem<E>, E> Optional<Explanation<P>> explain(P problem) {
    return explain(problem, Cancellation.never(), Labels.IDS, core -> {});
  }

  /**
   * Like {@link #explain(Problem)}. If it is cancelled, it returns the smallest core so far.
   *
   * @param progress is given each smaller core as it is found, beginning with the whole instance
   * @throws CancellationException if cancelled before the verdict is known
   */
  public <P extends Problem<E>, E> Optional<Explanation<P>> explain(
      P problem, Cancellation cancellation, Labels labels, Consumer<? super P> progress) {
    return new CoreSearch<>(pipelineOf(problem), cancellation, labels, progress).explain(problem);
  }

  /** Removes edges, none of which can be put back, until an instance is a yes. */
  public <P extends Problem<E>, E> Repair<P> repair(P problem) {
    return repair(problem, RepairSettings.EDGES, Cancellation.never(), better -> {})
        .orElseThrow(() -> new IllegalArgumentException("it is a no without any of its edges"));
  }

  /**
   * Like {@link #repair(Problem)}. If it is cancelled, it returns the best yes so far.
   *
   * @param progress is given each better yes as it is found
   * @return nothing if what may not be removed is a no by itself
   * @throws CancellationException if cancelled before any yes is known
   */
  public <P extends Problem<E>, E> Optional<Repair<P>> repair(
      P problem,
      RepairSettings settings,
      Cancellation cancellation,
      Consumer<? super Repair<P>> progress) {
    return new RepairSearch<>(pipelineOf(problem), problem, settings, cancellation, progress)
        .repair();
  }

  /**
   * A random instance of the problem with this name.
   *
   * @throws IllegalArgumentException if there is no such problem
   */
  public Problem<?> generate(String problemName, GeneratorSettings settings) {
    Optional<ProblemKind<?, ?>> kind = kinds.named(problemName);
    if (kind.isEmpty()) {
      throw new IllegalArgumentException(
          "unknown problem '" + problemName + "'; there are " + String.join(", ", problemNames()));
    }
    return kind.get().generate(settings);
  }

  /** The names of all problems. */
  public List<String> problemNames() {
    return kinds.names();
  }

  /** All problems, with their formats and painters. */
  public ProblemKinds kinds() {
    return kinds;
  }

  private <E> Reduced<E> reduced(Problem<E> problem) {
    return pipelineOf(problem).kind().reduce(problem);
  }

  private <P extends Problem<E>, E> Pipeline<P, E> pipelineOf(P problem) {
    return new Pipeline<>(kinds.of(problem), solver, planarity);
  }

  /**
   * Each call overrides one Guice binding, and wins over the calls before it. The seed and the
   * variants also win over the {@link Settings} of any module.
   */
  public static final class Builder {
    private com.google.inject.Module bindings = new SyncPlanModule();
    private final List<UnaryOperator<Settings>> changes = new ArrayList<>();

    private Builder() {}

    /** Chooses operations with this strategy. */
    public Builder scheduler(SchedulerFactory strategy) {
      return module(binder -> binder.bind(SchedulerFactory.class).toInstance(strategy));
    }

    /** Chooses operations with a fresh scheduler from this source in each run. */
    public Builder scheduler(Supplier<Scheduler> source) {
      return scheduler(Schedulers.named("custom", "", seed -> source.get()));
    }

    /** Seeds the scheduler. */
    public Builder seed(long seed) {
      changes.add(settings -> settings.withSeed(seed));
      return this;
    }

    /** Switches on exactly these variants of the algorithm. */
    public Builder variants(Set<Variant> variants) {
      Set<Variant> chosen = Set.copyOf(variants);
      changes.add(settings -> settings.withVariants(chosen));
      return this;
    }

    /** Keeps so much of the embedding trees from one operation to the next. */
    public Builder treeReuse(TreeReuse reuse) {
      changes.add(settings -> settings.withTreeReuse(reuse));
      return this;
    }

    /** Computes embedding trees in this way. */
    public Builder embeddingTrees(EmbeddingTreeProvider provider) {
      return module(binder -> binder.bind(EmbeddingTreeProvider.class).toInstance(provider));
    }

    /** Adds a listener to those that there are. */
    public Builder listener(Listener listener) {
      return module(
          binder ->
              Multibinder.newSetBinder(binder, Listener.class).addBinding().toInstance(listener));
    }

    /** Adds a rule to those that schedulers are offered. */
    public Builder rule(Rule rule) {
      return module(
          binder -> Multibinder.newSetBinder(binder, Rule.class).addBinding().toInstance(rule));
    }

    /** Adds a problem, which takes the place of any with the same type or name. */
    public Builder problem(ProblemKind<?, ?> kind) {
      return module(binder -> SyncPlanModule.problemKinds(binder).addBinding().toInstance(kind));
    }

    /** Overrides whatever the module binds; see {@link SolverModule}. */
    public Builder module(com.google.inject.Module overrides) {
      bindings = Modules.override(bindings).with(overrides);
      return this;
    }

    /** Wires the parts. */
    public SyncPlan build() {
      Injector injector = Guice.createInjector(bindings);
      if (changes.isEmpty()) {
        return new SyncPlan(injector);
      }
      Settings changed = injector.getInstance(Settings.class);
      for (UnaryOperator<Settings> change : changes) {
        changed = change.apply(changed);
      }
      Settings settings = changed;
      return new SyncPlan(
          Guice.createInjector(
              Modules.override(bindings)
                  .with(binder -> binder.bind(Settings.class).toInstance(settings))));
    }
  }
}
